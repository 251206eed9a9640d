package org.keila.core.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.format.ImportSettings;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Looks for a reading of the patterns under which G comes much nearer to Q off the diagonal. Losses
 * part the two as well, so a mismatch alone proves nothing: only a clearly better reading, or a
 * loss that is negative, is reported.
 */
final class ConventionCheck {
  /** A mismatch under this is within the error of integrating a sampled pattern. */
  private static final double NOTICEABLE = 0.02;

  /** Another reading must divide the rms mismatch by this. */
  private static final double CLEARLY = 2.5;

  /**
   * Likewise, while losses could explain the mismatch: in sound but lossy arrays, a wrong reading
   * can fit five times better by chance.
   */
  private static final double BEYOND_CHANCE = 6;

  /**
   * A feed that radiates this much more than it accepts, as a share of its power, is impossible.
   */
  private static final double IMPOSSIBLE = 0.15;

  /** Moving patterns takes a pass over them, so it is tried on no more than this many ports. */
  private static final int SAMPLED_PORTS = 12;

  /** Another way to read the patterns, and the share of the rms mismatch that it leaves. */
  private record Reading(String change, String remedy, double left) {}

  private final PowerBalance balance;
  private final PatternSet patterns;
  private final int[] ports;

  /** Checks a balance that holds the given ports of the patterns. */
  ConventionCheck(PowerBalance balance, PatternSet patterns, int[] ports) {
    this.balance = balance;
    this.patterns = patterns;
    this.ports = ports;
  }

  void report(Warnings warnings) {
    if (!(balance.mismatch() > NOTICEABLE) || isUndersampled()) {
      return;
    }
    double gain = -balance.lossEigenvalues()[0];
    boolean possible = gain < NOTICEABLE;
    if (possible && ports.length == 2) {
      return; // Losses can give a single pair any mismatch.
    }
    double needed = possible ? BEYOND_CHANCE : CLEARLY;
    List<Reading> better =
        readings().stream().filter(reading -> reading.left() * needed < 1).toList();
    if (!better.isEmpty()) {
      // Symmetry makes some readings equal, and those come simplest first.
      double least = better.stream().mapToDouble(Reading::left).min().orElseThrow();
      Reading best =
          better.stream()
              .filter(reading -> reading.left() <= 1.2 * least + 0.01)
              .findFirst()
              .orElseThrow();
      recommend(best, warnings);
    } else if (gain > IMPOSSIBLE) {
      warnings.add(
          finding()
              + "Some feeds would radiate more than they accept. Check that both are of one array with its ports in one order, that the angular step is fine enough, and that the patterns share one phase origin ("
              + ImportSettings.PHASE_ORIGIN
              + ", with the positions).");
    }
  }

  /**
   * Reports another order of the ports if that mends both the levels and the mismatch, and tells
   * whether it did.
   */
  boolean reportOrder(Warnings warnings) {
    int[] order = new PortSearch(balance).order();
    Reading reading = reordered(order);
    boolean mends =
        reading.left() * CLEARLY < 1
            && LevelCheck.excessive(
                        new PowerBalance(balance.select(order).overlap(), balance.accepted()))
                    .length
                == 0;
    if (mends) {
      recommend(reading, warnings);
    }
    return mends;
  }

  private void recommend(Reading reading, Warnings warnings) {
    warnings.add(
        finding()
            + "It would fit better "
            + reading.change()
            + ", which removes "
            + Numbers.fixed(100 * (1 - reading.left()), 1)
            + " % of the mismatch. "
            + reading.remedy());
  }

  private String finding() {
    return "The patterns and the S-parameters disagree: the power balance is out by "
        + Numbers.fixed(balance.mismatch(), 3)
        + ". ";
  }

