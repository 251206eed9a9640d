package org.keila.charts.internal.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keila.core.chart.Axis;
import org.keila.core.units.Numbers;

/** Lays the values of an axis along a coordinate of the plane, and finds its range and ticks. */
record Ruler(Axis axis) {
  /** A labelled place on the plane. */
  record Tick(double at, String label) {}

  /** A level this far under the peak is a zero with rounding errors, and stretches no axis. */
  private static final double ROUNDING_DB = 180;

  /** Ranges beyond this, or under its inverse, would overflow on their way to pixels. */
  private static final double LARGEST = 1e200;

  private static final double[] ANGLE_STEPS = {10, 15, 30, 45, 90, 180, 360, 720};

  boolean isLogarithmic() {
    return axis.scale() == Axis.Scale.LOGARITHMIC;
  }

  double toPlane(double value) {
    return isLogarithmic() ? Math.log10(value) : value;
  }

  double fromPlane(double place) {
    return isLogarithmic() ? Math.pow(10, place) : place;
  }

  /**
   * Returns the range to show: the axis's own ends where it has them, and else those of the data.
   *
   * @param places the data, on the plane
   * @param margin the share of the range to leave free beyond the data
   */
  Span fit(List<double[]> places, double margin) {
    Span all = extent(places, Double.NEGATIVE_INFINITY);
    Span data = axis.isLevel() ? extent(places, all.high() - ROUNDING_DB) : all;
    double min = toPlane(axis.min());
    double max = toPlane(axis.max());
    boolean fixedLow = Math.abs(min) < LARGEST;
    boolean fixedHigh = Math.abs(max) < LARGEST;
    if (fixedLow && fixedHigh) {
      return opened(Span.between(min, max));
    }
    double low = fixedLow ? min : fixedHigh ? Math.min(data.low(), max) : data.low();
    double high = fixedHigh ? max : Math.max(data.high(), low);
    Span open = opened(new Span(low, high));
    double free = margin * open.length();
    return new Span(fixedLow ? min : open.low() - free, fixedHigh ? max : open.high() + free);
  }

  private static Span extent(List<double[]> places, double floor) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] values : places) {
      for (double value : values) {
        if (Math.abs(value) < LARGEST && value >= floor) {
          low = value < low ? value : low;
          high = value > high ? value : high;
        }
      }
    }
    return low <= high ? new Span(low, high) : new Span(0, 0);
  }

  /** Widens a range that is one value but for rounding. */
  private Span opened(Span span) {
    boolean absolute = axis.isLevel() || axis.isAngle() || axis.scale() != Axis.Scale.LINEAR;
    double size = Math.abs(span.middle());
    if (span.length() > Math.max(1e-9 * size, absolute ? 1e-6 : 1 / LARGEST)) {
      return span;
    }
    double half = absolute || size < 1 / LARGEST ? Math.max(1, 1e-6 * size) : size / 10;
    return new Span(span.middle() - half, span.middle() + half);
  }

  /** Returns ticks for an upright axis of a length in pixels. */
  List<Tick> upright(Span span, double pixels) {
    return ticks(span, Math.max(2.5, pixels / (pixels < 200 ? 26 : 36)));
  }

  /** Returns ticks for a level axis of a length in pixels, with room between their labels. */
  List<Tick> across(Span span, double pixels) {
    double room = axis.scale() == Axis.Scale.WHOLE ? 26 : pixels < 300 ? 36 : 56;
    double widest = widest(ticks(span, Math.max(2, pixels / room)));
    return ticks(span, Math.max(2, pixels / Math.max(room, widest + 16)));
  }

  static double widest(List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> Lettering.width(tick.label(), Lettering.PLAIN))
        .max()
        .orElse(0);
  }

  /** Returns round values within a range, in at most so many steps. */
  List<Tick> ticks(Span span, double steps) {
    if (isLogarithmic() && span.length() >= 1) {
      return decades(span, steps);
    }
    double low = fromPlane(span.low());
    double high = fromPlane(span.high());
    if (!new Span(low, high).isDrawable()) {
      return List.of();
    }
    BigDecimal step = step((high - low) / steps);
    double size = Math.max(Math.abs(low), Math.abs(high));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long n = (long) Math.ceil(low / step.doubleValue() - 1e-9); n <= last; n++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(n));
      String label = size >= 1e7 || size < 1e-4 ? exponential(value) : value.toPlainString();
      ticks.add(new Tick(toPlane(value.doubleValue()), Lettering.number(label)));
    }
    return ticks;
  }

  /** Returns the least round step that is no finer than given. */
  private BigDecimal step(double finest) {
    if (axis.isAngle() && finest > 5 && finest <= 720) {
      return BigDecimal.valueOf(
          (long) Arrays.stream(ANGLE_STEPS).filter(step -> step >= finest).min().orElseThrow());
    }
    double least = axis.scale() == Axis.Scale.WHOLE ? Math.max(1, finest) : finest;
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent) - 1e-9;
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
  }

  private static List<Tick> decades(Span span, double steps) {
    int stride = (int) Math.ceil(span.length() / steps);
    int[] digits =
        span.length() * 3.4 <= steps || span.length() < 2 ? new int[] {1, 2, 5} : new int[] {1};
    boolean plain = span.low() > -4 && span.high() < 5;
    List<Tick> ticks = new ArrayList<>();
    int first = Math.floorDiv((int) Math.max(-400, Math.floor(span.low())), stride) * stride;
    for (long exponent = first; exponent <= Math.min(400, span.high() + 1e-9); exponent += stride) {
      for (int digit : digits) {
        double at = exponent + Math.log10(digit);
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen((int) exponent);
        if (at >= span.low() - 1e-9 && at <= span.high() + 1e-9) {
          ticks.add(new Tick(at, plain ? value.toPlainString() : exponential(value)));
        }
      }
    }
    return ticks;
  }

  /** Writes a number such as 2.5×10⁻⁶. */
  private static String exponential(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    String leading = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
    StringBuilder text = new StringBuilder(leading.equals("1") ? "10" : leading + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }

  /** Writes a value with its unit, as the cursor reads it out. */
  String text(double value) {
    String number =
        axis.isLevel()
            ? Numbers.fixed(value, 2)
            : Numbers.significant(value, axis.isAngle() ? 5 : 7);
    return Lettering.number(number.replace("inf", "∞"))
        + (axis.unit().isEmpty() || axis.isAngle() ? "" : " ")
        + axis.unit();
  }

  /** Writes a value so that it can be told from the others of a read-out. */
  String named(double value) {
    return axis.unit().isEmpty() ? (axis.label() + " " + text(value)).strip() : text(value);
  }
}
