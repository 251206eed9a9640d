package org.keila.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Svd;

/**
 * How much the patterns of an array differ from each other. R is their correlation matrix, with a
 * unit diagonal. All figures run from 0 to 1.
 *
 * @param shares 1/(R⁻¹)_nn: the share of each pattern's power outside the span of the others; 0 for
 *     a pattern that is zero
 * @param correlations R
 */
public record Independence(List<Double> shares, ComplexMatrix correlations) {
  public Independence {
    shares = List.copyOf(shares);
  }

  public static Independence of(PatternSet patterns, Weights weights) {
    ComplexMatrix fields = patterns.fields();
    int count = fields.rows();
    // R = L·Lᴴ once the rows of L have unit norm, and L is far better conditioned than R.
    ComplexMatrix unit = weights.fit(fields.selectRows(0), fields).reducedBasis().unitRows();
    Svd svd = unit.svd();
    double[] values = svd.values();
    double least = Svd.tolerance(count, fields.columns()) * Math.max(1, values[0]);
    ComplexMatrix inverseRoot =
        svd.u()
            .scaleColumns(
                ComplexVector.of(count, i -> Complex.real(1 / Math.max(values[i], least))));
    return new Independence(
        IntStream.range(0, count)
            .mapToObj(n -> Math.min(1, Math.pow(inverseRoot.row(n).norm(), -2)))
            .toList(),
        unit.times(unit.adjoint()));
  }

  /** Returns the rms of all |R_mn|, the diagonal included. */
  public double overallRms() {
    return correlations.norm() / correlations.rows();
  }

  /** Returns r, the rms of |R_mn| for m ≠ n; 0 for a single pattern. */
  public double crossCorrelationRms() {
    int count = correlations.rows();
    double off = correlations.offDiagonal().norm();
    return count == 1 ? 0 : off / Math.sqrt(count * (count - 1.0));
  }
}
