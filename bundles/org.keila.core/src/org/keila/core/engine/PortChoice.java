package org.keila.core.engine;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.array.Polarity;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.PatternSet;

/**
 * The ports of an array that a run works with. The user numbers everything as in the whole array.
 *
 * @param chosen counted from 0, in the user's order
 */
record PortChoice(int whole, List<Integer> chosen) {
  static final Input<ElementList> INPUT =
      Input.of(
              "ports",
              InputType.ELEMENTS,
              "Works with only these ports, such as 1,3,5,7, and leaves the others matched. A listed feed has a value for each of them.")
          .advanced();

  static PortChoice of(Run run, int whole) {
    return new PortChoice(
        whole,
        run.find(INPUT)
            .map(list -> list.among(whole))
            .orElse(IntStream.range(0, whole).boxed().toList()));
  }

  boolean isAll() {
    return chosen.equals(IntStream.range(0, whole).boxed().toList());
  }

  int[] indices() {
    return chosen.stream().mapToInt(port -> port).toArray();
  }

  PatternSet of(PatternSet all) {
    return isAll() ? all : all.select(indices());
  }

  /** Returns the geometry with the polarity and the failures that the user gave. */
  ArrayGeometry withStates(Run run, ArrayGeometry geometry) {
    Set<Integer> failed = renumbered(ArrayInputs.failed(run, whole));
    if (failed.size() == chosen.size()) {
      throw new InputException(
          "Every port of --ports is listed as failed.", "Choose one that works.");
    }
    return geometry.with(
        new Polarity(renumbered(ArrayInputs.polarity(run, whole).reversed())), failed);
  }

  private Set<Integer> renumbered(Set<Integer> ports) {
    return ports.stream()
        .map(chosen::indexOf)
        .filter(index -> index >= 0)
        .collect(Collectors.toSet());
  }
}
