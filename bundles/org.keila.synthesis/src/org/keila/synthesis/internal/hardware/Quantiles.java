package org.keila.synthesis.internal.hardware;

import cern.colt.list.DoubleArrayList;
import cern.jet.stat.Descriptive;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Quantiles of many values, each interpolated between its two neighbours. */
public final class Quantiles {
  private static final int BIN_BITS = 10;

  /**
   * So many values show the range that the bins must cover. Those outside it go to the end bins.
   */
  private static final int SAMPLE = 128;

  private Quantiles() {}

  /** Sorts some values once, and returns their quantile at any share from 0 to 1. */
  public static DoubleUnaryOperator of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return share -> Descriptive.quantile(new DoubleArrayList(sorted), share);
  }

  /**
   * Returns a few quantiles of some powers. Their bits rise with them, so counting those in bins
   * leaves only a few powers to be sorted.
   */
  public static double[] ofPowers(double[] powers, List<Double> shares) {
    int[] starts = new int[(1 << BIN_BITS) + 1];
    short[] bins = bins(powers, starts);
    boolean[] wanted = new boolean[1 << BIN_BITS];
    for (double share : shares) {
      double rank = share * (powers.length - 1);
      wanted[binOf((int) rank, starts)] = true;
      wanted[binOf((int) Math.ceil(rank), starts)] = true;
    }
    // The bins that are not wanted are left out, so that the others close up.
    int[] places = new int[wanted.length + 1];
    for (int bin = 0; bin < wanted.length; bin++) {
      places[bin + 1] = places[bin] + (wanted[bin] ? starts[bin + 1] - starts[bin] : 0);
    }
    double[] picked = pick(powers, bins, wanted, places[wanted.length]);
    Arrays.sort(picked);
    double[] quantiles = new double[shares.size()];
    for (int q = 0; q < quantiles.length; q++) {
      double rank = shares.get(q) * (powers.length - 1);
      int bin = binOf((int) rank, starts);
      int below = places[bin] + (int) rank - starts[bin];
      double beyond = rank - (int) rank;
      quantiles[q] =
          beyond == 0
              ? picked[below]
              : picked[below] + beyond * (picked[below + 1] - picked[below]);
    }
    return quantiles;
  }

  /** Returns the bin of each power, and fills in the rank at which each bin begins. */
  private static short[] bins(double[] powers, int[] starts) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < Math.min(SAMPLE, powers.length); i++) {
      least = Math.min(least, bits(powers[i]));
      most = Math.max(most, bits(powers[i]));
    }
    int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(most - least) - BIN_BITS);
    short[] bins = new short[powers.length];
    for (int i = 0; i < bins.length; i++) {
      bins[i] =
          (short) Math.max(0, Math.min((1 << BIN_BITS) - 1, (bits(powers[i]) - least) >> shift));
      starts[bins[i] + 1]++;
    }
    for (int bin = 1; bin < starts.length; bin++) {
      starts[bin] += starts[bin - 1];
    }
    return bins;
  }

  private static int bits(double power) {
    return (int) (Double.doubleToRawLongBits(power) >> Integer.SIZE) & Integer.MAX_VALUE;
  }

  private static int binOf(int rank, int[] starts) {
    int bin = 0;
    for (int step = 1 << (BIN_BITS - 1); step > 0; step /= 2) {
      bin += starts[bin + step] <= rank ? step : 0;
    }
    return bin;
  }

  private static double[] pick(double[] powers, short[] bins, boolean[] wanted, int count) {
    double[] picked = new double[count];
    int next = 0;
    for (int i = 0; i < bins.length; i++) {
      if (wanted[bins[i]]) {
        picked[next++] = powers[i];
      }
    }
    return picked;
  }
}
