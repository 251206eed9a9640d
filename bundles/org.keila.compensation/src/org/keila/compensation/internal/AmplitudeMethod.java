package org.keila.compensation.internal;

import org.keila.compensation.AmplitudeFit;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;
import org.keila.numerics.Regularisation;

/** {@code amplitude}: see {@link AmplitudeFit}. */
public final class AmplitudeMethod extends LeastSquaresMethod {
  @Override
  public String summary() {
    return "Fits magnitudes alone, with the phase of the target set free. Gives a feed and no matrix.";
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    Regularisation regularisation = Damping.of(run);
    AmplitudeFit fit = AmplitudeFit.of(problem, regularisation, run.progress());
    return Correction.of(fit.feed())
        .with(
            Result.at(run.frequency())
                .figure(
                    "magnitudeError.leastSquares",
                    "Error in magnitude, least squares",
                    fit.errorBefore(),
                    Unit.SHARE)
                .figure(
                    "magnitudeError.after",
                    "Error in magnitude, corrected",
                    fit.errorAfter(),
                    Unit.SHARE)
                .figure("rounds", "Rounds", fit.rounds(), Unit.COUNT)
                .detail()
                .include(Damping.conditioning(problem, regularisation, run))
                .build());
  }
}
