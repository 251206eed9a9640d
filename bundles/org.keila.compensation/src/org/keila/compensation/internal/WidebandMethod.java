package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.LeastSquaresFit;
import org.keila.compensation.WidebandFit;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.Regularisation;

/** {@code wideband}: see {@link WidebandFit}. */
public final class WidebandMethod extends LeastSquaresMethod {
  private record BandMatrix(LeastSquaresFit fit) {}

  @Override
  public String summary() {
    return "One matrix for all the frequencies, beside one for each.";
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    if (run.frequencies().size() == 1) {
      throw new InputException(
          "A wideband fit needs several frequencies, and there is one.",
          "Give a band, or use least-squares.");
    }
    Regularisation regularisation = Damping.of(run);
    LeastSquaresFit fit =
        run.shared(
                BandMatrix.class,
                () ->
                    new BandMatrix(overBand(problem, run).solve(problem.failed(), regularisation)))
            .fit();
    Correction correction = Correction.of(fit.matrix(), problem.design());
    if (problem.correlation(correction.feed()).value()
        < problem.correlation(problem.design().without(problem.failed())).value() - 1e-9) {
      run.warn(
          "One matrix for the band does worse than no correction. Narrow the band, or use --target average, which follows the delay of the cables.");
    }
    Feed own = problem.design().through(LeastSquaresFit.of(problem, regularisation).matrix());
    return correction.with(
        Result.at(run.frequency())
            .figure(
                "correlation.perFrequency",
                "Correlation, with a matrix for each frequency",
                problem.correlation(own).value(),
                Unit.CORRELATION)
            .include(Damping.conditioning(fit, problem, regularisation, run))
            .build());
  }

  /** Each frequency gives its warnings when its own turn comes. */
  private static WidebandFit overBand(CouplingProblem problem, Run run) {
    List<Frequency> others =
        run.frequencies().stream().filter(frequency -> !frequency.equals(run.frequency())).toList();
    Memory.require(
        "A wideband fit",
        4,
        problem.measured().elements(),
        problem.measured().directions().columns());
    WidebandFit fit = WidebandFit.of(problem);
    for (int i = 0; i < others.size(); i++) {
      Progress step = run.progress().step(i, others.size());
      step.report("Fitting the band", 0);
      Run there = run.at(others.get(i)).reportingTo(Warnings.IGNORED, step);
      fit = fit.with(ProblemInputs.problem(ArrayUnderStudy.placed(there), Optional.empty()));
    }
    return fit;
  }
}
