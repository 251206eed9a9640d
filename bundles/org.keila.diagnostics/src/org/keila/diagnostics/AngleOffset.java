package org.keila.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.pattern.Weights;

/**
 * The angle δ by which a second run of the same patterns is turned: second(α + δ) ≈ first(α). The
 * gain and phase of each element are left free, so that drift does not disturb it.
 */
public final class AngleOffset {
  private static final int STEPS = 40;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** The angle that has the offset. */
  public enum Turn {
    /** θ, or the angle of a cut. */
    THETA,
    /** φ of a sphere. */
    PHI
  }

  private final PatternSet first;
  private final PatternSet second;
  private final Turn turn;
  private final Weighting weighting;
  private final double[] offsets;
  private final Peak peak;

  /**
   * Searches from −reach to +reach.
   *
   * @throws InputException if the runs differ in their elements or do not overlap, or a cut is to
   *     turn in φ
   */
  public AngleOffset(
      PatternSet first,
      PatternSet second,
      Turn turn,
      double reachDegrees,
      Weighting weighting,
      Progress progress) {
    if (first.elements() != second.elements()) {
      throw new InputException(
          "One run has " + first.elements() + " patterns, and the other " + second.elements() + ".",
          "Give the same elements in both.");
    }
    if (turn == Turn.PHI && first.directions().isPlanar()) {
      throw new InputException(
          "A cut has one φ, so it shows no offset in φ.", "Look for an offset in θ.");
    }
    this.first = first;
    this.second = second;
    this.turn = turn;
    this.weighting = weighting;
    // Refuses runs that have no direction in common.
    PatternSet.aligned(List.of(first.select(0), second.select(0)), Warnings.IGNORED);
    offsets = Directions.evenly(-reachDegrees, reachDegrees, STEPS + 1);
    PatternSet probe = dithered(first);
    AtomicInteger tried = new AtomicInteger();
    peak =
        Peak.of(
            offset -> {
              progress.report(
                  "Turning the second run", Math.min(1, tried.getAndIncrement() / (1.5 * STEPS)));
              return Arrays.stream(correlations(probe, offset)).average().orElseThrow();
            },
            offsets);
  }

  /** Returns δ. */
  public double degrees() {
    return peak.at();
  }

  /** Returns the offsets that were scanned. */
  public double[] offsetsDegrees() {
    return offsets.clone();
  }

  /** Returns the mean correlation of the elements at each of them. */
  public List<Double> scan() {
    return peak.heights();
  }

  /**
   * Returns each element's correlation between the runs, with an offset taken out; 0 where they
   * then do not overlap.
   */
  public double[] correlations(double offsetDegrees) {
    return correlations(first, offsetDegrees);
  }

  private double[] correlations(PatternSet reference, double offsetDegrees) {
    return turnedBack(reference.directions(), offsetDegrees)
        .filter(
            back ->
                IntStream.range(0, back.directions().size())
                        .anyMatch(i -> back.directions().isIn(i, weighting.sector()))
                    || offsetDegrees == 0)
        .map(
            back -> {
              PatternSet original = reference.resampled(back.directions());
              Weights weights = weighting.on(back.directions());
              return IntStream.range(0, first.elements())
                  .mapToDouble(
                      n -> weights.correlation(original.element(n), back.element(n)).value())
                  .toArray();
            })
        .orElseGet(() -> new double[first.elements()]);
  }

  /** Returns the second run with δ taken out, on those directions of the first that it covers. */
  public PatternSet corrected() {
    return turnedBack(first.directions(), degrees()).orElse(second);
  }

  /**
   * Interpolation smooths noise, most of all midway between samples, which would draw the optimum
   * towards half a step. So the runs are compared at angles that lie anywhere between the samples,
   * spread by the golden ratio, and are smoothed alike at every offset.
   */
  private PatternSet dithered(PatternSet patterns) {
    Directions directions = patterns.directions();
    double[] angles =
        Arrays.stream(turn == Turn.THETA ? directions.thetas() : directions.phis())
            .sorted()
            .distinct()
            .toArray();
    double step =
        angles.length == 1 ? 1 : (angles[angles.length - 1] - angles[0]) / (angles.length - 1);
    return changed(
            directions,
            angle -> angle + step * Math.IEEEremainder(GOLDEN * (angle - angles[0]) / step, 1))
        .within(directions)
        .map(patterns::resampled)
        .orElse(patterns);
  }

  private Optional<PatternSet> turnedBack(Directions directions, double offset) {
    return turned(directions, offset)
        .within(second.directions())
        .map(
            covered ->
                new PatternSet(
                    second.frequency(),
                    turned(covered, -offset),
                    second.resampled(covered).fields(),
                    second.conditions()));
  }

  /**
   * Angles are rounded to a nanodegree, so that one that is turned and turned back is itself again.
   */
  private Directions turned(Directions directions, double offset) {
    return changed(directions, angle -> Math.rint((angle + offset) * 1e9) / 1e9);
  }

  private Directions changed(Directions directions, DoubleUnaryOperator change) {
    double[] theta = directions.thetas();
    double[] phi = directions.phis();
    double[] moved = Arrays.stream(turn == Turn.THETA ? theta : phi).map(change).toArray();
    if (!directions.isSphere()) {
      return Directions.cut(moved);
    }
    return turn == Turn.THETA ? Directions.sphere(moved, phi) : Directions.sphere(theta, moved);
  }
}
