package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis with the ticks that a {@link Ruler} chose. */
final class TickedAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  private final transient List<Ruler.Tick> ticks;

  TickedAxis(String heading, Span span, List<Ruler.Tick> ticks, Theme theme) {
    super(heading);
    this.ticks = ticks;
    setRange(span.low(), span.high());
    setAxisLineVisible(false);
    setLabelFont(Lettering.LABEL);
    setLabelPaint(theme.ink());
    setLabelInsets(new RectangleInsets(2, 2, 2, 2));
    setTickLabelFont(Lettering.PLAIN);
    setTickLabelPaint(theme.ink());
    setTickLabelInsets(new RectangleInsets(5, 7, 1, 7));
    setTickMarkPaint(theme.grey(0.75));
    setTickMarkStroke(Pen.HAIRLINE);
    setTickMarkOutsideLength(4);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : RectangleEdge.LEFT.equals(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    return ticks.stream()
        .map(tick -> new NumberTick(tick.at(), tick.label(), anchor, anchor, 0))
        .toList();
  }
}
