package org.keila.core.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * Compares the phases of patterns with the places of their elements.
 *
 * <p>Once the position factors are taken out of F_m·conj(F_n), its phase is nearly the same in all
 * directions, however the two couple. That coherence is measured for the places as they are stated,
 * and for each usual mistake. Only a mistake that fits much better is reported.
 */
public final class PlaceCheck {
  private static final int MOST_PORTS = 16;
  private static final int MOST_DIRECTIONS = 200;

  /** Sound data has at least this coherence, and so must the mistake that is blamed. */
  private static final double SOUND = 0.7;

  /** A mistake must divide what the coherence lacks of 1 by this. */
  private static final double CLEARLY = 2.5;

  private static final String OWN_CENTRES =
      "The patterns hardly differ in phase, so each seems to be referred to its own element. Give --phase-origin element with the positions, or export them about one origin.";

  /** The patterns' places if some mistake was made, and what to say of it. */
  private record Reading(IntFunction<Position> place, String warning) {}

  private record Pair(int first, int second, ComplexVector products) {}

  private final PatternSet patterns;
  private final int[] ports;
  private final List<Position> towards;
  private final List<Pair> pairs = new ArrayList<>();
  private final double total;

  private PlaceCheck(PatternSet patterns, int[] ports, UnaryOperator<Complex> change) {
    this.patterns = patterns;
    this.ports = ports;
    int[] directions = spread(patterns.directions().size(), MOST_DIRECTIONS);
    towards = patterns.directions().select(directions).unitVectors();
    int components = patterns.directions().components();
    int[] columns = patterns.directions().columnsOf(directions);
    List<ComplexVector> fields =
        IntStream.of(ports)
            .mapToObj(
                n ->
                    ComplexVector.of(
                        columns.length, c -> change.apply(patterns.fields().get(n, columns[c]))))
            .map(field -> field.norm() > 0 ? field.times(1 / field.norm()) : field)
            .toList();
    for (int m = 0; m < ports.length; m++) {
      for (int n = 0; n < m; n++) {
        ComplexVector each = fields.get(m).hadamard(fields.get(n).conjugate());
        pairs.add(
            new Pair(
                m,
                n,
                components == 1
                    ? each
                    : ComplexVector.of(
                        directions.length, i -> each.get(2 * i).plus(each.get(2 * i + 1)))));
      }
    }
    total =
        pairs.stream()
            .flatMapToDouble(pair -> Arrays.stream(pair.products().mapToDouble(Complex::abs)))
            .sum();
  }

  /** Picks indices by the golden ratio, which falls into step with no grid. */
  private static int[] spread(int count, int most) {
    return count <= most
        ? IntStream.range(0, count).toArray()
        : IntStream.range(0, most)
            .map(i -> (int) (i * 0.6180339887498949 % 1 * count))
            .distinct()
            .sorted()
            .toArray();
  }

  /** Tells whether two ports have much the same polarisation and level in every direction. */
  public static boolean areAlike(PatternSet patterns, int first, int second) {
    return new PlaceCheck(patterns, new int[] {first, second}, value -> value).total > 0.85;
  }

  /**
   * Warns of the mistake that explains the phases, if the positions do not. Without positions, only
   * a phase origin at each element can show.
   */
  public static void report(PatternSet patterns, Warnings warnings) {
    if (!patterns.conditions().hasPhase()
        || patterns.elements() < 2
        || patterns.directions().size() < 7) {
      return;
    }
    // Half of the ports come with a neighbour, since far ones may face other ways.
    int[] ports =
        patterns.elements() <= MOST_PORTS
            ? spread(patterns.elements(), MOST_PORTS)
            : IntStream.of(spread(patterns.elements() - 1, MOST_PORTS / 2))
                .flatMap(n -> IntStream.of(n, n + 1))
                .distinct()
                .toArray();
    PlaceCheck check = new PlaceCheck(patterns, ports, value -> value);
    if (patterns.conditions().positions().isPresent() && patterns.frequency().hertz() > 0) {
      check.mistake(patterns.positions()).ifPresent(warnings::add);
    } else if (ports.length >= 4
        && check.towards.stream().anyMatch(other -> other.degreesTo(check.towards.get(0)) >= 80)
        && check.coherence(n -> Position.ORIGIN) > 0.9) {
      warnings.add(OWN_CENTRES);
    }
  }

