package org.keila.core.chart;

import java.util.List;
import java.util.stream.Stream;

/** Traces over two axes. */
public record XyChart(
    String id,
    String title,
    Projection projection,
    Axis x,
    Axis y,
    List<Series> series,
    List<Mark> marks)
    implements Chart, Gallery.View {
  /** What x and y mean. */
  public enum Projection {
    CARTESIAN,
    /** x is an angle in degrees, clockwise from the top, and y the radius. */
    POLAR,
    /** x and y are the parts of a reflection coefficient, over a grid of normalised impedance. */
    SMITH,
    /** x and y are the parts of a complex number, at equal scales, with the unit circle. */
    COMPLEX_PLANE
  }

  public XyChart {
    series = List.copyOf(series);
    marks = List.copyOf(marks);
  }

  /** Returns a Cartesian chart. */
  public static XyChart of(String id, String title, Axis x, Axis y, List<Series> series) {
    return new XyChart(id, title, Projection.CARTESIAN, x, y, series, List.of());
  }

  /**
   * Returns a chart of complex numbers, in the {@code SMITH} or {@code COMPLEX_PLANE} projection.
   */
  public static XyChart complex(
      String id, String title, Projection projection, List<Series> series) {
    return new XyChart(
        id, title, projection, Axis.of("Real", ""), Axis.of("Imaginary", ""), series, List.of());
  }

  /** Returns the same traces in another projection, under another id. */
  public XyChart as(String otherId, Projection other) {
    return new XyChart(otherId, title, other, x, y, series, marks);
  }

  public XyChart with(Mark mark) {
    return new XyChart(
        id,
        title,
        projection,
        x,
        y,
        series,
        Stream.concat(marks.stream(), Stream.of(mark)).toList());
  }

  public XyChart withX(Axis other) {
    return new XyChart(id, title, projection, other, y, series, marks);
  }
}
