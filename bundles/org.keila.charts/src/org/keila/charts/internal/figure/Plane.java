package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/** A projection of the values of a chart on the plane, with the grid that belongs to it. */
interface Plane {
  static Plane of(XyChart chart) {
    return switch (chart.projection()) {
      case CARTESIAN -> new CartesianPlane(chart);
      case POLAR -> new PolarPlane(chart);
      case SMITH, COMPLEX_PLANE -> new ComplexPlane(chart);
    };
  }

  double u(double x, double y);

  double v(double x, double y);

  /** Returns the values (x, y) at a place. */
  Point2D values(double u, double v);

  /** Returns the window that shows the whole chart. */
  Window home();

  /** Returns the axes along the frame, which a round chart has not. */
  Optional<Axes> axes();

  /** Returns a series as it is drawn in this projection. */
  default Series completed(Series series) {
    return series;
  }

  /** Returns a number that grows by one for each pixel along a trace's x. */
  default double stride(Frame frame, double x, double u) {
    return Math.max(frame.area().getX() - 4, Math.min(frame.area().getMaxX() + 4, frame.column(u)));
  }

  /** Draws whatever lies under the traces, beyond the grid of the axes. */
  default void paintGrid(Graphics2D g, Frame frame, Theme theme) {}

  /** Draws the labels that lie among the traces. */
  default void paintLabels(Graphics2D g, Frame frame, Theme theme) {}

  /** Draws a mark, if no axis of JFreeChart's does. */
  default void paintMark(Graphics2D g, Frame frame, Mark mark, Pen pen) {}

  /** Reads out a point. */
  String text(double x, double y);
}
