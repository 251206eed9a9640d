package org.keila.matching;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The fewest samples that fix a sum of exponentials exp(jωu) over a range of u, and the way back to
 * the wanted values of u.
 *
 * <p>With c = ω·(half the range), the Chebyshev coefficients are Bessel functions J_n(c), which
 * fall under the rounding error once n passes c + 11·∛c. So many Chebyshev nodes therefore give
 * every other value by barycentric interpolation.
 */
final class BandLimitedAxis {
  private final double[] wanted;
  private final double[] samples;

  /** Takes the wanted values themselves as samples if they are fewer. */
  BandLimitedAxis(double[] wanted, double highestOmega) {
    this.wanted = wanted;
    DoubleSummaryStatistics range = Arrays.stream(wanted).summaryStatistics();
    double half = (range.getMax() - range.getMin()) / 2;
    double order = Math.ceil(highestOmega * half + 11 * Math.cbrt(highestOmega * half) + 4);
    samples =
        order + 1 < wanted.length
            ? IntStream.rangeClosed(0, (int) order)
                .mapToDouble(n -> range.getMin() + half * (1 - Math.cos(Math.PI * n / order)))
                .toArray()
            : wanted;
  }

  double[] samples() {
    return samples;
  }

  /** Returns the function at the wanted values, from its values at the samples. */
  double[] interpolate(double[] values) {
    if (samples.length == wanted.length) {
      return values;
    }
    double[] sums = new double[wanted.length];
    double[] weights = new double[wanted.length];
    for (int n = 0; n < samples.length; n++) {
      add(
          sums,
          weights,
          samples[n],
          (n % 2 == 0 ? 1 : -1) * (n == 0 || n == samples.length - 1 ? 0.5 : 1),
          values[n]);
    }
    // On a sample, the weight is infinite.
    Arrays.setAll(
        sums,
        i -> {
          int sample = Arrays.binarySearch(samples, wanted[i] + 0.0);
          return sample >= 0 ? values[sample] : sums[i] / weights[i];
        });
    return sums;
  }

  private void add(double[] sums, double[] weights, double sample, double weight, double value) {
    for (int i = 0; i < wanted.length; i++) {
      double share = weight / (wanted[i] - sample);
      sums[i] += share * value;
      weights[i] += share;
    }
  }
}
