package org.keila.compensation.internal;

import java.util.List;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.LeastSquaresFit;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.LeastSquares;
import org.keila.numerics.Regularisation;

/**
 * The regularisation that the methods built on least squares share, and what they say about their
 * fit.
 */
final class Damping {

  private static final Input<Double> TIKHONOV =
      Input.of(
              "tikhonov",
              InputType.number(0, 1),
              "Damps the fit, by this share of the largest singular value, such as 0.01.")
          .advanced();
  private static final Input<Double> TRUNCATE =
      Input.of(
              "truncate",
              InputType.number(0, 1),
              "Drops the singular values under this share of the largest, such as 0.01.")
          .advanced();

  static final List<Input<?>> INPUTS = List.of(TIKHONOV, TRUNCATE);

  private Damping() {}

  static Regularisation of(Run run) {
    run.inputs().requireAtMostOne(TIKHONOV, TRUNCATE);
    return run.find(TIKHONOV)
        .map(strength -> new Regularisation(Regularisation.Kind.TIKHONOV, strength))
        .or(
            () ->
                run.find(TRUNCATE)
                    .map(strength -> new Regularisation(Regularisation.Kind.TRUNCATED, strength)))
        .orElse(Regularisation.NONE);
  }

  /**
   * Returns the rank and the condition number of the measured patterns, and warns if they are poor.
   */
  static Result conditioning(CouplingProblem problem, Regularisation regularisation, Run run) {
    return conditioning(LeastSquaresFit.of(problem, regularisation), problem, regularisation, run);
  }

  /** As {@link #conditioning(CouplingProblem, Regularisation, Run)}, of a fit that is at hand. */
  static Result conditioning(
      LeastSquaresFit fit, CouplingProblem problem, Regularisation regularisation, Run run) {
    int live = problem.measured().elements() - problem.failed().size();
    if (problem.measured().directions().size() == 1) {
      run.warn(
          "There is one direction, so each channel is corrected for its own gain there, and not for coupling. calibrate does the same, and more.");
    } else if (fit.rank() < live) {
      run.warn(
          "The patterns are rank-deficient: only "
              + fit.rank()
              + " of "
              + live
              + " are independent in the sector, so this is the minimum-norm answer. Look for a repeated or empty pattern, or too few directions.");
    } else if (fit.conditionNumber() > LeastSquares.ILL_CONDITIONED
        && regularisation.strength() == 0) {
      run.warn(
          "The patterns are ill-conditioned (condition number "
              + Numbers.significant(fit.conditionNumber(), 3)
              + "), so noise in them is magnified in the feeds. Widen the sector, or try least-squares with --tikhonov 0.01.");
    }
    return Result.at(run.frequency())
        .figure("rank", "Rank", fit.rank(), Unit.COUNT)
        .figure("conditionNumber", "Condition number", fit.conditionNumber(), Unit.NONE)
        .build();
  }
}
