package org.keila.compensation;

import org.keila.core.array.Feed;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;
import org.keila.numerics.Svd;

/** The least-squares feed for any one pattern ψ: bᵀ = ψ·F⁺ = ψ·W·Fᴴ·(L·Lᴴ)⁺. */
final class NearestFeed {
  /** L·Lᴴ squares the condition number, so singular values under √ε or so are lost. */
  private static final double RESOLVED = 1e-7;

  private final CouplingProblem problem;
  private final ComplexVector weights;
  private final ComplexMatrix toCoordinates;
  private final ComplexMatrix toFeed;

  NearestFeed(CouplingProblem problem, Regularisation regularisation) {
    this.problem = problem;
    weights = ComplexVector.real(problem.weights().toArray());
    Svd svd = problem.reduction().basis().svd();
    toCoordinates = svd.inverse(Regularisation.NONE, RESOLVED).adjoint();
    toFeed = svd.inverse(regularisation, RESOLVED);
  }

  Feed to(ComplexVector field) {
    ComplexVector products =
        problem.measured().fields().times(field.hadamard(weights).conjugate()).conjugate();
    return new Feed(products.times(toCoordinates).times(toFeed)).without(problem.failed());
  }
}
