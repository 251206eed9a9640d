package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;

/** A series projected on the plane. */
final class Trace {
  private final Series series;
  private final Plane plane;
  private final Axis vertical;
  private final double[] us;
  private final double[] vs;

  Trace(Series series, Plane plane, Axis vertical) {
    this.series = series;
    this.plane = plane;
    this.vertical = vertical;
    us = each(series, i -> plane.u(series.x(i), series.y(i)));
    vs = each(series, i -> plane.v(series.x(i), series.y(i)));
  }

  /** Returns one number for each sample of a series. */
  static double[] each(Series series, IntToDoubleFunction value) {
    double[] values = new double[series.size()];
    Arrays.setAll(values, value);
    return values;
  }

  /** Returns the value that stems stand on: zero, which in decibels is −∞. */
  static double foot(Axis axis) {
    return axis.isLevel() ? Double.NEGATIVE_INFINITY : 0;
  }

  Series series() {
    return series;
  }

  boolean isGap(int index) {
    return Double.isNaN(us[index]) || Double.isNaN(vs[index]);
  }

  double column(Frame frame, int index) {
    return frame.column(us[index]);
  }

  double row(Frame frame, int index) {
    return frame.row(vs[index]);
  }

  double stride(Frame frame, int index) {
    return plane.stride(frame, series.x(index), us[index]);
  }

  /** Draws the areas and lines. The caller clips them to the frame. */
  void paintLines(Graphics2D g, Frame frame, Pen pen) {
    switch (series.style()) {
      case POINTS -> {}
      case STEMS -> paintStems(g, frame, pen);
      case BAND -> pen.fill(g, areaTo(frame, series::lower));
      case LIMIT -> {
        pen.fill(g, areaTo(frame, i -> Double.POSITIVE_INFINITY));
        new Outline(this, frame).paint(g, pen);
      }
      default -> new Outline(this, frame).paint(g, pen);
    }
  }

  /** Draws the symbols, and a dot for each sample that has no neighbour to be joined to. */
  void paintSymbols(Graphics2D g, Frame frame, Pen pen) {
    boolean all = Pen.hasSymbols(series.style());
    List<Integer> shown = distinct(frame, i -> all || isAlone(i));
    double room = frame.area().getWidth() / Math.max(1, shown.size());
    if (series.style() == Series.Style.LINE_AND_POINTS && room < 3) {
      shown.removeIf(i -> !isAlone(i));
    }
    double size =
        Math.max(0.4, Math.min(series.style() == Series.Style.POINTS ? 1.3 : 1, room / 10));
    for (int i : shown) {
      pen.dot(g, column(frame, i), row(frame, i), size);
    }
  }

  private boolean isAlone(int index) {
    return (index == 0 || isGap(index - 1)) && (index == us.length - 1 || isGap(index + 1));
  }

  /** Returns the wanted samples within the frame, but only one for each square of two pixels. */
  private List<Integer> distinct(Frame frame, IntPredicate wanted) {
    Rectangle2D area = frame.area();
    int across = (int) area.getWidth() / 2 + 2;
    BitSet taken = new BitSet();
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < us.length; i++) {
      if (wanted.test(i) && frame.shows(column(frame, i), row(frame, i))) {
        int square =
            (int) (row(frame, i) - area.getY()) / 2 * across
                + (int) (column(frame, i) - area.getX()) / 2;
        if (!taken.get(square)) {
          taken.set(square);
          shown.add(i);
        }
      }
    }
    return shown;
  }

  private void paintStems(Graphics2D g, Frame frame, Pen pen) {
    double foot = foot(vertical);
    Pen solid = new Pen(pen.style(), pen.colour(), 1.2f, 0);
    for (int[] run : new Outline(this, frame).runs()) {
      for (int i : run) {
        double x = series.x(i);
        solid.draw(
            g,
            new Line2D.Double(
                column(frame, i),
                row(frame, i),
                frame.column(plane.u(x, foot)),
                frame.row(plane.v(x, foot))));
      }
    }
  }

  /** Returns the area between the trace and another edge, which is given as values of y. */
  private Path2D areaTo(Frame frame, IntToDoubleFunction edge) {
    double[] xs = each(series, series::x);
    double[] others = each(series, i -> isGap(i) ? Double.NaN : edge.applyAsDouble(i));
    double[] own = each(series, i -> Double.isNaN(others[i]) ? Double.NaN : series.y(i));
    Outline near = new Outline(new Trace(Series.line("", xs, own), plane, vertical), frame);
    Outline far = new Outline(new Trace(Series.line("", xs, others), plane, vertical), frame);
    return near.areaTo(far);
  }

  /** Returns the sample that is drawn nearest to a pixel, or −1 if none is in the frame. */
  int nearest(Frame frame, double column, double row) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < us.length; i++) {
      double across = column(frame, i) - column;
      if (across * across < least) {
        double down = shownRow(frame, i) - row;
        double distance = across * across + down * down;
        if (distance < least && frame.shows(column + across, row + down)) {
          least = distance;
          best = i;
        }
      }
    }
    return best;
  }

  /** Returns the row of a sample. One under the frame, such as a deep null, is on its edge. */
  double shownRow(Frame frame, int index) {
    return Math.min(row(frame, index), frame.area().getMaxY());
  }
}
