package org.keila.numerics.openblas;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeqrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesdd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesv;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zheevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_ztrtri;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas.LAPACK_ROW_MAJOR;

import java.util.Optional;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;
import org.keila.numerics.SingularMatrixException;
import org.keila.numerics.Svd;

/**
 * Factorisations. LAPACK stores by columns, so it reads the storage of A as Aᵀ; where the factors
 * of Aᵀ give those of A, that saves a transposition.
 */
final class Lapack {
  private Lapack() {}

  static ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b) {
    int n = a.rows();
    double[] factors = a.toArray();
    double[] x = b.toArray();
    if (LAPACKE_zgesv(LAPACK_ROW_MAJOR, n, b.columns(), factors, n, new int[n], x, b.columns())
        != 0) {
      throw new SingularMatrixException(n);
    }
    SingularMatrixException.checkPivots(factors, n);
    return ComplexMatrix.wrap(n, b.columns(), x);
  }

  /** Hᵀ = Uᴴ·U gives H = L·Lᴴ with L = Uᵀ. */
  static Optional<ComplexMatrix> cholesky(ComplexMatrix hermitian) {
    int n = hermitian.rows();
    double[] work = hermitian.toArray();
    return LAPACKE_zpotrf(LAPACK_COL_MAJOR, (byte) 'U', n, work, n) == 0
        ? Optional.of(lowerTriangle(work, n, n))
        : Optional.empty();
  }

  static ComplexMatrix invertLower(ComplexMatrix lower) {
    int n = lower.rows();
    double[] work = lower.toArray();
    check("ztrtri", LAPACKE_ztrtri(LAPACK_COL_MAJOR, (byte) 'U', (byte) 'N', n, work, n));
    return ComplexMatrix.wrap(n, n, work);
  }

  /** Aᵀ = Q·R gives A = Rᵀ·Qᵀ. */
  static ComplexMatrix triangularFactor(ComplexMatrix a) {
    double[] work = a.toArray();
    check(
        "zgeqrf",
        LAPACKE_zgeqrf(
            LAPACK_COL_MAJOR, a.columns(), a.rows(), work, a.columns(), new double[2 * a.rows()]));
    return lowerTriangle(work, a.rows(), a.columns());
  }

  static Svd svd(ComplexMatrix a) {
    int m = a.rows();
    int n = a.columns();
    int k = Math.min(m, n);
    double[] values = new double[k];
    double[] u = new double[2 * m * k];
    double[] vh = new double[2 * k * n];
    check(
        "zgesdd",
        LAPACKE_zgesdd(LAPACK_COL_MAJOR, (byte) 'S', n, m, a.toArray(), n, values, vh, n, u, k));
    return new Svd(ComplexMatrix.wrap(m, k, u), values, ComplexMatrix.wrap(k, n, vh).adjoint());
  }

  static double[] singularValues(ComplexMatrix a) {
    double[] values = new double[Math.min(a.rows(), a.columns())];
    check(
        "zgesdd",
        LAPACKE_zgesdd(
            LAPACK_COL_MAJOR,
            (byte) 'N',
            a.columns(),
            a.rows(),
            a.toArray(),
            a.columns(),
            values,
            new double[2],
            1,
            new double[2],
            1));
    return values;
  }

  static Eigensystem eigen(ComplexMatrix a) {
    int n = a.rows();
    double[] values = new double[2 * n];
    double[] vectors = new double[2 * n * n];
    check(
        "zgeev",
        LAPACKE_zgeev(
            LAPACK_ROW_MAJOR,
            (byte) 'N',
            (byte) 'V',
            n,
            a.toArray(),
            n,
            values,
            new double[2],
            n,
            vectors,
            n));
    return new Eigensystem(ComplexVector.wrap(values), ComplexMatrix.wrap(n, n, vectors));
  }

  /** Hᵀ = conj(H) has the conjugate eigenvectors, which come back one a row. */
  static Eigensystem hermitianEigen(ComplexMatrix hermitian) {
    int n = hermitian.rows();
    double[] values = new double[n];
    double[] vectors = hermitian.toArray();
    check(
        "zheevd", LAPACKE_zheevd(LAPACK_COL_MAJOR, (byte) 'V', (byte) 'U', n, vectors, n, values));
    return new Eigensystem(ComplexVector.real(values), ComplexMatrix.wrap(n, n, vectors).adjoint());
  }

  private static ComplexMatrix lowerTriangle(double[] rows, int size, int columns) {
    double[] triangle = new double[2 * size * size];
    for (int r = 0; r < size; r++) {
      System.arraycopy(rows, 2 * r * columns, triangle, 2 * r * size, 2 * (r + 1));
    }
    return ComplexMatrix.wrap(size, size, triangle);
  }

  private static void check(String routine, int info) {
    if (info != 0) {
      throw new ArithmeticException("LAPACK " + routine + " failed with info " + info);
    }
  }
}