  private Optional<String> mistake(Positions stated) {
    double lack = 1 - coherence(stated::get);
    if (!(lack > 0.15)) {
      return Optional.empty();
    }
    double least = Math.min(1 - SOUND, lack / CLEARLY);
    String warning = "";
    for (Reading reading : readings(stated)) {
      double left = 1 - coherence(reading.place());
      // Symmetry makes some readings equal, and the likelier come first.
      if (left < (warning.isEmpty() ? least : least / 1.5 - 0.01)) {
        least = left;
        warning = reading.warning();
      }
    }
    double asRadians =
        1
            - new PlaceCheck(patterns, ports, value -> Complex.polar(value.abs(), value.degrees()))
                .coherence(stated::get);
    if (asRadians < Math.min(1 - SOUND, lack / CLEARLY) && warning.equals(OWN_CENTRES)) {
      return Optional.of(
          "The phases fit the positions only if they are radians. Title them as in phase_rad, in the file or with --table-columns.");
    }
    return Optional.of(warning).filter(text -> !text.isEmpty());
  }

  private List<Reading> readings(Positions stated) {
    int count = stated.size();
    IntFunction<Position> negated = n -> stated.get(n).times(-1);
    String backwards =
        "--order "
            + (count <= 32
                ? listed(IntStream.range(0, count).map(n -> count - 1 - n).toArray())
                : count + "," + (count - 1) + ",…,1");
    boolean symmetric =
        Math.abs(coherence(negated) - coherence(n -> stated.get(count - 1 - n))) < 0.05;
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading(n -> Position.ORIGIN, OWN_CENTRES));
    readings.add(
        new Reading(
            negated,
            "The phases of the patterns fit the mirror image of the positions, so beams would point to the wrong side. If the files are in exp(−jωt), give --time-convention minus (or plus, if that is set). "
                + (symmetric ? "If their order is reversed, give " + backwards + ". " : "")
                + "If their angle runs the other way, give --axes -x,-y,z."));
    readings.add(
        new Reading(
            n -> new Position(-stated.get(n).x(), stated.get(n).y(), stated.get(n).z()),
            "The phases of the patterns fit the positions with x reversed. Correct the positions, or give --axes -x,y,z."));
    readings.add(
        new Reading(
            n -> new Position(stated.get(n).x(), -stated.get(n).y(), stated.get(n).z()),
            "The phases of the patterns fit the positions with y reversed. Correct the positions, or give --axes x,-y,z."));
    for (int[] order : UsualOrders.of(count)) {
      int[] portOf = new int[count];
      IntStream.range(0, count).forEach(port -> portOf[order[port]] = port);
      readings.add(
          new Reading(
              n -> stated.get(portOf[n]),
              "The phases of the patterns fit the positions in another order. Give --order "
                  + listed(order)
                  + ", or correct the positions."));
    }
    readings.add(
        new Reading(
            n -> stated.get(n).times(2),
            "The phases of the patterns fit twice the distances between the elements. If the files share one origin, give --phase-origin common; else correct --spacing or the positions."));
    double wavelength = patterns.frequency().wavelengthMetres();
    double spacing = stated.spacingMetres() / wavelength;
    for (double unit : new double[] {10, 1000, 100, 25.4, 2.54, 1 / 0.0254}) {
      for (double factor : new double[] {unit, 1 / unit}) {
        if (spacing * factor > 0.04 && spacing * factor < 20) {
          readings.add(
              new Reading(
                  n -> stated.get(n).times(factor),
                  "The phases of the patterns fit positions that are "
                      + Numbers.significant(unit, 3)
                      + " times "
                      + (factor > 1 ? "larger" : "smaller")
                      + ", so a length or the frequency seems to be in the wrong unit. Correct the unit of --spacing, or of the columns in --positions."));
        }
      }
    }
    return readings;
  }

  private static String listed(int[] order) {
    return IntStream.of(order)
        .mapToObj(n -> Integer.toString(n + 1))
        .collect(Collectors.joining(","));
  }

  /**
   * Returns 1 if every pair differs by its position factors and one constant, and near 0 if they
   * explain nothing.
   */
  private double coherence(IntFunction<Position> place) {
    List<ComplexVector> factors =
        IntStream.of(ports)
            .mapToObj(place)
            .map(at -> at.length() == 0 ? at : at.times(patterns.frequency().wavenumber()))
            .map(
                at -> ComplexVector.of(towards.size(), i -> Complex.phasor(towards.get(i).dot(at))))
            .toList();
    return pairs.stream()
            .mapToDouble(
                pair ->
                    factors
                        .get(pair.first())
                        .inner(pair.products().hadamard(factors.get(pair.second())))
                        .abs())
            .sum()
        / total;
  }
}
