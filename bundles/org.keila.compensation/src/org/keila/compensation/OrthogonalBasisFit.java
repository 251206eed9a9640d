package org.keila.compensation;

import org.keila.core.InputException;
import org.keila.numerics.LeastSquares;
import org.keila.numerics.Regularisation;

/**
 * K = (T·Bᴴ)(F·Bᴴ)⁻¹, with B an orthonormal basis of the rows of T: the part of K·F that lies in
 * the span of the targets is T exactly, and the part outside it is not looked at.
 */
public final class OrthogonalBasisFit {
  private OrthogonalBasisFit() {}

  /**
   * Fits the problem. With dead elements, or patterns that depend on each other, the inverse is the
   * pseudoinverse. The rank and condition number are those of F·Bᴴ.
   *
   * @throws InputException if the rows of T depend on each other, so that B has too few
   */
  public static LeastSquaresFit of(CouplingProblem problem) {
    // With the roles swapped, the reduction is T·√W = L·B and C = F·√W·Bᴴ.
    LeastSquares swapped =
        problem.weights().fit(problem.measured().fields(), problem.target().fields());
    int elements = problem.target().elements();
    if (swapped.rank() < elements) {
      throw new InputException(
          "Only "
              + swapped.rank()
              + " of the "
              + elements
              + " target patterns are independent in the sector, so they give no basis.",
          "Widen the sector, check the positions, or use least-squares.");
    }
    return new Reduction(
            swapped.reducedTarget(),
            swapped.reducedBasis(),
            problem.measured().directions().columns())
        .solve(problem.failed(), Regularisation.NONE);
  }
}
