package org.keila.project.internal.kept;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.model.KeptResult;
import org.keila.model.KeptValue;
import org.keila.numerics.Complex;

/**
 * Says how the numbers of two results differ, by more than two machines' rounding would explain.
 */
public final class ResultDifferences {
  private static final double RELATIVE = 1e-6;
  private static final double ABSOLUTE = 1e-9;

  /** In dB or degrees. These have no scale of their own, and often come from a search. */
  private static final double ABSOLUTE_LEVEL = 1e-4;

  /** A level this low is a null, whose depth is set by rounding alone. */
  private static final double FLOOR_DB = -150;

  private ResultDifferences() {}

  /** Returns a clause on each earlier entry that differs. A new entry contradicts nothing. */
  public static List<String> between(KeptResult before, KeptResult after) {
    List<String> differences = new ArrayList<>();
    List<String> old = List.of(before.getFrequenciesHz().split(" "));
    List<String> now = List.of(after.getFrequenciesHz().split(" "));
    if (!old.equals(now)) {
      differences.add("the frequencies changed from " + extent(old) + " to " + extent(now));
    }
    Map<String, KeptValue> earlier = new LinkedHashMap<>();
    before.getValues().forEach(value -> earlier.put(value.getKey(), value));
    for (KeptValue value : after.getValues()) {
      KeptValue twin = earlier.remove(value.getKey());
      if (twin != null) {
        compare(twin, old, value, now).ifPresent(differences::add);
      }
    }
    earlier.values().forEach(value -> differences.add(value.getLabel() + " is no longer given"));
    return differences;
  }

  /** Tells the first frequency at which an entry differs, and counts the others. */
  private static Optional<String> compare(
      KeptValue before, List<String> old, KeptValue after, List<String> now) {
    List<String> changes = new ArrayList<>();
    for (String hertz : now) {
      if (old.contains(hertz)) {
        change(line(before, old.indexOf(hertz)), line(after, now.indexOf(hertz)), after.getUnit())
            .ifPresent(
                change ->
                    changes.add(
                        after.getLabel()
                            + " "
                            + change
                            + (now.size() > 1 ? " at " + frequency(hertz) : "")));
      }
    }
    return changes.stream()
        .findFirst()
        .map(
            first ->
                changes.size() == 1 ? first : first + ", and at " + (changes.size() - 1) + " more");
  }

  private static Optional<String> change(List<Complex> before, List<Complex> after, String unit) {
    if (before.size() != after.size()) {
      return Optional.of("has " + after.size() + " numbers instead of " + before.size());
    }
    double largest =
        before.stream().filter(Complex::isFinite).mapToDouble(Complex::abs).max().orElse(0);
    double worst =
        IntStream.range(0, before.size())
            .mapToDouble(n -> distance(before.get(n), after.get(n), unit, largest))
            .max()
            .orElse(0);
    if (worst == 0) {
      return Optional.empty();
    }
    if (before.size() == 1) {
      return Optional.of(
          "went from "
              + text(before.get(0), after.get(0), unit)
              + " to "
              + text(after.get(0), before.get(0), unit));
    }
    return Optional.of(
        unit.isEmpty() && largest > 0 && Double.isFinite(worst)
            ? "changed by up to "
                + Numbers.significant(100 * worst / largest, 3)
                + " % of its largest value"
            : ("changed by up to " + Numbers.significant(worst, 3) + " " + unit).strip());
  }

  /** Returns 0 within the tolerance. */
  private static double distance(Complex a, Complex b, String unit, double largest) {
    if (unit.startsWith("dB") && a.re() < FLOOR_DB && b.re() < FLOOR_DB) {
      return 0;
    }
    if (!a.isFinite() || !b.isFinite()) {
      return a.equals(b) ? 0 : Double.POSITIVE_INFINITY;
    }
    double distance = a.minus(b).abs();
    double tolerance =
        unit.startsWith("dB") || unit.equals("°") ? ABSOLUTE_LEVEL : RELATIVE * largest + ABSOLUTE;
    return distance > tolerance ? distance : 0;
  }

  /** Writes a figure with enough digits to tell it from another. */
  private static String text(Complex value, Complex other, String unit) {
    int digits =
        Numbers.significant(value.re(), 5).equals(Numbers.significant(other.re(), 5)) ? 8 : 5;
    return value.im() == 0
        ? new Unit(unit, 1, -digits).format(value.re())
        : Numbers.complex(value, digits);
  }

  private static List<Complex> line(KeptValue value, int frequency) {
    String line = frequency < value.getNumbers().size() ? value.getNumbers().get(frequency) : "";
    return Stream.of(line.split(" "))
        .filter(cell -> !cell.isEmpty())
        .map(
            cell -> {
              String[] parts = cell.split(",", 2);
              return new Complex(number(parts[0]), parts.length == 2 ? number(parts[1]) : 0);
            })
        .toList();
  }

  private static double number(String text) {
    return switch (text) {
      case "n/a" -> Double.NaN;
      case "inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      default -> Numbers.parse(text);
    };
  }

  private static String extent(List<String> hertz) {
    return hertz.size() == 1
        ? frequency(hertz.get(0))
        : hertz.size()
            + " between "
            + frequency(hertz.get(0))
            + " and "
            + frequency(hertz.get(hertz.size() - 1));
  }

  private static String frequency(String hertz) {
    return (hertz.isEmpty() || hertz.equals("0")
            ? Frequency.UNSTATED
            : new Frequency(Numbers.parse(hertz)))
        .toString();
  }
}
