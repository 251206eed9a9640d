package org.keila.synthesis;

import cern.colt.list.DoubleArrayList;
import cern.jet.stat.Descriptive;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.units.Decibels;

/**
 * How the patterns of a {@link MonteCarlo} study vary. Powers are |E|², in the units of the
 * patterns.
 */
public final class Spread {
  private static final int BIN_BITS = 10;

  final double[] means;
  final double[][] bands;
  final double[] peaks;

  /** For each mask and trial, the largest power over its limit. */
  final double[][] highest;

  Spread(int directions, int quantiles, int trials, int masks) {
    means = new double[directions];
    bands = new double[quantiles][directions];
    peaks = new double[trials];
    highest = new double[masks][trials];
  }

  /**
   * Returns the quantile of some values at a share from 0 to 1, interpolated between neighbours.
   */
  public static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return Descriptive.quantile(new DoubleArrayList(sorted), share);
  }

  /** Returns the mean power in each direction. */
  public double[] meanPowers() {
    return means.clone();
  }

  /**
   * Returns the power in each direction at one of the quantiles that were asked for, by its index.
   */
  public double[] quantilePowers(int index) {
    return bands[index].clone();
  }

  /** Returns the peak power of each trial. */
  public double[] peakPowers() {
    return peaks.clone();
  }

  /**
   * Returns how far each trial rises above one of the masks, set against that trial's own peak, in
   * dB. A trial in which every element failed is taken to lie at its peak everywhere: 0 dB.
   */
  public double[] excessDb(int mask) {
    return IntStream.range(0, peaks.length)
        .mapToDouble(
            trial -> peaks[trial] == 0 ? 0 : Decibels.ofPower(highest[mask][trial] / peaks[trial]))
        .toArray();
  }

  /** Returns the share of the trials that have a beam and stay under one of the masks. */
  public double yieldOf(int mask) {
    return IntStream.range(0, peaks.length)
            .filter(trial -> peaks[trial] > 0 && highest[mask][trial] <= peaks[trial])
            .count()
        / (double) peaks.length;
  }

  /** Takes the powers of all trials in one direction. */
  void setDirection(int direction, double[] powers, List<Double> quantiles) {
    means[direction] = Descriptive.mean(new DoubleArrayList(powers));
    // The bits of powers rise with them, so counting them in bins leaves only a few to be sorted.
    long least = Long.MAX_VALUE;
    long most = 0;
    for (double power : powers) {
      least = Math.min(least, bits(power));
      most = Math.max(most, bits(power));
    }
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - BIN_BITS);
    int[] starts = new int[(1 << BIN_BITS) + 1];
    for (double power : powers) {
      starts[(int) ((bits(power) - least) >> shift) + 1]++;
    }
    for (int bin = 1; bin < starts.length; bin++) {
      starts[bin] += starts[bin - 1];
    }
    int[] ends = starts.clone();
    double[] binned = new double[powers.length];
    for (double power : powers) {
      binned[ends[(int) ((bits(power) - least) >> shift)]++] = power;
    }
    for (int q = 0; q < quantiles.size(); q++) {
      double rank = quantiles.get(q) * (powers.length - 1);
      int[] beside = {(int) rank, (int) Math.ceil(rank)};
      for (int index : beside) {
        int bin = (int) ((bits(binned[index]) - least) >> shift);
        Arrays.sort(binned, starts[bin], ends[bin]);
      }
      bands[q][direction] =
          binned[beside[0]] + (rank - beside[0]) * (binned[beside[1]] - binned[beside[0]]);
    }
  }

  private static long bits(double power) {
    return Double.doubleToRawLongBits(power) & Long.MAX_VALUE;
  }
}
