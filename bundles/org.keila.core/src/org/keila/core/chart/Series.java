package org.keila.core.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** A named trace. The renderer picks its colour and dashes from its place in the chart. */
public final class Series {
  /** How a trace is drawn. */
  public enum Style {
    LINE,
    /** A line that the others are compared with, such as a target. */
    REFERENCE,
    POINTS,
    LINE_AND_POINTS,
    /** Points on stalks from the x axis. */
    STEMS,
    /** The area between {@link Series#lower} and {@link Series#y}. */
    BAND,
    /** A mask that the others should stay under. */
    LIMIT
  }

  private final String name;
  private final Style style;
  private final double[] x;
  private final double[] y;
  private final double[] lower;

  private Series(String name, Style style, double[] x, double[] y, double[] lower) {
    if (x.length != y.length || x.length != lower.length) {
      throw new IllegalArgumentException(
          "The series " + name + " has " + x.length + " values of x and " + y.length + " of y");
    }
    this.name = name;
    this.style = style;
    this.x = x;
    this.y = y;
    this.lower = lower;
  }

  public static Series line(String name, double[] x, double[] y) {
    double[] values = y.clone();
    return new Series(name, Style.LINE, x.clone(), values, values);
  }

  public static Series band(String name, double[] x, double[] lower, double[] upper) {
    return new Series(name, Style.BAND, x.clone(), upper.clone(), lower.clone());
  }

  /** Returns points at x = 1, 2, and so on: one an element. */
  public static Series perElement(String name, double[] y) {
    return line(name, IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y)
        .as(Style.LINE_AND_POINTS);
  }

  /** Returns a line through points of the complex plane. */
  public static Series locus(String name, ComplexVector points) {
    return line(name, points.mapToDouble(Complex::re), points.mapToDouble(Complex::im));
  }

  public Series as(Style other) {
    return new Series(name, other, x, y, lower);
  }

  public Series named(String other) {
    return new Series(other, style, x, y, lower);
  }

  /** Returns shares from 0 to 1 as per cent. */
  public Series inPercent() {
    return new Series(name, style, x, percent(y), percent(lower));
  }

  private static double[] percent(double[] shares) {
    return Arrays.stream(shares).map(share -> 100 * share).toArray();
  }

  /**
   * Returns phases in degrees with whole turns added, so that no step exceeds 180°. The one nearest
   * x = 0 lies within ±180°.
   */
  public Series unwrapped() {
    double[] degrees = y.clone();
    int anchor = -1;
    double before = 0;
    for (int i = 0; i < degrees.length; i++) {
      if (Double.isFinite(degrees[i])) {
        degrees[i] = before + Math.IEEEremainder(degrees[i] - before, 360);
        before = degrees[i];
        anchor = anchor < 0 || Math.abs(x[i]) < Math.abs(x[anchor]) ? i : anchor;
      }
    }
    double turns = anchor < 0 ? 0 : 360 * Math.rint(degrees[anchor] / 360);
    Arrays.setAll(degrees, i -> degrees[i] - turns);
    return new Series(name, style, x, degrees, degrees);
  }

  public String name() {
    return name;
  }

  public Style style() {
    return style;
  }

  public int size() {
    return x.length;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  /** Returns the lower edge of a band, or y for any other series. */
  public double lower(int index) {
    return lower[index];
  }
}
