package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.keila.core.chart.Axis;

/** The two axes round a rectangular panel. */
record Axes(Ruler x, Ruler y) {
  /** The pixels under a frame for the labels of the ticks, and for the heading. */
  static final int TICKS_HEIGHT = 22;

  static final int HEADING_HEIGHT = 20;

  /** Returns the pixels that an upright axis needs beside its frame. */
  static double breadth(Ruler ruler, Span span, double height) {
    return Ruler.widest(ruler.upright(span, height)) + 14 + HEADING_HEIGHT;
  }

  /**
   * Returns an empty plot whose data area is that of the frame.
   *
   * @param headed whether the x axis gets its heading and numbers
   */
  XYPlot plot(Frame frame, Theme theme, boolean headed) {
    Rectangle2D area = frame.area();
    Window window = frame.window();
    String heading = headed ? heading(x.axis(), area.getWidth() + 30) : "";
    TickedAxis across =
        new TickedAxis(heading, window.u(), x.across(window.u(), area.getWidth()), theme);
    across.setTickLabelsVisible(headed);
    TickedAxis upright = upright(y, window.v(), area.getHeight(), theme);
    upright.setInverted(frame.downward());
    XYPlot plot = new XYPlot(null, across, upright, new XYLineAndShapeRenderer());
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(theme.grid());
    plot.setRangeGridlinePaint(theme.grid());
    plot.setDomainGridlineStroke(Pen.HAIRLINE);
    plot.setRangeGridlineStroke(Pen.HAIRLINE);
    return plot;
  }

  static TickedAxis upright(Ruler ruler, Span span, double height, Theme theme) {
    return new TickedAxis(
        heading(ruler.axis(), height + 24), span, ruler.upright(span, height), theme);
  }

  /** Returns a heading that fits. The label is shortened or left out, but never the unit. */
  private static String heading(Axis axis, double room) {
    String unit = Lettering.printable(axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
    String label =
        Lettering.fitted(
            axis.label(), Lettering.LABEL, room - Lettering.width(unit, Lettering.LABEL));
    boolean mangled = label.length() < Math.min(12, axis.label().length()) || label.endsWith("…");
    return mangled && !unit.isEmpty() ? unit.strip() : label + unit;
  }

  static void outline(Graphics2D g, Rectangle2D area, Theme theme) {
    g.setPaint(theme.grey(0.75));
    g.setStroke(Pen.HAIRLINE);
    g.draw(area);
  }
}
