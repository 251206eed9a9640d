package org.keila.synthesis;

import cern.colt.list.DoubleArrayList;
import cern.jet.stat.Descriptive;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.units.Decibels;
import org.keila.synthesis.internal.hardware.Quantiles;

/**
 * How the patterns of a {@link MonteCarlo} study vary. Powers are |E|², in the units of the
 * patterns.
 */
public final class Spread {

  private final double[] means;
  private final double[][] bands;
  private final double[] peaks;

  /** For each mask and trial, the largest power over its limit. */
  private final double[][] highest;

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
    return Quantiles.of(values).applyAsDouble(share);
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
    double[] found = quantiles.isEmpty() ? new double[0] : Quantiles.ofPowers(powers, quantiles);
    for (int q = 0; q < found.length; q++) {
      bands[q][direction] = found[q];
    }
  }

  /**
   * Takes what some trials reach in some directions: a row for each mask, and last one for the
   * peak.
   */
  void raise(int firstTrial, double[][] tops) {
    for (int row = 0; row < tops.length; row++) {
      double[] known = row < highest.length ? highest[row] : peaks;
      for (int i = 0; i < tops[row].length; i++) {
        known[firstTrial + i] = Math.max(known[firstTrial + i], tops[row][i]);
      }
    }
  }
}
