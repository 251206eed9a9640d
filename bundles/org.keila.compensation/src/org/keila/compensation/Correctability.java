package org.keila.compensation;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.LeastSquares;

/**
 * What no choice of feeds can mend, as shares of power from 0 to 1, one an element. A pattern that
 * is zero has NaN.
 *
 * @param measuredOutside of each measured pattern, outside the span of the targets: what coupling
 *     between ideal elements cannot explain
 * @param targetOutside of each target, outside the span of the measured patterns: the error that
 *     least squares leaves
 */
public record Correctability(List<Double> measuredOutside, List<Double> targetOutside) {
  public Correctability {
    measuredOutside = List.copyOf(measuredOutside);
    targetOutside = List.copyOf(targetOutside);
  }

  /** Compares patterns that share their directions. */
  public static Correctability of(PatternSet measured, PatternSet target, Weights weights) {
    return new Correctability(
        outside(measured.fields(), target.fields(), weights),
        outside(target.fields(), measured.fields(), weights));
  }

  private static List<Double> outside(ComplexMatrix rows, ComplexMatrix span, Weights weights) {
    LeastSquares fit = weights.fit(rows, span);
    ComplexMatrix inside = fit.solution().times(fit.reducedBasis());
    return IntStream.range(0, rows.rows())
        .mapToObj(
            n -> Math.max(0, 1 - Math.pow(inside.row(n).norm() / weights.norm(rows.row(n)), 2)))
        .toList();
  }
}
