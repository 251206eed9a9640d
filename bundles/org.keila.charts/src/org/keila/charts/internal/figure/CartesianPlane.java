package org.keila.charts.internal.figure;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/** x across and y up, each linear or logarithmic. */
final class CartesianPlane implements Plane {
  /** A greater step of phase is a wrap. One near 180° is real, as at a null. */
  private static final double WRAP_DEGREES = 270;

  private final Ruler across;
  private final Ruler up;
  private final Window home;

  CartesianPlane(XyChart chart) {
    across = new Ruler(chart.x());
    up = new Ruler(chart.y());
    List<double[]> us = new ArrayList<>();
    for (Series series : chart.series()) {
      us.add(Trace.each(series, i -> across.toPlane(series.x(i))));
    }
    boolean symbols = chart.series().stream().anyMatch(series -> Pen.hasSymbols(series.style()));
    Span u = across.fit(us, symbols ? 0.04 : 0);
    home = new Window(u, up.fit(heights(chart, u), 0.04));
  }

  /** Returns the v of what lies within a range of u, as the rest should not stretch the axis. */
  private List<double[]> heights(XyChart chart, Span u) {
    List<double[]> vs = new ArrayList<>();
    for (Series series : chart.series()) {
      IntPredicate shown = i -> Math.abs(u.shareOf(across.toPlane(series.x(i))) - 0.5) <= 0.5001;
      boolean whole = series.size() < 20;
      vs.add(
          Trace.each(series, i -> whole || shown.test(i) ? up.toPlane(series.y(i)) : Double.NaN));
      if (series.style() == Series.Style.BAND) {
        vs.add(
            Trace.each(
                series, i -> whole || shown.test(i) ? up.toPlane(series.lower(i)) : Double.NaN));
      } else if (series.style() == Series.Style.STEMS) {
        vs.add(new double[] {up.toPlane(Trace.foot(chart.y()))});
      }
    }
    return vs;
  }

  @Override
  public double u(double x, double y) {
    return across.toPlane(x);
  }

  @Override
  public double v(double x, double y) {
    return up.toPlane(y);
  }

  @Override
  public Point2D values(double u, double v) {
    return new Point2D.Double(across.fromPlane(u), up.fromPlane(v));
  }

  /**
   * Breaks a line of phases where it wraps, since the stroke across the chart would mean nothing.
   */
  @Override
  public Series completed(Series series) {
    if (!up.axis().isPhase() || series.style() != Series.Style.LINE) {
      return series;
    }
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < series.size(); i++) {
      if (i > 0 && Math.abs(series.y(i) - series.y(i - 1)) > WRAP_DEGREES) {
        x.add(Double.NaN);
        y.add(Double.NaN);
      }
      x.add(series.x(i));
      y.add(series.y(i));
    }
    return Series.line(series.name(), x.build().toArray(), y.build().toArray());
  }

  @Override
  public Window home() {
    return home;
  }

  @Override
  public Optional<Axes> axes() {
    return Optional.of(new Axes(across, up));
  }

  @Override
  public String text(double x, double y) {
    return across.named(x) + ", " + up.text(y);
  }
}
