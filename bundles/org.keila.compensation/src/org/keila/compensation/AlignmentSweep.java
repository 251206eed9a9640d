package org.keila.compensation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Regularisation;

/**
 * The correlation, before and after least squares, as the target is moved or stretched. An optimum
 * away from zero shows that the array was not where its positions say.
 */
public final class AlignmentSweep {
  private static final int STEPS = 80;
  private static final int MOST_EVALUATIONS = 500;

  /** Optima and ranges are found to this share of the reach. */
  private static final double ACCURACY = 1e-7;

  /** What is changed, by an offset in metres. */
  public enum Motion {
    /** The target moves along the array's own x: along a row or a grid. */
    SHIFT,
    /** The target moves towards the array's front. */
    DEPTH,
    /** The offset is added to the target's spacing, about the centre of the array. */
    SPACING
  }

  /** The offsets in metres around an optimum. An end that the sweep does not reach is NaN. */
  public record Range(double fromMetres, double toMetres) {}

  /**
   * A correlation against the offset.
   *
   * @param correlations one for each of {@link AlignmentSweep#offsetsMetres}
   * @param withinHalfPoint where it stays within 0.005 of the best
   * @param withinOnePoint where it stays within 0.01
   */
  public record Curve(
      List<Double> correlations,
      double bestMetres,
      double bestCorrelation,
      Range withinHalfPoint,
      Range withinOnePoint) {
    public Curve {
      correlations = List.copyOf(correlations);
    }
  }

  private final double[] offsets;
  private final Curve before;
  private final Curve after;

  /**
   * Sweeps the offset from −reach to +reach.
   *
   * @throws InputException if the spacing is to change, and the positions give none
   */
  public AlignmentSweep(
      CouplingProblem problem, Motion motion, double reachMetres, Progress progress) {
    offsets = Directions.evenly(-reachMetres, reachMetres, STEPS + 1);
    DoubleFunction<Pattern> wanted = moving(problem, motion);
    Pattern uncorrected = problem.measured().array(problem.design().without(problem.failed()));
    NearestFeed nearest = new NearestFeed(problem, Regularisation.NONE);
    before =
        curve(
            offset -> problem.weights().correlation(uncorrected, wanted.apply(offset)).value(),
            progress.step(0, 2));
    after =
        curve(
            offset -> {
              Pattern moved = wanted.apply(offset);
              return problem
                  .weights()
                  .correlation(problem.measured().array(nearest.to(moved.field())), moved)
                  .value();
            },
            progress.step(1, 2));
  }

  public double[] offsetsMetres() {
    return offsets.clone();
  }

  /** Returns the correlation of the design feed. */
  public Curve before() {
    return before;
  }

  /** Returns the correlation of the feed that is fitted anew at each offset. */
  public Curve after() {
    return after;
  }

  private static DoubleFunction<Pattern> moving(CouplingProblem problem, Motion motion) {
    PatternSet target = problem.target();
    if (motion != Motion.SPACING) {
      Frame axes = problem.gauge().geometry().axes();
      Position axis = motion == Motion.SHIFT ? axes.x() : axes.z();
      return offset ->
          new Pattern(
              target.directions(),
              problem
                  .wanted()
                  .field()
                  .hadamard(
                      target.directions().positionFactors(axis.times(offset), target.frequency())));
    }
    Positions positions = problem.measured().positions();
    Position centre = positions.centre();
    double spacing = positions.spacingMetres();
    if (spacing == 0) {
      throw new InputException(
          "The elements have no spacing to change.", "Give two or more, at different positions.");
    }
    return offset ->
        target
            .displaced(positions.map(point -> point.minus(centre).times(offset / spacing)))
            .array(problem.design());
  }

  private Curve curve(DoubleUnaryOperator correlation, Progress progress) {
    double[] values = new double[offsets.length];
    for (int i = 0; i <= STEPS; i++) {
      progress.report("Moving the target", (double) i / STEPS);
      values[i] = correlation.applyAsDouble(offsets[i]);
    }
    DoubleUnaryOperator cancellable =
        offset -> {
          progress.report("Moving the target", 1);
          return correlation.applyAsDouble(offset);
        };
    // Of offsets that do equally well, the least is taken.
    double most = Arrays.stream(values).max().orElseThrow();
    int peak =
        IntStream.rangeClosed(0, STEPS)
            .filter(i -> values[i] >= most - 1e-12)
            .boxed()
            .min(Comparator.comparingInt(i -> Math.abs(2 * i - STEPS)))
            .orElseThrow();
    double refined =
        new BrentOptimizer(1e-10, ACCURACY * offsets[STEPS])
            .optimize(
                new UnivariateObjectiveFunction(cancellable::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    offsets[Math.max(0, peak - 1)],
                    offsets[Math.min(STEPS, peak + 1)],
                    offsets[peak]),
                new MaxEval(MOST_EVALUATIONS))
            .getPoint();
    double best = correlation.applyAsDouble(refined) > most + 1e-12 ? refined : offsets[peak];
    double top = correlation.applyAsDouble(best);
    DoubleFunction<Range> within =
        drop ->
            new Range(
                crossing(cancellable, values, best, top - drop, -1),
                crossing(cancellable, values, best, top - drop, 1));
    return new Curve(
        Arrays.stream(values).boxed().toList(), best, top, within.apply(0.005), within.apply(0.01));
  }

  /** Walks one way from the best offset to where the correlation first falls under a level. */
  private double crossing(
      DoubleUnaryOperator correlation, double[] values, double best, double level, int way) {
    double inside = best;
    for (int i = way > 0 ? 0 : STEPS; i >= 0 && i <= STEPS; i += way) {
      if ((offsets[i] - best) * way <= 0) {
        continue;
      }
      if (values[i] < level) {
        return new BrentSolver(ACCURACY * offsets[STEPS])
            .solve(
                MOST_EVALUATIONS,
                offset -> correlation.applyAsDouble(offset) - level,
                Math.min(inside, offsets[i]),
                Math.max(inside, offsets[i]));
      }
      inside = offsets[i];
    }
    return Double.NaN;
  }
}
