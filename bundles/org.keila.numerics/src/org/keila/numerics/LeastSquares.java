package org.keila.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The K that minimises ‖(K·F − T)·√W‖ for wide matrices F and T: K = T·F⁺.
 *
 * <p>The problem is first reduced to F·√W = L·Q and C = T·√W·Qᴴ, where L is square and Q has
 * orthonormal rows, so that K = C·L⁺. Columns are taken in blocks, and neither matrix is copied
 * whole. The condition number κ of F picks the cheapest reduction whose error stays near κ·ε:
 *
 * <ul>
 *   <li>L is the Cholesky factor of F·W·Fᴴ, whose error is κ²·ε, when κ is small;
 *   <li>a rough factor, from a sample of the columns or from a first pass, whitens F, and the
 *       Cholesky factor of the whitened rows mends it (CholeskyQR2), while κ²·ε ≪ 1;
 *   <li>otherwise, blocks of F and T together are folded into a triangle by Householder
 *       reflections.
 * </ul>
 */
public final class LeastSquares {
  /** Beyond this condition number, noise 60 dB under the basis can change K by its own size. */
  public static final double ILL_CONDITIONED = 1e3;

  private static final double WELL_CONDITIONED = 16;
  private static final double WHITENABLE = 1e7;
  private static final int PASSES = 2;
  private static final int SAMPLES_PER_ROW = 4;
  private static final int BLOCK = 2048;

  private final LinearAlgebra algebra;
  private final ComplexMatrix lower;
  private final ComplexMatrix reduced;
  private final double tolerance;

  /** Whether the way to L has shown that it has full rank. */
  private final boolean regular;

  private double @Nullable [] singularValues;

  private LeastSquares(
      LinearAlgebra algebra,
      ComplexMatrix lower,
      ComplexMatrix reduced,
      int columns,
      boolean regular) {
    this.algebra = algebra;
    this.lower = lower;
    this.reduced = reduced;
    this.regular = regular;
    this.tolerance = Svd.tolerance(lower.rows(), columns);
  }

  /** Fits the rows of a target with the rows of a basis, with every column weighted alike. */
  public static LeastSquares fit(ComplexMatrix target, ComplexMatrix basis) {
    return fit(target, basis, ComplexMatrix.ones(basis.columns()));
  }

  /**
   * Fits the rows of a target with the rows of a basis.
   *
   * @param weights one a column, not negative; a column of weight 0 is left out
   */
  public static LeastSquares fit(ComplexMatrix target, ComplexMatrix basis, double[] weights) {
    return fit(target, basis, weights, Backends.standard());
  }

  /** As {@link #fit(ComplexMatrix, ComplexMatrix, double[])}, on the given back end. */
  public static LeastSquares fit(
      ComplexMatrix target, ComplexMatrix basis, double[] weights, LinearAlgebra algebra) {
    target.require(
        target.columns() == basis.columns() && weights.length == basis.columns(), "fit", basis);
    Optional<ComplexMatrix> rough = sampledFactor(basis, weights, algebra);
    for (int pass = 0; pass < PASSES; pass++) {
      Moments moments = algebra.moments(target, basis, weights, rough.map(algebra::invertLower));
      ComplexMatrix mend = algebra.cholesky(moments.gram()).orElse(null);
      if (mend == null) {
        break;
      }
      ComplexMatrix lower = rough.map(factor -> algebra.multiply(factor, mend)).orElse(mend);
      if (Conditioning.of(mend) <= WELL_CONDITIONED) {
        ComplexMatrix reduced =
            algebra.multiply(moments.products(), algebra.invertLower(mend).adjoint());
        return new LeastSquares(algebra, lower, reduced, weights.length, true);
      }
      if (!(Conditioning.of(lower) <= WHITENABLE)) {
        break;
      }
      rough = Optional.of(lower);
    }
    return reflected(target, basis, weights, algebra);
  }

  /**
   * Returns the Cholesky factor from a sample of a long basis, if that shows a need for whitening.
   */
  private static Optional<ComplexMatrix> sampledFactor(
      ComplexMatrix basis, double[] weights, LinearAlgebra algebra) {
    int[] weighted =
        IntStream.range(0, weights.length).filter(column -> weights[column] > 0).toArray();
    int count = SAMPLES_PER_ROW * basis.rows();
    if (weighted.length < 4 * count) {
      return Optional.empty();
    }
    int[] sample =
        new SplittableRandom(1)
            .ints(count, 0, weighted.length)
            .map(i -> weighted[i])
            .sorted()
            .toArray();
    return algebra
        .cholesky(
            algebra.gram(
                basis.selectColumns(sample),
                IntStream.of(sample).mapToDouble(column -> weights[column]).toArray()))
        .filter(
            factor -> {
              double condition = Conditioning.of(factor);
              // A sample this small has two or three times the condition number of the whole.
              return condition > 2 * WELL_CONDITIONED && condition <= WHITENABLE;
            });
  }

  /** The triangular factor of [F; T] holds L and, under it, C. */
  private static LeastSquares reflected(
      ComplexMatrix target, ComplexMatrix basis, double[] weights, LinearAlgebra algebra) {
    int n = basis.rows();
    ComplexMatrix triangle = ComplexMatrix.zeros(n + target.rows(), n + target.rows());
    for (int first = 0; first < weights.length; first += BLOCK) {
      int width = Math.min(BLOCK, weights.length - first);
      ComplexMatrix block =
          Kernels.weightedBlock(basis, weights, first, width)
              .above(Kernels.weightedBlock(target, weights, first, width));
      triangle = algebra.triangularFactor(triangle.beside(block));
    }
    ComplexMatrix lower = triangle.block(0, 0, n, n);
    return new LeastSquares(
        algebra, lower, triangle.block(n, 0, target.rows(), n), weights.length, false);
  }

  /** Returns K; of a rank-deficient basis, the one of least norm. */
  public ComplexMatrix solution() {
    return solution(Regularisation.NONE);
  }

  /** Returns K with the singular values of the basis filtered. */
  public ComplexMatrix solution(Regularisation regularisation) {
    if (regularisation.strength() == 0 && (regular || rank() == lower.rows())) {
      return algebra.multiply(reduced, algebra.invertLower(lower));
    }
    return algebra.multiply(reduced, algebra.svd(lower).inverse(regularisation, tolerance));
  }

  /** Returns L, with F·√W = L·Q. Other fits to the same patterns can work on it in place of F. */
  public ComplexMatrix reducedBasis() {
    return lower;
  }

  /** Returns C = T·√W·Qᴴ, the part of the target that the basis can reach. */
  public ComplexMatrix reducedTarget() {
    return reduced;
  }

  /** Returns the singular values of F·√W, falling, one for each row. */
  public synchronized double[] singularValues() {
    if (singularValues == null) {
      singularValues = algebra.singularValues(lower);
    }
    return singularValues.clone();
  }

  /** Returns how many singular values stand above {@link Svd#tolerance}. */
  public int rank() {
    double[] values = singularValues();
    return (int) Arrays.stream(values).filter(value -> value > tolerance * values[0]).count();
  }

  /** Returns σ₁/σₙ, which is infinite for a rank-deficient basis. */
  public double conditionNumber() {
    double[] values = singularValues();
    return rank() < values.length
        ? Double.POSITIVE_INFINITY
        : values[0] / values[values.length - 1];
  }
}
