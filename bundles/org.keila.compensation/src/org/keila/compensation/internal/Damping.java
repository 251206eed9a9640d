package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.LeastSquaresFit;
import org.keila.core.InputException;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.Regularisation;

/**
 * The regularisation that the methods built on least squares share, and what they say about their
 * fit.
 */
final class Damping {
  /** Beyond this, noise 60 dB under the patterns can change K by its own size. */
  private static final double ILL_CONDITIONED = 1e3;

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
    Optional<Regularisation> damped =
        run.find(TIKHONOV)
            .map(strength -> new Regularisation(Regularisation.Kind.TIKHONOV, strength));
    Optional<Regularisation> truncated =
        run.find(TRUNCATE)
            .map(strength -> new Regularisation(Regularisation.Kind.TRUNCATED, strength));
    if (damped.isPresent() && truncated.isPresent()) {
      throw new InputException("Both --tikhonov and --truncate are given.", "Give one of them.");
    }
    return damped.or(() -> truncated).orElse(Regularisation.NONE);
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
    if (fit.rank() < live) {
      run.warn(
          "The patterns are rank-deficient: only "
              + fit.rank()
              + " of "
              + live
              + " are independent in the sector, so this is the minimum-norm answer. Look for a repeated or empty pattern, or too few directions.");
    } else if (fit.conditionNumber() > ILL_CONDITIONED && regularisation.strength() == 0) {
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
