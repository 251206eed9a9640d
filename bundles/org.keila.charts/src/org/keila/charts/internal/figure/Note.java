package org.keila.charts.internal.figure;

/**
 * A marker or an annotation that the user has put on a chart.
 *
 * @param trace the series that it stays on when the data change, or empty for a fixed place
 * @param x its place, in the values of the chart
 * @param text what it says; if empty, it reads out its place
 */
public record Note(int panel, String trace, double x, double y, String text) {
  public Note saying(String other) {
    return new Note(panel, trace, x, y, other);
  }
}
