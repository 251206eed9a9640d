package org.keila.numerics;

import java.util.function.UnaryOperator;

/** Estimates the condition number of a lower-triangular matrix, in a few products of order n². */
final class Conditioning {
  private static final int ITERATIONS = 6;

  private Conditioning() {}

  /** Returns σ₁/σₙ from below, by power iteration on L·Lᴴ and on its inverse. */
  static double of(ComplexMatrix lower) {
    ComplexMatrix upper = lower.adjoint();
    double largest = dominant(lower.rows(), x -> lower.times(upper.times(x)));
    double inverse =
        dominant(lower.rows(), x -> substitute(upper, substitute(lower, x, true), false));
    return Math.sqrt(largest * inverse);
  }

  private static double dominant(int size, UnaryOperator<ComplexVector> operator) {
    // A chirp has a part along every mode of a symmetric array.
    ComplexVector x = ComplexVector.of(size, i -> Complex.phasor(0.7 * i * i + i));
    for (int i = 0; i < ITERATIONS; i++) {
      x = operator.apply(x.times(1 / x.norm()));
    }
    return x.norm();
  }

  /** Solves a triangular system, forwards for a lower one and backwards for an upper one. */
  private static ComplexVector substitute(
      ComplexMatrix triangle, ComplexVector right, boolean forwards) {
    int n = right.size();
    double[] conjugate = new double[2 * n];
    for (int step = 0; step < n; step++) {
      int r = forwards ? step : n - 1 - step;
      int from = forwards ? 0 : r + 1;
      Complex x =
          right
              .get(r)
              .minus(Kernels.inner(triangle.values, 2 * (r * n + from), conjugate, 2 * from, step))
              .over(triangle.get(r, r));
      conjugate[2 * r] = x.re();
      conjugate[2 * r + 1] = -x.im();
    }
    return new ComplexVector(conjugate).conjugate();
  }
}
