package org.keila.charts.internal.figure;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/** A chart made ready to be drawn, any number of times and from any thread. */
public final class Figure {
  private static final int MARGIN = 8;

  /** A figure that is not this many pixels high spends none of them on its title. */
  private static final int LEAST_HEIGHT_FOR_TITLE = 300;

  private final Chart chart;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Series> series;
  private final List<Mark> marks;
  private final Optional<Tiles> tiles;

  public Figure(Chart chart) {
    this.chart = chart;
    List<XyChart> parts = chart.xyCharts();
    series = chart.traces();
    marks = parts.stream().flatMap(part -> part.marks().stream()).toList();
    tiles =
        chart instanceof Gallery gallery && gallery.views().size() > parts.size()
            ? Optional.of(new Tiles(gallery.views()))
            : Optional.empty();
    tiles.ifPresentOrElse(
        all -> panels.addAll(all.panels()),
        () ->
            parts.forEach(
                part ->
                    panels.add(
                        new TracePanel(
                            panels.size(), chart instanceof XyChart ? "" : part.title(), part))));
    if (chart instanceof HeatMap map) {
      panels.add(new CellPanel(map));
    }
  }

  public Chart chart() {
    return chart;
  }

  /** Returns the size that suits the chart on a page, in pixels. */
  public Dimension size() {
    if (panels.size() != 1 || tiles.isPresent()) {
      return tiles.map(Tiles::size).orElse(new Dimension(680, 120 + 180 * panels.size()));
    }
    Window home = panels.get(0).home();
    boolean round = panels.get(0).isSquare() && home.u().length() < 1.5 * home.v().length();
    int height = series.size() > 12 ? 520 : 425;
    return round
        ? new Dimension(560, chart instanceof HeatMap ? 480 : 560)
        : new Dimension(680, height);
  }

  /** Tells whether the chart can still be read at half the width of a page. */
  public boolean isCompact() {
    return panels.size() <= (tiles.isPresent() ? 1 : 2)
        && series.stream().map(Series::name).distinct().count() <= 6;
  }

  /** Returns an image for a figure of some size, with so many of its own pixels to one of those. */
  public static BufferedImage canvas(Dimension size, double density) {
    return new BufferedImage(
        (int) Math.max(1, Math.round(size.width * density)),
        (int) Math.max(1, Math.round(size.height * density)),
        BufferedImage.TYPE_INT_RGB);
  }

  /** Draws the figure over the whole of an image. */
  public Drawing draw(BufferedImage image, Dimension size, Viewpoint viewpoint, Theme theme) {
    Graphics2D g = image.createGraphics();
    try {
      g.scale((double) image.getWidth() / size.width, (double) image.getHeight() / size.height);
      return draw(g, size, viewpoint, theme);
    } finally {
      g.dispose();
    }
  }

  Drawing draw(Graphics2D g, Dimension size, Viewpoint viewpoint, Theme theme) {
    g.setPaint(theme.paper());
    g.fillRect(0, 0, size.width, size.height);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    double width = Math.max(40, size.width - 2 * MARGIN);
    double top = size.height < LEAST_HEIGHT_FOR_TITLE ? 0 : MARGIN + paintTitle(g, width, theme);
    Rectangle2D area = new Rectangle2D.Double(MARGIN, top, width, size.height - MARGIN - top);

    Panel.Inks inks = new Panel.Inks(theme, pens(theme), Pen.forMarks(marks, theme));
    boolean square = panels.stream().allMatch(Panel::isSquare);
    Legend legend =
        new Legend(
            Stream.concat(inks.traces().entrySet().stream(), inks.marks().entrySet().stream())
                .filter(entry -> !entry.getKey().isBlank())
                .toList(),
            area,
            tiles.isEmpty() && size.width > (square ? 1.7 : 2.6) * size.height);
    legend.paint(g, theme, viewpoint.hidden());
    inks.traces().keySet().removeAll(viewpoint.hidden());
    inks.marks().keySet().removeAll(viewpoint.hidden());

    Stack stack = new Stack(panels, viewpoint);
    List<Frame> frames =
        tiles
            .map(all -> all.layOut(g, legend.rest(), viewpoint, theme))
            .orElseGet(() -> stack.frames(legend.rest()));
    List<Panel> seen = panels.stream().map(panel -> panel.seenFrom(viewpoint.eye())).toList();
    for (int i = 0; i < panels.size(); i++) {
      Rectangle2D frame = frames.get(i).area();
      String title =
          Lettering.fitted(
              panels.get(i).title(),
              Lettering.PLAIN,
              frame.getWidth() + (tiles.isPresent() && panels.get(i).axes().isPresent() ? 50 : 0));
      if (!title.isEmpty()) {
        Lettering.draw(
            g,
            title,
            Lettering.PLAIN,
            theme.ink(),
            tiles.isPresent()
                ? frame.getCenterX() - Lettering.width(title, Lettering.PLAIN) / 2
                : frame.getX(),
            frame.getY() - Stack.TITLE_HEIGHT / 2.0);
      }
      seen.get(i).paint(g, frames.get(i), inks, stack.isHeaded(i));
    }
    Callouts callouts = new Callouts(seen, frames, viewpoint);
    callouts.paint(g, theme);
    return new Drawing(seen, frames, legend.keys(), callouts);
  }

  private Map<String, Pen> pens(Theme theme) {
    Map<String, Pen> pens = Pen.forSeries(series, theme);
    if (chart instanceof HeatMap || tiles.isPresent()) {
      pens.replaceAll((name, pen) -> pen.overColours(theme));
    }
    return pens;
  }

  /** Draws the title on one or two lines, and returns its height. */
  private double paintTitle(Graphics2D g, double width, Theme theme) {
    if (chart.title().isBlank()) {
      return 0;
    }
    TextTitle title =
        new TextTitle(
            Lettering.fitted(chart.title(), Lettering.TITLE, 1.7 * width), Lettering.TITLE);
    title.setPaint(theme.ink());
    title.setPadding(RectangleInsets.ZERO_INSETS);
    title.setMaximumLinesToDisplay(2);
    double height =
        title
            .arrange(g, new RectangleConstraint(new Range(0, width), new Range(0, 100)))
            .getHeight();
    title.draw(g, new Rectangle2D.Double(MARGIN, MARGIN, width, height));
    return height + 3;
  }
}
