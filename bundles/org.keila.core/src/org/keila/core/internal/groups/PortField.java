package org.keila.core.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.keila.core.pattern.Pattern;
import org.keila.numerics.Complex;

/**
 * A port's pattern without its position factor, in directions that are the same for all ports in
 * their own frames. It is NaN where the data does not reach.
 */
final class PortField {
  /** The real and imaginary parts, each times the root of its direction's weight. */
  private final double[] parts;

  private final int width;

  PortField(Pattern pattern, double[] measure, double sign) {
    parts = pattern.field().asRow().toArray();
    width = 2 * pattern.directions().components();
    for (int part = 0; part < parts.length; part++) {
      parts[part] *= sign * Math.sqrt(measure[part / width]);
    }
  }

  private PortField(double[] parts, int width) {
    this.parts = parts;
    this.width = width;
  }

  /**
   * Returns the mean of some fields, each times its factor, over those that have data in each
   * direction.
   */
  static PortField mean(List<PortField> fields, IntFunction<Complex> factor) {
    double[] sum = new double[fields.get(0).parts.length];
    int[] counts = new int[sum.length / 2];
    for (int n = 0; n < fields.size(); n++) {
      double[] own = fields.get(n).parts;
      Complex by = factor.apply(n);
      for (int i = 0; i < sum.length; i += 2) {
        if (!Double.isNaN(own[i])) {
          sum[i] += by.re() * own[i] - by.im() * own[i + 1];
          sum[i + 1] += by.re() * own[i + 1] + by.im() * own[i];
          counts[i / 2]++;
        }
      }
    }
    Arrays.setAll(sum, i -> sum[i] / counts[i / 2]);
    return new PortField(sum, fields.get(0).width);
  }

  double norm() {
    double sum = 0;
    for (double part : parts) {
      sum += Double.isNaN(part) ? 0 : part * part;
    }
    return Math.sqrt(sum);
  }

  /**
   * Two fields, where both have data.
   *
   * @param correlation complex, and of magnitude 1 if they differ by a factor
   * @param polarisation 1 if they are polarised alike in every direction, however their levels and
   *     phases ripple; 0 if they are orthogonal
   */
  record Likeness(Complex correlation, double polarisation) {}

  Likeness against(PortField other) {
    double re = 0;
    double im = 0;
    double mine = 0;
    double theirs = 0;
    double aligned = 0;
    double most = 0;
    for (int start = 0; start < parts.length; start += width) {
      if (Double.isNaN(parts[start] + other.parts[start])) {
        continue;
      }
      double hereRe = 0;
      double hereIm = 0;
      double first = 0;
      double second = 0;
      for (int i = start; i < start + width; i += 2) {
        hereRe += parts[i] * other.parts[i] + parts[i + 1] * other.parts[i + 1];
        hereIm += parts[i + 1] * other.parts[i] - parts[i] * other.parts[i + 1];
        first += parts[i] * parts[i] + parts[i + 1] * parts[i + 1];
        second += other.parts[i] * other.parts[i] + other.parts[i + 1] * other.parts[i + 1];
      }
      re += hereRe;
      im += hereIm;
      mine += first;
      theirs += second;
      aligned += Math.sqrt(hereRe * hereRe + hereIm * hereIm);
      most += Math.sqrt(first * second);
    }
    return most > 0
        ? new Likeness(new Complex(re, im).times(1 / Math.sqrt(mine * theirs)), aligned / most)
        : new Likeness(Complex.ZERO, 0);
  }
}
