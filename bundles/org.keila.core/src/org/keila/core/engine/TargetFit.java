package org.keila.core.engine;

import java.util.List;
import java.util.Set;
import org.keila.core.Warnings;
import org.keila.core.internal.geometry.LivePorts;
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
    return of(run, patterns, FitInputs.target(run, patterns));
  }

  static TargetFit of(Run run, PatternSet patterns, PatternSet target) {
    List<PatternSet> sets = PatternSet.aligned(List.of(patterns, target), run.warnings());
    return new TargetFit(
        sets.get(0), sets.get(1), FitInputs.weighting(run).on(sets.get(0).directions()));
  }

  /** Returns the least-squares K with K·F ≈ T, with a warning if it magnifies noise. */
  public ComplexMatrix correction(Warnings warnings) {
    return correction(Set.of(), warnings);
  }

  /**
   * As {@link #correction(Warnings)}, with the whole target fitted by the elements that have not
   * failed.
   *
   * @since 0.2.0
   */
  public ComplexMatrix correction(Set<Integer> failed, Warnings warnings) {
    int[] live = LivePorts.of(measured.elements(), failed);
    LeastSquares fit =
        weights.fit(
            target.fields(),
            failed.isEmpty() ? measured.fields() : measured.fields().selectRows(live));
    if (fit.conditionNumber() > LeastSquares.ILL_CONDITIONED) {
      warnings.add(
          "The patterns are ill-conditioned (condition number "
              + Numbers.significant(fit.conditionNumber(), 3)
              + "), so the correction magnifies any noise in them. Widen the sector.");
    }
    return failed.isEmpty()
        ? fit.solution()
        : fit.solution().times(ComplexMatrix.identity(measured.elements()).selectRows(live));
  }
}
