package org.keila.synthesis.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.LeastSquares;

/** The measured patterns F, their target T, and the least-squares K with K·F ≈ T. */
public record Decoupling(PatternSet measured, PatternSet target, ComplexMatrix matrix) {
  private static final double ILL_CONDITIONED = 1e3;

  /** Fits K as the target and weight options say, with T scaled to the power of F. */
  public static Decoupling fit(Run run, PatternSet patterns) {
    List<PatternSet> sets =
        PatternSet.aligned(List.of(patterns, FitInputs.target(run, patterns)), run.warnings());
    PatternSet measured = sets.get(0);
    Weights weights = FitInputs.weighting(run).on(measured.directions());
    double scale = Math.sqrt(power(measured, weights) / power(sets.get(1), weights));
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new InputException(
          "The patterns or their target are zero throughout the sector.",
          "Choose another sector or target.");
    }
    PatternSet target = sets.get(1).withFields(sets.get(1).fields().times(scale));
    LeastSquares fit = weights.fit(target.fields(), measured.fields());
    if (fit.conditionNumber() > ILL_CONDITIONED) {
      run.warn(
          "The patterns are nearly dependent in the sector (condition number "
              + Numbers.significant(fit.conditionNumber(), 3)
              + "), so the correction magnifies any noise in them. Widen the sector.");
    }
    return new Decoupling(measured, target, fit.solution());
  }

  private static double power(PatternSet set, Weights weights) {
    return IntStream.range(0, set.elements())
        .mapToDouble(n -> Math.pow(weights.norm(set.fields().row(n)), 2))
        .sum();
  }
}
