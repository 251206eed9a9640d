package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;

/** Complex numbers round the unit circle, over either a square grid or a Smith chart. */
final class ComplexPlane implements Plane {
  /** The normalised resistances and reactances that a Smith chart has lines for. */
  private static final double[] SMITH_LINES = {0.2, 0.5, 1, 2, 5};

  /**
   * Points beyond this magnitude are left outside at first, lest the unit circle shrink to a dot.
   */
  private static final double FARTHEST = 5;

  private final XyChart chart;
  private final boolean smith;
  private final Window home;

  ComplexPlane(XyChart chart) {
    this.chart = chart;
    smith = chart.projection() == XyChart.Projection.SMITH;
    home = new Window(range(chart.x(), Series::x), range(chart.y(), Series::y));
  }

  /** Returns the range of one part that holds the unit circle and the data. */
  private Span range(Axis axis, ToDoubleBiFunction<Series, Integer> part) {
    List<double[]> values = new ArrayList<>(List.of(new double[] {-1, 1}));
    for (Series series : chart.series()) {
      values.add(
          Trace.each(
              series, i -> Math.max(-FARTHEST, Math.min(FARTHEST, part.applyAsDouble(series, i)))));
    }
    return new Ruler(axis).fit(values, smith ? 0 : 0.07);
  }

  @Override
  public double u(double x, double y) {
    return x;
  }

  @Override
  public double v(double x, double y) {
    return y;
  }

  @Override
  public Point2D values(double u, double v) {
    return new Point2D.Double(u, v);
  }

  @Override
  public Window home() {
    return home;
  }

  @Override
  public Optional<Axes> axes() {
    return smith
        ? Optional.empty()
        : Optional.of(new Axes(new Ruler(chart.x()), new Ruler(chart.y())));
  }

  @Override
  public void paintGrid(Graphics2D g, Frame frame, Theme theme) {
    g.setStroke(Pen.HAIRLINE);
    if (smith) {
      g.setPaint(theme.grey(0.22));
      g.draw(new Line2D.Double(frame.column(-1), frame.row(0), frame.column(1), frame.row(0)));
      for (double value : SMITH_LINES) {
        g.draw(circle(frame, value / (1 + value), 1 / (1 + value)));
        g.draw(reactanceArc(frame, value));
        g.draw(reactanceArc(frame, -value));
      }
    }
    g.setPaint(theme.grey(0.75));
    g.draw(circle(frame, 0, 1));
  }

  @Override
  public void paintLabels(Graphics2D g, Frame frame, Theme theme) {
    if (!smith) {
      return;
    }
    for (double value : SMITH_LINES) {
      String number = Numbers.exact(value);
      double column = frame.column(reflection(value, 0).re());
      if (frame.scale() > 70) {
        Lettering.draw(g, number, Lettering.SMALL, theme.grey(0.7), column + 2, frame.row(0) - 7);
      }
      labelRim(g, frame, theme, "+j" + number, reflection(0, value));
      labelRim(g, frame, theme, "−j" + number, reflection(0, -value));
    }
    labelRim(g, frame, theme, "0", Complex.real(-1));
    labelRim(g, frame, theme, "∞", Complex.real(1));
  }

  private static void labelRim(Graphics2D g, Frame frame, Theme theme, String label, Complex at) {
    double half = Lettering.width(label, Lettering.PLAIN) / 2;
    Lettering.centre(
        g,
        label,
        Lettering.PLAIN,
        theme.ink(),
        frame.column(at.re()) + (half + 7) * at.re(),
        frame.row(at.im()) - 13 * at.im());
  }

  /** Γ = (z − 1)/(z + 1). */
  private static Complex reflection(double resistance, double reactance) {
    return new Complex(resistance - 1, reactance).over(new Complex(resistance + 1, reactance));
  }

  private static Shape reactanceArc(Frame frame, double reactance) {
    Path2D arc = new Path2D.Double();
    arc.moveTo(frame.column(1), frame.row(0));
    for (int step = 47; step >= 0; step--) {
      Complex point =
          reflection(Math.hypot(1, reactance) * Math.tan(step * Math.PI / 96), reactance);
      arc.lineTo(frame.column(point.re()), frame.row(point.im()));
    }
    return arc;
  }

  private static Shape circle(Frame frame, double centre, double radius) {
    double pixels = radius * frame.scale();
    return new Ellipse2D.Double(
        frame.column(centre) - pixels, frame.row(0) - pixels, 2 * pixels, 2 * pixels);
  }

  @Override
  public String text(double x, double y) {
    Complex point = new Complex(x, y);
    String polar =
        Numbers.significant(point.abs(), 4) + " ∠ " + Unit.DEGREE.format(point.degrees());
    // z = (1 + Γ)/(1 − Γ)
    Complex impedance = new Complex(1 + x, y).over(new Complex(1 - x, -y));
    return Lettering.number(
        smith
            ? "Γ = " + polar + ", z = " + Numbers.complex(impedance, 4)
            : Numbers.complex(point, 4) + " = " + polar);
  }
}
