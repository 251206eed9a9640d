package org.keila.simulation.internal.patch;

import java.util.Arrays;
import org.keila.numerics.Complex;

/**
 * Bessel functions of the first kind. The library has none of a complex argument, and none for all
 * orders at once at this speed.
 */
final class Bessel {
  private Bessel() {}

  /**
   * Returns J₀ near the positive real axis: by its power series, or beyond 12 by Hankel's
   * expansion.
   */
  static Complex zero(Complex z) {
    if (z.absSquared() < 144) {
      Complex ratio = z.times(z).times(-0.25);
      Complex term = Complex.ONE;
      Complex sum = term;
      for (int n = 1; term.absSquared() > 1e-26; n++) {
        term = term.times(ratio).times(1.0 / (n * n));
        sum = sum.plus(term);
      }
      return sum;
    }
    Complex step = z.reciprocal().times(new Complex(0, -0.125));
    Complex term = Complex.ONE;
    Complex outward = term;
    Complex inward = term;
    for (int n = 1; n < 20 && term.absSquared() > 1e-24; n++) {
      term = term.times(step).times((2.0 * n - 1) * (2 * n - 1) / n);
      outward = outward.plus(term);
      inward = n % 2 == 0 ? inward.plus(term) : inward.minus(term);
    }
    Complex wave = Complex.polar(Math.exp(-z.im()), z.re() - Math.PI / 4);
    return outward.times(wave).plus(inward.over(wave)).over(z.times(2 * Math.PI).sqrt());
  }

  /** Returns J₀ to J_(count − 1) of a positive number, by Miller's recurrence downwards. */
  static double[] orders(int count, double x) {
    int top = 2 * (int) ((Math.max(count, x) + 12 + 5 * Math.cbrt(x)) / 2 + 1);
    double[] values = new double[top + 2];
    values[top] = 1e-280;
    double sum = 0;
    for (int n = top; n > 0; n--) {
      values[n - 1] = 2 * n / x * values[n] - values[n + 1];
      sum += n % 2 == 0 ? 2 * values[n] : 0;
    }
    double scale = 1 / (sum + values[0]);
    return Arrays.stream(values, 0, count).map(value -> value * scale).toArray();
  }
}
