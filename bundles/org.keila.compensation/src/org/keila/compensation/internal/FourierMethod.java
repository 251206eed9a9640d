package org.keila.compensation.internal;

import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.FourierFit;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;

/** {@code fourier}: see {@link FourierFit}. */
public final class FourierMethod implements CompensationMethod {
  private static final double WEAK_DB = -20;

  @Override
  public String summary() {
    return "Inverts the Fourier coefficients of the patterns, for an even row spaced half a wavelength or more.";
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    FourierFit fit = FourierFit.of(problem);
    if (fit.weakestDb() < WEAK_DB) {
      run.warn(
          "The Fourier fit divides by the target, which falls to "
              + Unit.DECIBEL.format(fit.weakestDb())
              + " within the period, so errors there are magnified. Compare with least-squares.");
    }
    return Correction.of(fit.matrix(), problem.design())
        .with(
            Result.at(run.frequency())
                .figure("periodDeg", "The period reaches to", fit.reachDegrees(), Unit.DEGREE)
                .build());
  }
}
