package org.keila.synthesis.internal;

import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.engine.TargetFit;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;

/** Prepares the least-squares correction of an array for a receiver or a beamformer. */
public final class Decoupling {
  private Decoupling() {}

  /** Returns a fit with its target scaled to the power of the measured patterns. */
  public static TargetFit fit(TargetFit given) {
    Weights weights = given.weights();
    double scale = Math.sqrt(power(given.measured(), weights) / power(given.target(), weights));
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new InputException(
          "The patterns or their target are zero throughout the sector.",
          "Choose another sector or target.");
    }
    return new TargetFit(
        given.measured(), given.target().withFields(given.target().fields().times(scale)), weights);
  }

  private static double power(PatternSet set, Weights weights) {
    return IntStream.range(0, set.elements())
        .mapToDouble(n -> Math.pow(weights.norm(set.fields().row(n)), 2))
        .sum();
  }
}
