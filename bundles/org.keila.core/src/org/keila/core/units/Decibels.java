package org.keila.core.units;

/** Converts ratios to and from decibels. A ratio of zero is −∞ dB. */
public final class Decibels {
  private Decibels() {}

  public static double ofPower(double ratio) {
    return 10 * Math.log10(ratio);
  }

  public static double ofAmplitude(double ratio) {
    return 20 * Math.log10(ratio);
  }

  public static double toPower(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  public static double toAmplitude(double decibels) {
    return Math.pow(10, decibels / 20);
  }
}
