package org.keila.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * An evenly spaced row as a polynomial: its array factor is Σ aₙ·zⁿ with z = exp(jkd·sin θ), and
 * element 1 holds the constant term.
 */
public final class Schelkunoff {
  private Schelkunoff() {}

  /** Returns the z of a direction, in degrees from broadside. */
  public static Complex zeroAt(double degrees, double spacingWavelengths) {
    return Complex.phasor(2 * Math.PI * spacingWavelengths * Math.sin(Math.toRadians(degrees)));
  }

  /**
   * Returns the coefficients of Π(z − zᵢ), scaled so that the strongest has magnitude 1.
   *
   * <p>Multiplying the factors out loses every digit by some 60 zeros. Instead the product is
   * sampled round the unit circle and transformed back, so the error stays at rounding level
   * against the peak of the pattern.
   */
  public static Feed feed(List<Complex> zeros) {
    int count = zeros.size() + 1;
    ComplexVector circle = ComplexVector.of(count, k -> Complex.phasor(2 * Math.PI * k / count));
    // Magnitudes are kept as logarithms, since a long product leaves the range of a double.
    double[] logarithms = new double[count];
    double[] phases = new double[count];
    for (int k = 0; k < count; k++) {
      for (Complex zero : zeros) {
        Complex factor = circle.get(k).minus(zero);
        logarithms[k] += Math.log(factor.abs());
        phases[k] += factor.arg();
      }
    }
    double peak = Arrays.stream(logarithms).max().orElseThrow();
    ComplexVector samples =
        ComplexVector.of(count, k -> Complex.polar(Math.exp(logarithms[k] - peak), phases[k]));
    ComplexVector waves =
        ComplexVector.of(
            count,
            n ->
                samples.inner(
                    ComplexVector.of(count, k -> circle.get((int) ((long) n * k % count)))));
    return new Feed(waves.times(1 / waves.maxAbs()));
  }

  /**
   * Returns the zeros of a feed by rising phase: the eigenvalues of its companion matrix. Idle
   * elements at either end only shift the row, and give no zero.
   */
  public static List<Complex> zeros(Feed feed) {
    ComplexVector waves = driven(feed);
    int degree = waves.size() - 1;
    if (degree < 1) {
      return List.of();
    }
    ComplexMatrix companion =
        ComplexMatrix.of(
            degree,
            degree,
            (r, c) ->
                r == 0
                    ? waves.get(degree - 1 - c).over(waves.get(degree)).negate()
                    : Complex.real(r == c + 1 ? 1 : 0));
    return companion.eigen().values().toList().stream()
        .sorted(Comparator.comparingDouble(Complex::arg))
        .toList();
  }

  /**
   * Returns how far a computed zero may lie from a true one, to first order: (|p(z)| + rounding)
   * over |p′(z)|. It is large for a repeated zero, which rounding splits into a ring.
   */
  public static double uncertainty(Feed feed, Complex zero) {
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    double size = 0;
    ComplexVector waves = driven(feed);
    for (int n = waves.size() - 1; n >= 0; n--) {
      slope = slope.times(zero).plus(value);
      value = value.times(zero).plus(waves.get(n));
      size = size * zero.abs() + waves.get(n).abs();
    }
    return (value.abs() + Math.ulp(1.0) * size) / slope.abs();
  }

  private static ComplexVector driven(Feed feed) {
    ComplexVector waves = feed.waves();
    double idle = Math.ulp(1.0) * waves.maxAbs();
    int[] driven =
        IntStream.range(0, waves.size()).filter(n -> waves.get(n).abs() > idle).toArray();
    return driven.length == 0
        ? ComplexVector.of()
        : waves.select(IntStream.rangeClosed(driven[0], driven[driven.length - 1]).toArray());
  }
}
