package org.keila.compensation;

import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LeastSquares;
import org.keila.numerics.Regularisation;

/**
 * K = T·F⁺: of all matrices, the one that leaves the least weighted error in K·F − T. A
 * rank-deficient F gives the K of least norm.
 *
 * @param rank of the weighted F, without its dead elements
 * @param conditionNumber of the same; infinite if it is rank-deficient
 */
public record LeastSquaresFit(ComplexMatrix matrix, int rank, double conditionNumber) {
  /** Fits patterns that share their directions. */
  public static LeastSquaresFit of(
      PatternSet measured, PatternSet target, Weights weights, Regularisation regularisation) {
    return of(weights.fit(target.fields(), measured.fields()), regularisation);
  }

  /** Fits the whole target with the elements that are alive. K has zero columns for the dead. */
  public static LeastSquaresFit of(CouplingProblem problem, Regularisation regularisation) {
    if (problem.measured().directions().size() == 1) {
      return ofChannels(problem);
    }
    return problem.failed().isEmpty()
        ? of(problem.fit(), regularisation)
        : problem.reduction().solve(problem.failed(), regularisation);
  }

  /** One direction tells nothing of the coupling, but it gives each channel's own gain. */
  private static LeastSquaresFit ofChannels(CouplingProblem problem) {
    ComplexVector factors =
        ComplexVector.of(
            problem.measured().elements(),
            n -> {
              ComplexVector field = problem.measured().fields().row(n);
              return problem.failed().contains(n) || field.maxAbs() == 0
                  ? Complex.ZERO
                  : problem.target().fields().row(n).inner(field).over(field.inner(field));
            });
    return new LeastSquaresFit(ComplexMatrix.diagonal(factors), 1, Double.POSITIVE_INFINITY);
  }

  private static LeastSquaresFit of(LeastSquares fit, Regularisation regularisation) {
    return new LeastSquaresFit(fit.solution(regularisation), fit.rank(), fit.conditionNumber());
  }
}
