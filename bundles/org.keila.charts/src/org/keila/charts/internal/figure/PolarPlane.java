package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/**
 * The angle x clockwise from the top, and y from the bottom of its axis at the centre to the top on
 * the unit circle. Angles within ±90° get a half disc.
 */
final class PolarPlane implements Plane {
  private final Ruler angle;
  private final Ruler radial;
  private final Span range;
  private final int reachDegrees;
  private final boolean signed;

  PolarPlane(XyChart chart) {
    angle = new Ruler(chart.x());
    radial = new Ruler(chart.y());
    List<double[]> angles = new ArrayList<>();
    List<double[]> radii = new ArrayList<>();
    for (Series series : chart.series()) {
      angles.add(Trace.each(series, series::x));
      radii.add(Trace.each(series, i -> radial.toPlane(series.y(i))));
    }
    if (!chart.y().isLevel() && !radial.isLogarithmic()) {
      radii.add(new double[] {0});
    }
    range = radial.fit(radii, 0);
    Span covered = new Ruler(Axis.of("", "°")).fit(angles, 0);
    reachDegrees = covered.low() >= -90.001 && covered.high() <= 90.001 ? 90 : 180;
    signed = covered.high() <= 180.001;
  }

  private double radius(double y) {
    return y == Double.POSITIVE_INFINITY ? 1 : Math.max(0, range.shareOf(radial.toPlane(y)));
  }

  @Override
  public double u(double x, double y) {
    return radius(y) * Math.sin(Math.toRadians(x));
  }

  @Override
  public double v(double x, double y) {
    return radius(y) * Math.cos(Math.toRadians(x));
  }

  @Override
  public Point2D values(double u, double v) {
    return new Point2D.Double(
        Math.toDegrees(Math.atan2(u, v)), radial.fromPlane(range.at(Math.hypot(u, v))));
  }

  @Override
  public Window home() {
    return new Window(new Span(-1, 1), new Span(reachDegrees == 90 ? 0 : -1, 1));
  }

  @Override
  public Optional<Axes> axes() {
    return Optional.empty();
  }

  /** Closes a line that goes all the way round but for its last step. */
  @Override
  public Series completed(Series series) {
    int size = series.size();
    if (size < 4
        || series.style() == Series.Style.BAND
        || Math.abs(series.x(size - 1) + series.x(1) - 2 * series.x(0) - 360) > 1e-3) {
      return series;
    }
    double[] x = Arrays.copyOf(Trace.each(series, series::x), size + 1);
    double[] y = Arrays.copyOf(Trace.each(series, series::y), size + 1);
    x[size] = x[0] + 360;
    y[size] = y[0];
    return Series.line(series.name(), x, y).as(series.style());
  }

  @Override
  public double stride(Frame frame, double x, double u) {
    return Math.toRadians(x) * frame.scale();
  }

  @Override
  public void paintGrid(Graphics2D g, Frame frame, Theme theme) {
    g.setStroke(Pen.HAIRLINE);
    g.setPaint(theme.grid());
    for (Ruler.Tick ring : rings(frame)) {
      g.draw(arc(frame, range.shareOf(ring.at()), -reachDegrees, reachDegrees, Arc2D.OPEN));
    }
    for (int degrees = -reachDegrees; degrees <= reachDegrees; degrees += spokeStep(frame)) {
      g.draw(spoke(frame, degrees));
    }
    g.setPaint(theme.grey(0.75));
    g.draw(arc(frame, 1, -reachDegrees, reachDegrees, Arc2D.CHORD));
  }

  @Override
  public void paintLabels(Graphics2D g, Frame frame, Theme theme) {
    double rim = frame.scale();
    int step = spokeStep(frame);
    for (int degrees = reachDegrees == 90 ? -90 : step - 180;
        degrees <= reachDegrees;
        degrees += step) {
      String label = Lettering.number((signed ? degrees : Math.floorMod(degrees, 360)) + "°");
      double radians = Math.toRadians(degrees);
      double half = Lettering.width(label, Lettering.PLAIN) / 2;
      Lettering.centre(
          g,
          label,
          Lettering.PLAIN,
          theme.ink(),
          frame.column(0) + (rim + 6 + half) * Math.sin(radians),
          frame.row(0) - (rim + 12) * Math.cos(radians));
    }
    paintRingLabels(g, frame, theme);
  }

  /**
   * Labels the rings under the spoke to the right, from the rim inwards. The first has the unit.
   */
  private void paintRingLabels(Graphics2D g, Frame frame, Theme theme) {
    List<Ruler.Tick> rings = rings(frame);
    double limit = frame.column(1) - 2;
    for (int i = rings.size() - 1; i >= 0; i--) {
      Ruler.Tick ring = rings.get(i);
      boolean outermost = i == rings.size() - 1;
      String label =
          Lettering.printable(ring.label() + (outermost ? " " + radial.axis().unit() : "")).strip();
      double width = Lettering.width(label, Lettering.SMALL);
      double share = range.shareOf(ring.at());
      double left = frame.column(share) - Lettering.width(ring.label(), Lettering.SMALL) / 2;
      if (share > 0.01 && (outermost || left + width <= limit)) {
        left = Math.min(left, limit - width);
        g.setPaint(ColourScale.translucent(theme.paper(), 0.75));
        g.fill(new Rectangle2D.Double(left, frame.row(0) + 4, width, 10));
        Lettering.draw(g, label, Lettering.SMALL, theme.grey(0.8), left, frame.row(0) + 9);
        limit = left - 3;
      }
    }
  }

  @Override
  public void paintMark(Graphics2D g, Frame frame, Mark mark, Pen pen) {
    if (mark.from() == mark.to()) {
      pen.draw(g, spoke(frame, mark.from()));
    } else {
      pen.fill(g, arc(frame, 1, mark.from(), mark.to(), Arc2D.PIE));
    }
  }

  private List<Ruler.Tick> rings(Frame frame) {
    return radial.ticks(range, Math.max(2, Math.min(frame.scale() / 26, 40)));
  }

  private static int spokeStep(Frame frame) {
    return frame.scale() > 260 ? 15 : frame.scale() > 60 ? 30 : 90;
  }

  private static Shape spoke(Frame frame, double degrees) {
    double radians = Math.toRadians(degrees);
    return new Line2D.Double(
        frame.column(0),
        frame.row(0),
        frame.column(Math.sin(radians)),
        frame.row(Math.cos(radians)));
  }

  private static Shape arc(Frame frame, double radius, double from, double to, int closure) {
    Arc2D arc = new Arc2D.Double();
    arc.setArcByCenter(
        frame.column(0), frame.row(0), radius * frame.scale(), 90 - from, from - to, closure);
    return arc;
  }

  @Override
  public String text(double x, double y) {
    return angle.text(x) + ", " + radial.text(y);
  }
}
