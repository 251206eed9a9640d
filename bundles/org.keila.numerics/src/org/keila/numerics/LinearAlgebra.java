package org.keila.numerics;

import java.util.Optional;

/**
 * The operations that a back end supplies. Shapes are checked by the caller, entries are finite,
 * and every method may be called from several threads at once.
 */
public interface LinearAlgebra {
  String name();

  /** Returns A·B. */
  ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b);

  /** Returns A·diag(weights)·Bᴴ, for weights that are not negative. */
  ComplexMatrix innerProducts(ComplexMatrix a, ComplexMatrix b, double[] weights);

  /** Returns A·diag(weights)·Aᴴ, for weights that are not negative. */
  default ComplexMatrix gram(ComplexMatrix a, double[] weights) {
    return moments(ComplexMatrix.zeros(0, a.columns()), a, weights, Optional.empty()).gram();
  }

  /**
   * Returns the moments of a target and of Z = X·F, or of F itself if no lower-triangular X is
   * given.
   */
  Moments moments(
      ComplexMatrix target,
      ComplexMatrix basis,
      double[] weights,
      Optional<ComplexMatrix> whitener);

  /** Returns the inverse of a lower-triangular matrix with no zero on its diagonal. */
  ComplexMatrix invertLower(ComplexMatrix lower);

  /**
   * Returns X with A·X = B, by LU with partial pivoting.
   *
   * @throws SingularMatrixException if A is singular to working precision
   */
  ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b);

  /** Returns the lower-triangular L with L·Lᴴ = H, or nothing if H is not positive definite. */
  Optional<ComplexMatrix> cholesky(ComplexMatrix hermitian);

  /**
   * Returns the square lower-triangular L of A = L·Q, where Q has orthonormal rows, by Householder
   * reflections. A has at least as many columns as rows.
   */
  ComplexMatrix triangularFactor(ComplexMatrix a);

  Svd svd(ComplexMatrix a);

  /** Returns the singular values, falling. */
  double[] singularValues(ComplexMatrix a);

  /** Returns the eigenvalues and unit right eigenvectors, in no set order. */
  Eigensystem eigen(ComplexMatrix a);

  /** Returns the rising eigenvalues and orthonormal eigenvectors of a Hermitian matrix. */
  Eigensystem hermitianEigen(ComplexMatrix hermitian);
}
