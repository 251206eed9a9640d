package org.keila.core.chart;

/** A labelled range of x that is shaded or, if it has no width, a vertical line. */
public record Mark(String label, double from, double to) {
  public static Mark at(String label, double x) {
    return new Mark(label, x, x);
  }
}
