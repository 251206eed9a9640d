package org.keila.numerics;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Sends work to the tuned back end unless it is tiny. Plain Java finishes tiny work sooner than a
 * native call, and a command with nothing larger is spared loading the library. The choice depends
 * on shapes alone, so results repeat exactly.
 */
final class SizedAlgebra implements LinearAlgebra {
  /** Complex multiplications that take plain Java about half a millisecond. */
  private static final double TINY = 200_000;

  /** The cost of an iterative decomposition of the real embedding, in units of n³. */
  private static final double ITERATIVE = 48;

  private final LinearAlgebra portable;
  private final Supplier<LinearAlgebra> tuned;

  SizedAlgebra(LinearAlgebra portable, Supplier<LinearAlgebra> tuned) {
    this.portable = portable;
    this.tuned = tuned;
  }

  private LinearAlgebra costing(ComplexMatrix a, double perEntry) {
    return perEntry * a.rows() * a.columns() < TINY ? portable : tuned.get();
  }

  private LinearAlgebra decomposing(ComplexMatrix a) {
    return costing(a, ITERATIVE * Math.min(a.rows(), a.columns()));
  }

  @Override
  public String name() {
    return tuned.get().name();
  }

  @Override
  public ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    return costing(a, b.columns()).multiply(a, b);
  }

  @Override
  public ComplexMatrix innerProducts(ComplexMatrix a, ComplexMatrix b, double[] weights) {
    return costing(a, b.rows()).innerProducts(a, b, weights);
  }

  @Override
  public Moments moments(
      ComplexMatrix target,
      ComplexMatrix basis,
      double[] weights,
      Optional<ComplexMatrix> whitener) {
    return costing(basis, Math.max(basis.rows(), target.rows()))
        .moments(target, basis, weights, whitener);
  }

  @Override
  public ComplexMatrix invertLower(ComplexMatrix lower) {
    return costing(lower, lower.rows()).invertLower(lower);
  }

  @Override
  public ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b) {
    return costing(a, a.rows() + b.columns()).solve(a, b);
  }

  @Override
  public Optional<ComplexMatrix> cholesky(ComplexMatrix hermitian) {
    return costing(hermitian, hermitian.rows()).cholesky(hermitian);
  }

  @Override
  public ComplexMatrix triangularFactor(ComplexMatrix a) {
    return costing(a, a.rows()).triangularFactor(a);
  }

  @Override
  public Svd svd(ComplexMatrix a) {
    return decomposing(a).svd(a);
  }

  @Override
  public double[] singularValues(ComplexMatrix a) {
    return decomposing(a).singularValues(a);
  }

  @Override
  public Eigensystem eigen(ComplexMatrix a) {
    return decomposing(a).eigen(a);
  }

  @Override
  public Eigensystem hermitianEigen(ComplexMatrix hermitian) {
    return decomposing(hermitian).hermitianEigen(hermitian);
  }
}