  /**
   * The product of two patterns a distance D apart turns by k·D a radian, and aliases at 2π a step.
   */
  private boolean isUndersampled() {
    return positions()
        .filter(
            at -> {
              double span =
                  new Position(
                          at.extent(Position::x), at.extent(Position::y), at.extent(Position::z))
                      .length();
              double step =
                  Math.sqrt(Arrays.stream(patterns.directions().measure()).max().orElseThrow());
              return patterns.frequency().wavenumber() * span * step > 2 * Math.PI;
            })
        .isPresent();
  }

  private Optional<Positions> positions() {
    return patterns.conditions().positions().filter(at -> patterns.frequency().hertz() > 0);
  }

  private List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    readings.add(
        new Reading(
            "with the patterns conjugated",
            conjugate(""),
            left(balance, balance.overlap().conjugate())));
    if (positions().isPresent()) {
      readings.addAll(moved());
    }
    PortSearch search = new PortSearch(balance);
    ComplexVector signs = search.signs();
    String reversed =
        IntStream.range(0, ports.length)
            .filter(n -> signs.get(n).re() < 0)
            .mapToObj(n -> patterns.names().get(ports[n]))
            .collect(Collectors.joining(", "));
    readings.add(
        new Reading(
            "with the sign of port " + reversed + " reversed",
            "Give that port the same polarity in the patterns as in the S-parameters.",
            left(balance, balance.overlap().scaleRows(signs).scaleColumns(signs))));
    readings.add(reordered(search.order()));
    return readings;
  }

  private Reading reordered(int[] order) {
    int[] whole = IntStream.range(0, patterns.elements()).toArray();
    for (int n = 0; n < ports.length; n++) {
      whole[ports[n]] = ports[order[n]];
    }
    String listed =
        IntStream.of(whole).mapToObj(n -> Integer.toString(n + 1)).collect(Collectors.joining(","));
    return new Reading(
        "with the patterns in another order",
        "Try "
            + ImportSettings.ORDER
            + " "
            + listed
            + ", which counts them as they are ordered now.",
        left(balance, balance.select(order).overlap()));
  }

  /** The position phase is added after conjugating, so undoing both can take it away twice. */
  private List<Reading> moved() {
    int[] sample = worstPorts();
    PowerBalance part = balance.select(sample);
    PatternSet few = patterns.select(IntStream.of(sample).map(n -> ports[n]).toArray());
    ComplexMatrix removed = moved(few, -1);
    return List.of(
        new Reading(
            "with each element's position phase added",
            "Try " + ImportSettings.PHASE_ORIGIN + " element.",
            left(part, moved(few, 1))),
        new Reading(
            "with each element's position phase removed",
            "Try " + ImportSettings.PHASE_ORIGIN + " common.",
            left(part, removed)),
        new Reading(
            "with the patterns conjugated before their position phase is added",
            conjugate(""),
            left(part, moved(few, -2).conjugate())),
        new Reading(
            "with the patterns conjugated and about another phase origin",
            conjugate(" and the other " + ImportSettings.PHASE_ORIGIN),
            left(part, removed.conjugate())));
  }

  private static ComplexMatrix moved(PatternSet set, int times) {
    return PowerBalance.overlapOf(set.displaced(set.positions().map(point -> point.times(times))));
  }

  private static String conjugate(String also) {
    return "Try "
        + ImportSettings.TIME_CONVENTION
        + " minus (or plus, if that is set)"
        + also
        + ".";
  }

  /** The port of the largest mismatch, and those that it mismatches most. */
  private int[] worstPorts() {
    ComplexMatrix off = balance.loss().offDiagonal();
    int worst =
        IntStream.range(0, ports.length)
            .boxed()
            .max(Comparator.comparingDouble(n -> off.row(n).maxAbs()))
            .orElseThrow();
    return IntStream.range(0, ports.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                n -> n == worst ? Double.NEGATIVE_INFINITY : -off.get(worst, n).abs()))
        .limit(SAMPLED_PORTS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double left(PowerBalance before, ComplexMatrix overlap) {
    return before.accepted().minus(overlap).offDiagonal().norm()
        / before.loss().offDiagonal().norm();
  }
}
