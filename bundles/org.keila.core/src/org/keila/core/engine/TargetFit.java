package org.keila.core.engine;

import java.util.List;
import org.keila.core.Warnings;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.LeastSquares;

/**
 * Measured patterns F and their target T on the directions that both cover, and the weights there.
 */
public record TargetFit(PatternSet measured, PatternSet target, Weights weights) {
  /** Reads {@link FitInputs#target} and {@link FitInputs#weighting} for some patterns. */
  public static TargetFit of(Run run, PatternSet patterns) {
    List<PatternSet> sets =
        PatternSet.aligned(List.of(patterns, FitInputs.target(run, patterns)), run.warnings());
    return new TargetFit(
        sets.get(0), sets.get(1), FitInputs.weighting(run).on(sets.get(0).directions()));
  }

  /** Returns the least-squares K with K·F ≈ T, with a warning if it magnifies noise. */
  public ComplexMatrix correction(Warnings warnings) {
    LeastSquares fit = weights.fit(target.fields(), measured.fields());
    if (fit.conditionNumber() > LeastSquares.ILL_CONDITIONED) {
      warnings.add(
          "The patterns are ill-conditioned (condition number "
              + Numbers.significant(fit.conditionNumber(), 3)
              + "), so the correction magnifies any noise in them. Widen the sector.");
    }
    return fit.solution();
  }
}
