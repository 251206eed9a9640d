package org.keila.matching;

import java.util.stream.IntStream;

/**
 * The deepest dip in a port's reflection, and the band around it that stays under a threshold.
 *
 * @param hertz the sampled frequency of the least reflection
 * @param reflectionDb the reflection there
 * @param lowerHertz where the reflection crosses the threshold below it, interpolated in dB; NaN if
 *     the dip is not that deep, or the data ends first
 * @param upperHertz likewise above it
 */
public record Resonance(double hertz, double reflectionDb, double lowerHertz, double upperHertz) {
  /** Finds the resonance in the reflections at rising frequencies. */
  public static Resonance of(double[] hertz, double[] reflectionsDb, double thresholdDb) {
    int dip =
        IntStream.range(0, hertz.length)
            .reduce((i, j) -> reflectionsDb[j] < reflectionsDb[i] ? j : i)
            .orElseThrow();
    return new Resonance(
        hertz[dip],
        reflectionsDb[dip],
        edge(hertz, reflectionsDb, thresholdDb, dip, -1),
        edge(hertz, reflectionsDb, thresholdDb, dip, 1));
  }

  private static double edge(double[] hertz, double[] levels, double threshold, int dip, int way) {
    for (int in = dip;
        levels[in] <= threshold && in + way >= 0 && in + way < hertz.length;
        in += way) {
      int out = in + way;
      if (levels[out] > threshold) {
        return hertz[out]
            + (hertz[in] - hertz[out]) * (threshold - levels[out]) / (levels[in] - levels[out]);
      }
    }
    return Double.NaN;
  }

  /** Returns the width of the band; NaN unless both edges are known. */
  public double bandwidthHertz() {
    return upperHertz - lowerHertz;
  }

  /** Returns the width of the band over its centre. */
  public double relativeBandwidth() {
    return bandwidthHertz() / ((lowerHertz + upperHertz) / 2);
  }
}
