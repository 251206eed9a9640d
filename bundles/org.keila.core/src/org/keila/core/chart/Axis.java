package org.keila.core.chart;

import java.util.Locale;

/**
 * An axis of a chart.
 *
 * @param unit shown after the label; on an axis in "dB" the user can set the dynamic range
 * @param min the lower end, or NaN to fit the data
 * @param max the upper end, likewise
 */
public record Axis(String label, String unit, double min, double max, Scale scale) {
  /** How values are spread and ticked. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** Linear, with ticks at whole numbers only. */
    WHOLE
  }

  public static Axis of(String label, String unit) {
    return new Axis(label, unit, Double.NaN, Double.NaN, Scale.LINEAR);
  }

  /** Returns an axis over elements or ports, numbered from 1. */
  public static Axis counting(String label, int count) {
    return of(label, "").between(0.5, count + 0.5).with(Scale.WHOLE);
  }

  public Axis between(double lower, double upper) {
    return new Axis(label, unit, lower, upper, scale);
  }

  public Axis with(Scale other) {
    return new Axis(label, unit, min, max, other);
  }

  /** Tells whether the values are decibels of any kind, such as dB or dBi. */
  public boolean isLevel() {
    return unit.startsWith("dB");
  }

  /** Tells whether the values are phases in degrees, for which a whole turn makes no difference. */
  public boolean isPhase() {
    return isAngle() && label.toLowerCase(Locale.ROOT).contains("phase");
  }

  /** Tells whether the values are degrees. */
  public boolean isAngle() {
    return unit.equals("°");
  }

  /** Returns text such as "Level (dB)". */
  public String heading() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
