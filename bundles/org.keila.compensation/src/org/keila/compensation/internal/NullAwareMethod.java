package org.keila.compensation.internal;

import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.NullAwareFit;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;
import org.keila.numerics.Regularisation;

/** {@code null-aware}: see {@link NullAwareFit}. */
public final class NullAwareMethod extends LeastSquaresMethod {
  @Override
  public String summary() {
    return "Weighs sidelobes and nulls like the beam. Gives a feed and no matrix.";
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    Regularisation regularisation = Damping.of(run);
    NullAwareFit fit =
        NullAwareFit.of(problem, regularisation, run.get(Comparison.NOISE_FLOOR), run.progress());
    return Correction.of(fit.feed())
        .with(
            Result.at(run.frequency())
                .figure(
                    "nullAware.leastSquares",
                    "Similarity, least squares",
                    fit.similarityBefore(),
                    Unit.CORRELATION)
                .figure(
                    "nullAware.after",
                    "Similarity, corrected",
                    fit.similarityAfter(),
                    Unit.CORRELATION)
                .include(Damping.conditioning(problem, regularisation, run))
                .build());
  }
}
