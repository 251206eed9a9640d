package org.keila.synthesis;

import org.keila.core.array.Feed;

/**
 * The feed that stays furthest under a mask, with the proof of how near the optimum it is.
 *
 * @param excessDb how far its pattern rises above the mask at worst; negative if it stays under
 * @param boundDb no feed within the same limits has a smaller excess: the value of the dual problem
 */
public record MaskOptimum(Feed feed, double excessDb, double boundDb) {
  public boolean meetsMask() {
    return excessDb <= 0;
  }

  /** Returns the duality gap: the most that any other feed could gain, in dB. */
  public double gapDb() {
    return excessDb > boundDb ? excessDb - boundDb : 0;
  }
}
