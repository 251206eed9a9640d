package org.keila.charts.internal.figure;

/** A range of one coordinate of the plane, from its lower end to its higher. */
public record Span(double low, double high) {
  static Span between(double one, double other) {
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  public double length() {
    return high - low;
  }

  double middle() {
    return at(0.5);
  }

  /** Returns the value at a share of the way from the low end. */
  double at(double share) {
    return low + share * length();
  }

  double shareOf(double value) {
    return (value - low) / length();
  }

  Span scaled(double factor, double fixed) {
    return new Span(fixed + factor * (low - fixed), fixed + factor * (high - fixed));
  }

  Span shifted(double by) {
    return new Span(low + by, high + by);
  }

  /** Tells whether doubles can still tell its pixels apart. */
  boolean isDrawable() {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return length() > Math.max(1e-11 * size, 1e-290) && size < 1e290;
  }
}
