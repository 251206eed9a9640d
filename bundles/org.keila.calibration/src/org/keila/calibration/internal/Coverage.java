package org.keila.calibration.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.ComplexMatrix;

/** The best beam in each direction of a sector, and its gain. */
final class Coverage {
  private final double[] measure;
  private final double[] best;
  private final int[] servers;
  private final int[] rising;

  /**
   * Compares beams, each at unit power.
   *
   * @param feeds a row for each beam
   * @param measure what each direction of the patterns stands for
   */
  Coverage(ComplexMatrix feeds, PatternSet patterns, double[] measure) {
    this.measure = measure;
    best = new double[measure.length];
    servers = new int[measure.length];
    int components = patterns.directions().components();
    double[] fields = feeds.unitRows().times(patterns.fields()).toArray();
    for (int beam = 0; beam < feeds.rows(); beam++) {
      for (int i = 0; i < best.length; i++) {
        double power = 0;
        int first = 2 * components * (beam * best.length + i);
        for (int part = first; part < first + 2 * components; part++) {
          power += fields[part] * fields[part];
        }
        if (power > best[i]) {
          best[i] = power;
          servers[i] = beam;
        }
      }
    }
    rising =
        IntStream.range(0, best.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> best[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  /** Returns |E|² of the best beam in a direction. */
  double power(int direction) {
    return best[direction];
  }

  int server(int direction) {
    return servers[direction];
  }

  /** Returns the |E|² that a share of the sector does not pass. */
  double quantile(double share) {
    double left = share * Arrays.stream(measure).sum() * (1 - 1e-12);
    for (int i : rising) {
      left -= measure[i];
      if (left <= 0) {
        return best[i];
      }
    }
    return best[rising[rising.length - 1]];
  }

  /** Returns the share of the sector that each of so many beams serves. */
  double[] shares(int beams) {
    double[] shares = new double[beams];
    double whole = Arrays.stream(measure).sum();
    IntStream.range(0, best.length).forEach(i -> shares[servers[i]] += measure[i] / whole);
    return shares;
  }
}
