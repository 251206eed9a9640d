package org.keila.numerics;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** Products and triangular factorisations in plain Java, directly on interleaved storage. */
final class Kernels {
  private Kernels() {}

  /** Returns Σ aᵢ·conj(bᵢ) over {@code count} entries from the given array offsets. */
  static Complex inner(double[] a, int fromA, double[] b, int fromB, int count) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < 2 * count; i += 2) {
      re += a[fromA + i] * b[fromB + i] + a[fromA + i + 1] * b[fromB + i + 1];
      im += a[fromA + i + 1] * b[fromB + i] - a[fromA + i] * b[fromB + i + 1];
    }
    return new Complex(re, im);
  }

  /** Adds factor·x to y, over {@code count} entries from the given array offsets. */
  static void addScaled(Complex factor, double[] x, int fromX, double[] y, int fromY, int count) {
    double re = factor.re();
    double im = factor.im();
    for (int i = 0; i < 2 * count; i += 2) {
      double xr = x[fromX + i];
      double xi = x[fromX + i + 1];
      y[fromY + i] += re * xr - im * xi;
      y[fromY + i + 1] += re * xi + im * xr;
    }
  }

  /** Returns some of the {@code count} entries from an array offset on. */
  static double[] picked(double[] values, int from, int count, int[] indices) {
    double[] picked = new double[2 * indices.length];
    for (int i = 0; i < indices.length; i++) {
      int at = from + 2 * Objects.checkIndex(indices[i], count);
      picked[2 * i] = values[at];
      picked[2 * i + 1] = values[at + 1];
    }
    return picked;
  }

  /** Returns Aᵀ, with its imaginary parts times a sign. */
  static ComplexMatrix transposed(ComplexMatrix a, double sign) {
    int m = a.rows();
    int n = a.columns();
    double[] turned = new double[a.values.length];
    for (int r = 0; r < m; r++) {
      for (int c = 0; c < n; c++) {
        turned[2 * (c * m + r)] = a.values[2 * (r * n + c)];
        turned[2 * (c * m + r) + 1] = sign * a.values[2 * (r * n + c) + 1];
      }
    }
    return ComplexMatrix.wrap(n, m, turned);
  }

  static ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    a.require(a.columns() == b.rows(), "multiply", b);
    int n = b.columns();
    double[] product = ComplexMatrix.storage(a.rows(), n);
    for (int r = 0; r < a.rows(); r++) {
      for (int k = 0; k < a.columns(); k++) {
        Complex factor = a.get(r, k);
        if (factor.re() != 0 || factor.im() != 0) {
          addScaled(factor, b.values, 2 * k * n, product, 2 * r * n, n);
        }
      }
    }
    return ComplexMatrix.wrap(a.rows(), n, product);
  }

  /** Returns A·Bᴴ. */
  static ComplexMatrix innerProducts(ComplexMatrix a, ComplexMatrix b) {
    a.require(a.columns() == b.columns(), "multiply", b);
    int n = a.columns();
    return ComplexMatrix.of(
        a.rows(), b.rows(), (r, c) -> inner(a.values, 2 * r * n, b.values, 2 * c * n, n));
  }

  /** Returns the columns from {@code first} on, each times the root of its weight. */
  static ComplexMatrix weightedBlock(ComplexMatrix a, double[] weights, int first, int width) {
    ComplexMatrix block = a.block(0, first, a.rows(), width);
    double[] roots = new double[2 * width];
    Arrays.setAll(roots, i -> Math.sqrt(weights[first + i / 2]));
    for (int start = 0; start < block.values.length; start += roots.length) {
      for (int i = 0; i < roots.length; i++) {
        block.values[start + i] *= roots[i];
      }
    }
    return block;
  }

  /** Gaussian elimination with partial pivoting. */
  static ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b) {
    int n = a.rows();
    int m = b.columns();
    double[] lu = a.toArray();
    double[] x = b.toArray();
    for (int k = 0; k < n; k++) {
      int pivot = k;
      for (int r = k + 1; r < n; r++) {
        if (size(lu, r * n + k) > size(lu, pivot * n + k)) {
          pivot = r;
        }
      }
      swapRows(lu, k, pivot, n);
      swapRows(x, k, pivot, m);
      Complex scale = at(lu, k * n + k).reciprocal().negate();
      for (int r = k + 1; r < n; r++) {
        Complex factor = at(lu, r * n + k).times(scale);
        addScaled(factor, lu, 2 * (k * n + k), lu, 2 * (r * n + k), n - k);
        addScaled(factor, x, 2 * k * m, x, 2 * r * m, m);
      }
    }
    SingularMatrixException.checkPivots(lu, n);
    for (int k = n - 1; k >= 0; k--) {
      Complex scale = at(lu, k * n + k).reciprocal();
      for (int c = 0; c < m; c++) {
        put(x, k * m + c, at(x, k * m + c).times(scale));
      }
      for (int r = 0; r < k; r++) {
        addScaled(at(lu, r * n + k).negate(), x, 2 * k * m, x, 2 * r * m, m);
      }
    }
    return ComplexMatrix.wrap(n, m, x);
  }

  static Optional<ComplexMatrix> cholesky(ComplexMatrix h) {
    int n = h.rows();
    double[] l = ComplexMatrix.storage(n, n);
    for (int r = 0; r < n; r++) {
      for (int c = 0; c <= r; c++) {
        Complex rest = h.get(r, c).minus(inner(l, 2 * r * n, l, 2 * c * n, c));
        if (c < r) {
          put(l, r * n + c, rest.times(1 / l[2 * (c * n + c)]));
        } else if (rest.re() > 0) {
          l[2 * (r * n + r)] = Math.sqrt(rest.re());
        } else {
          return Optional.empty();
        }
      }
    }
    return Optional.of(ComplexMatrix.wrap(n, n, l));
  }

  /** Householder LQ: reflection k folds the tail of row k into its diagonal entry. */
  static ComplexMatrix triangularFactor(ComplexMatrix a) {
    int n = a.columns();
    double[] work = a.toArray();
    for (int k = 0; k < a.rows(); k++) {
      int tail = n - k;
      double[] v = Arrays.copyOfRange(work, 2 * (k * n + k), 2 * (k + 1) * n);
      double length = Math.sqrt(inner(v, 0, v, 0, tail).re());
      if (length == 0) {
        continue;
      }
      put(v, 0, at(v, 0).plus(Complex.polar(length, at(v, 0).arg())));
      double scale = -2 / inner(v, 0, v, 0, tail).re();
      for (int r = k; r < a.rows(); r++) {
        int from = 2 * (r * n + k);
        addScaled(inner(work, from, v, 0, tail).times(scale), v, 0, work, from, tail);
      }
    }
    return ComplexMatrix.of(
        a.rows(), a.rows(), (r, c) -> c <= r ? at(work, r * n + c) : Complex.ZERO);
  }

  private static Complex at(double[] values, int index) {
    return new Complex(values[2 * index], values[2 * index + 1]);
  }

  /** |re| + |im|, by which LAPACK too chooses a pivot. */
  static double size(double[] values, int index) {
    return Math.abs(values[2 * index]) + Math.abs(values[2 * index + 1]);
  }

  private static void put(double[] values, int index, Complex value) {
    values[2 * index] = value.re();
    values[2 * index + 1] = value.im();
  }

  private static void swapRows(double[] values, int first, int second, int columns) {
    for (int i = 0; first != second && i < 2 * columns; i++) {
      double held = values[2 * first * columns + i];
      values[2 * first * columns + i] = values[2 * second * columns + i];
      values[2 * second * columns + i] = held;
    }
  }
}
