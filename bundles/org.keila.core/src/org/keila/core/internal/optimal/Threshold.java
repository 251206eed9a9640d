package org.keila.core.internal.optimal;

import java.util.function.DoubleFunction;

/** Finds the least of an allowance, such as the width of a main lobe, with which a mask is met. */
public final class Threshold {
  private static final int MOST_TRIALS = 30;

  /** An allowance, how far the mask is then broken, and what else it gives. */
  public record Trial<T>(double allowance, double excessDb, T outcome) {
    public boolean meets() {
      return excessDb <= 0;
    }
  }

  private Threshold() {}

  /**
   * Narrows a bracket by the Illinois method, and returns its end that meets the mask.
   *
   * @param toleranceDb how far under the mask the answer may stay
   */
  public static <T> Trial<T> between(
      Trial<T> breaking, Trial<T> meeting, DoubleFunction<Trial<T>> attempt, double toleranceDb) {
    Trial<T> low = breaking;
    Trial<T> high = meeting;
    // The aim is the middle of the tolerance, so that a near miss on either side ends the search.
    double over = low.excessDb + toleranceDb / 2;
    double under = high.excessDb + toleranceDb / 2;
    int lastSide = 0;
    for (int count = 0;
        count < MOST_TRIALS
            && high.excessDb < -toleranceDb
            && high.allowance - low.allowance > 2e-4 * high.allowance;
        count++) {
      Trial<T> next =
          attempt.apply(low.allowance + (high.allowance - low.allowance) * over / (over - under));
      if (next.meets()) {
        high = next;
        under = next.excessDb + toleranceDb / 2;
        over /= lastSide > 0 ? 2 : 1;
        lastSide = 1;
      } else {
        low = next;
        over = next.excessDb + toleranceDb / 2;
        under /= lastSide < 0 ? 2 : 1;
        lastSide = -1;
      }
    }
    return high;
  }
}
