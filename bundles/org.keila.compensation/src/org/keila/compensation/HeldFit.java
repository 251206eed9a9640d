package org.keila.compensation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamPolarisation;
import org.keila.core.internal.optimal.FeedSpace;
import org.keila.core.internal.optimal.MaskSearch;
import org.keila.core.internal.optimal.MaskedFields;
import org.keila.core.internal.optimal.Minimax;
import org.keila.core.internal.optimal.Threshold;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;

/**
 * The feed that correlates best with the wanted pattern and does no harm: its highest sidelobe is
 * held to a level, and its gain and its cross-polar discrimination to within a decibel of a given
 * feed's.
 *
 * <p>With the field at the peak fixed, the part of a pattern that differs from the least-squares
 * one is a convex quadratic, and so are all the limits. The least such difference that allows the
 * level is found by lowering the sidelobes within ever tighter bounds on it.
 *
 * @since 0.2.0
 */
public final class HeldFit {
  /**
   * What may be lost of gain and of discrimination, which stays clear of the 1 dB that counts as
   * harm.
   */
  private static final double LEEWAY_DB = 0.9;

  private static final double TOLERANCE_DB = 0.05;

  /**
   * The widest bound, as a fraction of the amplitude of the pattern: a correlation of about 0.9.
   */
  private static final double MOST_DIFFERENCE = 0.5;

  private final CouplingProblem problem;
  private final Feed given;
  private final BeamFigures before;
  private final Progress progress;
  private final ComplexVector response;
  private final Optional<ComplexMatrix> crossPolar;
  private final double crossFraction;
  private int attempts;

  /**
   * The fields of the elements, less their part along the least-squares pattern, over that
   * pattern's norm.
   */
  private final ComplexMatrix difference;

  /** The best feed that keeps the gain and the discrimination. Like all here, it has hᵀa = 1. */
  private final ComplexVector nearest;

  /**
   * Prepares the fit.
   *
   * @param given the feed whose gain and discrimination are to be kept
   */
  public HeldFit(CouplingProblem problem, Feed given, Progress progress) {
    this.problem = problem;
    this.given = given;
    this.progress = progress;
    before = problem.figures(given);
    BeamFigures wanted = problem.targetGauge().measure(problem.design(), problem.beam());
    PatternSet there =
        problem
            .gauge()
            .array()
            .at(
                problem
                    .gauge()
                    .array()
                    .directions()
                    .towards(
                        List.of(
                            before.levelDb(wanted.peak()) > -0.3 ? wanted.peak() : before.peak())));
    Optional<BeamPolarisation> sense = wanted.polarisation();
    response = sense.map(known -> known.coPolar(there)).orElse(there.fields()).column(0);
    crossPolar = sense.map(known -> known.crossPolar(there));
    ComplexVector start = normalised(given.waves());
    double discriminationDb =
        sense
            .map(
                known ->
                    Math.min(
                        BeamPolarisation.PURE_DB,
                        before.polarisationAgainst(known).discriminationDb()))
            .orElse(0.0);
    crossFraction =
        Math.max(
            Decibels.toPower(LEEWAY_DB - discriminationDb),
            crossPolar.map(fields -> 1.01 * Math.pow(start.times(fields).norm(), 2)).orElse(0.0));
    ComplexMatrix basis = problem.reduction().basis();
    ComplexVector best =
        normalised(
                problem
                    .design()
                    .through(LeastSquaresFit.of(problem, Regularisation.NONE).matrix())
                    .waves())
            .times(basis);
    ComplexVector unit = best.times(1 / best.norm());
    difference =
        basis
            .minus(basis.times(unit.conjugate()).asColumn().times(unit.asRow()))
            .times(1 / best.norm());
    nearest =
        harmless()
            .startingAt(start)
            .solve(new MaskedFields(difference, difference.columns()), 0.001, progress.attempt(0))
            .waves();
  }

  /** Returns the best feed whose highest sidelobe is at most a level in dB, if one is found. */
  public Optional<Feed> at(double levelDb) {
    Feed free = scaled(nearest);
    BeamFigures unheld = problem.figures(free);
    if (!(unheld.sidelobeDb() > levelDb)) {
      return Optional.of(free);
    }
    // The main lobe may be as wide as in either pattern, unless that leaves nothing to hold.
    Predicate<Position> inBoth =
        direction -> before.isSidelobe(direction) && unheld.isSidelobe(direction);
    return within(
            problem.gauge().samples().unitVectors().stream().anyMatch(inBoth)
                ? inBoth
                : unheld::isSidelobe,
            levelDb,
            unheld.sidelobeDb() - levelDb)
        .filter(feed -> !(problem.figures(feed).sidelobeDb() > levelDb));
  }

  private Optional<Feed> within(Predicate<Position> sidelobes, double levelDb, double excessDb) {
    MaskSearch search = new MaskSearch(problem.gauge(), problem.beam());
    ComplexVector start = normalised(given.waves());
    double least = nearest.times(difference).norm();
    double apart = start.minus(nearest).times(difference).norm();
    DoubleFunction<Threshold.Trial<ComplexVector>> attempt =
        more -> {
          ComplexVector inside =
              nearest.plus(start.minus(nearest).times(Math.min(1, more / 2 / apart)));
          Minimax feeds =
              harmless().limiting(difference, Math.pow(least + more, 2)).startingAt(inside);
          Minimax.Optimum optimum =
              search.solve(
                  feeds,
                  direction -> sidelobes.test(direction) ? levelDb : Double.POSITIVE_INFINITY,
                  levelDb,
                  TOLERANCE_DB,
                  progress.attempt(++attempts));
          return new Threshold.Trial<>(more, optimum.excessDb(), optimum.waves());
        };
    Threshold.Trial<ComplexVector> low = new Threshold.Trial<>(0, excessDb, nearest);
    Threshold.Trial<ComplexVector> high =
        attempt.apply(
            Math.min(
                MOST_DIFFERENCE,
                Decibels.toAmplitude(levelDb + excessDb) - Decibels.toAmplitude(levelDb)));
    while (!high.meets() && high.allowance() < MOST_DIFFERENCE) {
      low = high;
      high = attempt.apply(Math.min(MOST_DIFFERENCE, 3 * high.allowance()));
    }
    return high.meets()
        ? Optional.of(scaled(Threshold.between(low, high, attempt, 2 * TOLERANCE_DB).outcome()))
        : Optional.empty();
  }

  private Minimax harmless() {
    double greatestDb = Decibels.ofAmplitude(response.norm());
    double ownDb = -Decibels.ofAmplitude(normalised(given.waves()).norm());
    Minimax feeds =
        new Minimax(
            response,
            FeedSpace.all(response.size()).without(problem.failed()),
            List.of(),
            greatestDb - Math.min(ownDb - 0.01, before.relativeGainDb() - LEEWAY_DB));
    crossPolar.ifPresent(fields -> feeds.limiting(fields, crossFraction));
    return feeds;
  }

  private ComplexVector normalised(ComplexVector waves) {
    return waves.times(waves.inner(response.conjugate()).reciprocal());
  }

  /**
   * Returns the multiple of a feed that is nearest to the wanted pattern, as least squares would
   * give it.
   */
  private Feed scaled(ComplexVector waves) {
    Reduction reduction = problem.reduction();
    ComplexVector pattern = waves.times(reduction.basis());
    return new Feed(
            waves.times(
                problem
                    .design()
                    .waves()
                    .times(reduction.target())
                    .inner(pattern)
                    .over(pattern.inner(pattern))))
        .without(problem.failed());
  }
}
