package org.keila.synthesis.internal;

import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.engine.Run;
import org.keila.core.engine.TargetFit;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.ComplexMatrix;

/** The measured patterns F, their target T, and the least-squares K with K·F ≈ T. */
public record Decoupling(PatternSet measured, PatternSet target, ComplexMatrix matrix) {

  /** Fits K as the target and weight options say, with T scaled to the power of F. */
  public static Decoupling fit(Run run, PatternSet patterns) {
    TargetFit given = TargetFit.of(run, patterns);
    PatternSet measured = given.measured();
    Weights weights = given.weights();
    double scale = Math.sqrt(power(measured, weights) / power(given.target(), weights));
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new InputException(
          "The patterns or their target are zero throughout the sector.",
          "Choose another sector or target.");
    }
    PatternSet target = given.target().withFields(given.target().fields().times(scale));
    return new Decoupling(
        measured, target, new TargetFit(measured, target, weights).correction(run.warnings()));
  }

  private static double power(PatternSet set, Weights weights) {
    return IntStream.range(0, set.elements())
        .mapToDouble(n -> Math.pow(weights.norm(set.fields().row(n)), 2))
        .sum();
  }
}
