package org.keila.project.internal.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Mounting;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Target;
import org.keila.core.pattern.PatternSet;
import org.keila.model.AntennaArray;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;

/** The target that an array's own element models give, each turned as its element is. */
final class ElementModels implements Target {
  private final List<Mounting> mountings;
  private final String source;

  ElementModels(AntennaArray array) {
    source = Items.describe(array);
    Positions ports = ArrayLayout.portPositions(array);
    // Rolls state the polarisations, so the elements are of one group unless others are named.
    boolean rolled = ArrayLayout.ports(array).stream().anyMatch(port -> port.getRollDeg() != 0);
    mountings =
        IntStream.range(0, ports.size())
            .mapToObj(ports::mounting)
            .map(
                own ->
                    rolled && own.group().isEmpty()
                        ? new Mounting(own.orientation(), source, own.elementModel())
                        : own)
            .toList();
    for (int n = 0; n < mountings.size(); n++) {
      if (mountings.get(n).elementModel().isEmpty()) {
        throw new InputException(
                "It has no element model to aim for.", "Give the array one, such as cosine:1.5.")
            .in(Items.describe(ArrayLayout.ports(array).get(n)));
      }
    }
  }

  @Override
  public PatternSet patterns(PatternSet measured, Polarity polarity, Warnings warnings) {
    if (measured.elements() != mountings.size()) {
      throw new InputException(
              "It has "
                  + mountings.size()
                  + " ports, but there are "
                  + measured.elements()
                  + " patterns.",
              "Choose the array that was measured.")
          .in(source);
    }
    Map<String, ElementPattern> models = new HashMap<>();
    return Target.ofEach(
            mountings.stream()
                .map(
                    mounting ->
                        models.computeIfAbsent(mounting.elementModel(), ElementPattern::parse))
                .toList())
        .patterns(
            measured.at(new Positions(measured.positions().points(), mountings)),
            polarity,
            warnings);
  }
}
