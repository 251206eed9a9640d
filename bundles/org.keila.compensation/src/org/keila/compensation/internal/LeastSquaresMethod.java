package org.keila.compensation.internal;

import java.util.List;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.LeastSquaresFit;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.numerics.Regularisation;

/**
 * {@code least-squares}: see {@link LeastSquaresFit}. The methods that build on it share its
 * inputs.
 */
public class LeastSquaresMethod implements CompensationMethod {
  @Override
  public String summary() {
    return "The best fit of the measured patterns to the target.";
  }

  @Override
  public List<Input<?>> inputs() {
    return Damping.INPUTS;
  }

  @Override
  public boolean allowsFailures() {
    return true;
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    Regularisation regularisation = Damping.of(run);
    LeastSquaresFit fit = LeastSquaresFit.of(problem, regularisation);
    return Correction.of(fit.matrix(), problem.design())
        .with(Damping.conditioning(fit, problem, regularisation, run));
  }
}
