package org.keila.core.ideal;

import java.util.List;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.array.Polarity;
import org.keila.core.extension.NamedChoice;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sweep;

/** The patterns T that an array's elements should have. */
@FunctionalInterface
public interface Target {
  /** The mean of the array's own elements in each group, each in its own frame. */
  Target AVERAGE = new OwnElements(List.of());

  /**
   * Returns one row for each measured element, carrying its polarity. A target that was measured
   * keeps its own directions: {@link PatternSet#aligned} brings the two together.
   *
   * @throws InputException if positions are needed and the measured set has none
   */
  PatternSet patterns(PatternSet measured, Polarity polarity, Warnings warnings);

  /**
   * Returns a computed pattern at each position, turned as the element is and co-polar with its
   * group.
   */
  static Target of(ElementPattern element) {
    return new ComputedElements(port -> element);
  }

  /**
   * As {@link #of(ElementPattern)}, with a pattern for each port.
   *
   * @since 0.2.0
   */
  static Target ofEach(List<ElementPattern> elements) {
    return new ComputedElements(List.copyOf(elements)::get);
  }

  /** Returns the mean of some elements, counted from 0, without their position factors. */
  static Target ofElements(List<Integer> elements) {
    return new OwnElements(List.copyOf(elements));
  }

  /**
   * Returns a measured target: one isolated element at the origin, a whole set, or the first half
   * of a set, which is completed by mirroring.
   */
  static Target of(Sweep<PatternSet> patterns) {
    return new MeasuredTarget(patterns);
  }

  /**
   * Reads {@code average}, {@code element:3,4} or an {@linkplain ElementPattern#parse element
   * model}.
   */
  static Target parse(String text) {
    NamedChoice choice = NamedChoice.parse(text);
    if (choice.name().equals("average") && choice.parameters().isEmpty()) {
      return AVERAGE;
    }
    if (choice.name().equals("element")) {
      return ofElements(ElementList.parse(String.join(",", choice.parameters())).indices());
    }
    if (!ElementModel.CATALOGUE.ids().contains(choice.name())) {
      throw new InputException(
          "'" + text + "' is neither a target nor a file.",
          "Use " + String.join(", ", examples()) + " or a file of patterns.");
    }
    return of(ElementPattern.parse(text));
  }

  /** Returns one use of each kind that {@link #parse} reads. */
  static List<String> examples() {
    return Stream.concat(Stream.of("average", "element:3,4"), ElementModel.examples().stream())
        .toList();
  }
}
