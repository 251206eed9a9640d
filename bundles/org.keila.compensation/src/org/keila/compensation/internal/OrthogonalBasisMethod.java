package org.keila.compensation.internal;

import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.LeastSquaresFit;
import org.keila.compensation.OrthogonalBasisFit;
import org.keila.core.engine.Run;
import org.keila.numerics.Regularisation;

/** {@code orthogonal-basis}: see {@link OrthogonalBasisFit}. */
public final class OrthogonalBasisMethod implements CompensationMethod {
  @Override
  public String summary() {
    return "Matches the patterns to the target within the span of the targets.";
  }

  @Override
  public boolean allowsFailures() {
    return true;
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    LeastSquaresFit fit = OrthogonalBasisFit.of(problem);
    return Correction.of(fit.matrix(), problem.design())
        .with(Damping.conditioning(fit, problem, Regularisation.NONE, run));
  }
}
