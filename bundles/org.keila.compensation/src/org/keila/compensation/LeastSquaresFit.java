package org.keila.compensation;

import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.LeastSquares;
import org.keila.numerics.Regularisation;

/**
 * K = T·F⁺: of all matrices, the one that leaves the least weighted error in K·F − T.
 *
 * @param conditionNumber of the weighted F; infinite if it is rank-deficient
 */
public record LeastSquaresFit(ComplexMatrix matrix, int rank, double conditionNumber) {
  /** Fits patterns that share their directions. A rank-deficient F gives the K of least norm. */
  public static LeastSquaresFit of(
      PatternSet measured, PatternSet target, Weights weights, Regularisation regularisation) {
    LeastSquares fit = weights.fit(target.fields(), measured.fields());
    return new LeastSquaresFit(fit.solution(regularisation), fit.rank(), fit.conditionNumber());
  }
}
