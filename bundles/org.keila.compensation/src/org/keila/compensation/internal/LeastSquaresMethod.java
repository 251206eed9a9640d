package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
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

/** {@code least-squares}: see {@link LeastSquaresFit}. */
public final class LeastSquaresMethod implements CompensationMethod {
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

  @Override
  public String summary() {
    return "The best fit of the measured patterns to the target.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(TIKHONOV, TRUNCATE);
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    Regularisation regularisation = regularisation(run);
    LeastSquaresFit fit =
        LeastSquaresFit.of(problem.measured(), problem.target(), problem.weights(), regularisation);
    int elements = problem.measured().elements();
    if (fit.rank() < elements) {
      run.warn(
          "The patterns are rank-deficient: only "
              + fit.rank()
              + " of "
              + elements
              + " are independent in the sector, so this is the minimum-norm answer. Look for a repeated or empty pattern, or too few directions.");
    } else if (fit.conditionNumber() > ILL_CONDITIONED && regularisation.strength() == 0) {
      run.warn(
          "The patterns are ill-conditioned (condition number "
              + Numbers.significant(fit.conditionNumber(), 3)
              + "), so noise in them is magnified in the feeds. Widen the sector, or try --tikhonov 0.01.");
    }
    return Correction.of(fit.matrix(), problem.design())
        .with(
            Result.at(run.frequency())
                .figure("rank", "Rank", fit.rank(), Unit.COUNT)
                .figure("conditionNumber", "Condition number", fit.conditionNumber(), Unit.NONE)
                .build());
  }

  private static Regularisation regularisation(Run run) {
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
}
