package org.keila.core.pattern;

import org.keila.core.units.Decibels;

/** The correlation k of two patterns, from 0 to 1, and the forms that spread out values near 1. */
public record Correlation(double value) {
  /** Returns k/(1 − k): 49 for 0.98, and 99 for 0.99. */
  public double ratio() {
    return value / (1 - value);
  }

  /** Returns 10·log₁₀ of {@link #ratio}. */
  public double ratioDb() {
    return Decibels.ofPower(ratio());
  }

  /** Returns √(1 − k²), the share of one pattern's amplitude that the other cannot explain. */
  public double anticorrelation() {
    return Math.sqrt((1 - value) * (1 + value));
  }
}
