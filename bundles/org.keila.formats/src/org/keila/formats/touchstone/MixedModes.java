package org.keila.formats.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.formats.text.Decimals;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The rows of a mixed-mode matrix: differential (D2,3), common (C2,3) and single-ended (S1). */
final class MixedModes {
  private record Mode(char kind, int positive, int negative) {}

  private final List<Mode> modes = new ArrayList<>();

  MixedModes(String order, int ports) {
    for (String word : order.strip().split("\\s+", -1)) {
      if (!word.matches("s\\d{1,4}|[dc]\\d{1,4},\\d{1,4}")) {
        throw new InputException(
            Decimals.quoted(word) + " is not a mixed mode.", "Write one such as D2,3, C2,3 or S1.");
      }
      String[] numbers = word.substring(1).split(",", -1);
      modes.add(
          new Mode(
              word.charAt(0),
              Integer.parseInt(numbers[0]) - 1,
              Integer.parseInt(numbers[numbers.length - 1]) - 1));
    }
    if (modes.size() != ports
        || !isComplete(ports, 'd')
        || !isComplete(ports, 'c')
        || !pairs('d').equals(pairs('c'))) {
      throw new InputException(
          "The mixed-mode order does not use each of the "
              + ports
              + " ports once, alone or in a pair.",
          "Correct [Mixed-Mode Order].");
    }
  }

  private boolean isComplete(int ports, char kind) {
    return modes.stream()
        .filter(mode -> mode.kind() == kind || mode.kind() == 's')
        .flatMap(
            mode -> Stream.of(mode.positive(), mode.negative()).limit(mode.kind() == 's' ? 1 : 2))
        .sorted()
        .toList()
        .equals(IntStream.range(0, ports).boxed().toList());
  }

  private Set<Set<Integer>> pairs(char kind) {
    return modes.stream()
        .filter(mode -> mode.kind() == kind)
        .map(mode -> Set.of(mode.positive(), mode.negative()))
        .collect(Collectors.toSet());
  }

  void check(char parameter, ComplexVector ohms) {
    if (parameter == 'g'
        || parameter == 'h'
        || modes.stream()
            .anyMatch(mode -> !ohms.get(mode.positive()).equals(ohms.get(mode.negative())))) {
      throw new InputException(
          "Mixed-mode data must be S, Y or Z, with one reference for both ports of a pair.",
          "Export the network single-ended.");
    }
  }

  /**
   * Returns AᵀMA, where A makes of the ports' own quantities those that M multiplies: the waves (a₊
   * ∓ a₋)/√2 for S, the voltages V₊ − V₋ and (V₊ + V₋)/2 for Y, and the currents (I₊ − I₋)/2 and I₊
   * + I₋ for Z.
   */
  ComplexMatrix singleEnded(char parameter, ComplexMatrix mixed) {
    double differential = parameter == 's' ? Math.sqrt(0.5) : parameter == 'y' ? 1 : 0.5;
    ComplexMatrix a =
        ComplexMatrix.of(
            modes.size(),
            modes.size(),
            (row, port) -> {
              Mode mode = modes.get(row);
              double weight =
                  mode.kind() == 's' ? 1 : mode.kind() == 'd' ? differential : 0.5 / differential;
              return Complex.real(
                  port == mode.positive()
                      ? weight
                      : port != mode.negative() ? 0 : mode.kind() == 'd' ? -weight : weight);
            });
    return a.transpose().times(mixed).times(a);
  }
}
