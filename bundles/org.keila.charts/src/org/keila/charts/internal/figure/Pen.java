package org.keila.charts.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;

/**
 * How one trace or mark is drawn. Dashes and symbols repeat what the colour says, for print.
 *
 * @param variant picks the dashes and the symbol
 * @param halo the colour of a rim that sets it off from a heat map, if it needs one
 */
record Pen(Series.Style style, Color colour, float width, int variant, @Nullable Color halo) {
  /** How many traces get a colour and dashes of their own. */
  static final int DISTINCT = 8;

  static final Stroke HAIRLINE = new BasicStroke(0.8f);

  private static final float[][] DASHES = {
    {},
    {5, 2},
    {1.2f, 1.4f},
    {6, 1.6f, 1.2f, 1.6f},
    {2.6f, 2.6f},
    {9, 2},
    {4, 1.4f, 1, 1.4f, 1, 1.4f},
    {1, 3}
  };
  private static final List<Shape> SYMBOLS =
      List.of(
          new Ellipse2D.Double(-3.6, -3.6, 7.2, 7.2),
          new Rectangle2D.Double(-2.7, -2.7, 5.4, 5.4),
          ShapeUtils.createUpTriangle(3.6f),
          ShapeUtils.createDiamond(4),
          ShapeUtils.createDownTriangle(3.6f));

  Pen(Series.Style style, Color colour, float width, int variant) {
    this(style, colour, width, variant, null);
  }

  /** Gives a pen to each name, in order. A name has the same pen in every panel. */
  static Map<String, Pen> forSeries(List<Series> all, Theme theme) {
    Map<String, Series.Style> styles = new LinkedHashMap<>();
    all.forEach(series -> styles.putIfAbsent(series.name(), series.style()));
    int count = (int) styles.values().stream().filter(Pen::isColoured).count();
    Map<String, Pen> pens = new LinkedHashMap<>();
    int coloured = 0;
    int references = 0;
    int limits = 0;
    for (Map.Entry<String, Series.Style> entry : styles.entrySet()) {
      Series.Style style = entry.getValue();
      Pen pen;
      if (style == Series.Style.REFERENCE) {
        // Broad and pale, so that it still shows under a trace that agrees with it.
        pen = new Pen(style, theme.reference(), references == 0 ? 3.6f : 2.2f, references++);
      } else if (style == Series.Style.LIMIT) {
        pen = new Pen(style, theme.grey(0.85), 1.3f, limits++);
      } else {
        boolean many = count > DISTINCT;
        pen = new Pen(style, theme.trace(coloured, count), many ? 1 : 1.7f, many ? 0 : coloured);
        coloured++;
      }
      pens.put(entry.getKey(), pen);
    }
    return pens;
  }

  /** Gives a pen to each label: a band for a range, and a dashed line for one value. */
  static Map<String, Pen> forMarks(List<Mark> marks, Theme theme) {
    Map<String, Pen> pens = new LinkedHashMap<>();
    int lines = 0;
    int ranges = 0;
    for (Mark mark : marks) {
      if (!pens.containsKey(mark.label())) {
        pens.put(
            mark.label(),
            mark.from() == mark.to()
                ? new Pen(Series.Style.LINE, theme.grey(0.7), 1.1f, 1 + lines++ % (DISTINCT - 1))
                : new Pen(Series.Style.BAND, shade(ranges++, theme), 0, 0));
      }
    }
    return pens;
  }

  private static Color shade(int index, Theme theme) {
    Color tint = index == 0 ? theme.grey(0.55) : theme.trace((3 + index) % DISTINCT, DISTINCT);
    return ColourScale.mix(theme.paper(), tint, 0.6);
  }

  private static boolean isColoured(Series.Style style) {
    return style != Series.Style.REFERENCE && style != Series.Style.LIMIT;
  }

  /** Returns this pen as it is used over a heat map. */
  Pen overColours(Theme theme) {
    return new Pen(style, isColoured(style) ? colour : theme.ink(), 1.4f, variant, theme.paper());
  }

  Stroke stroke() {
    float[] dashes = DASHES[variant % DASHES.length].clone();
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] *= width;
    }
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** Returns the colour of an area, through which the grid and other traces show. */
  Color wash() {
    return ColourScale.translucent(colour, style == Series.Style.LIMIT ? 0.09 : 0.25);
  }

  private void paintHalo(Graphics2D g, Shape shape) {
    if (halo != null) {
      g.setPaint(halo);
      g.setStroke(new BasicStroke(width + 1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(shape);
    }
  }

  void draw(Graphics2D g, Shape line) {
    paintHalo(g, line);
    g.setPaint(colour);
    g.setStroke(stroke());
    g.draw(line);
  }

  void fill(Graphics2D g, Shape area) {
    g.setPaint(wash());
    g.fill(area);
  }

  /** Draws the symbol at a point, at a share of its full size. */
  void dot(Graphics2D g, double x, double y, double size) {
    Shape symbol =
        new AffineTransform(size, 0, 0, size, x, y)
            .createTransformedShape(SYMBOLS.get(variant % SYMBOLS.size()));
    paintHalo(g, symbol);
    g.setPaint(colour);
    g.fill(symbol);
  }

  /** Draws the key of a legend, from a left edge. */
  void sample(Graphics2D g, double left, double middle, double length) {
    if (style == Series.Style.BAND) {
      fill(g, new Rectangle2D.Double(left, middle - 5, length, 10));
      return;
    }
    if (style == Series.Style.LIMIT) {
      fill(g, new Rectangle2D.Double(left, middle - 6, length, 6));
    }
    if (style != Series.Style.POINTS && style != Series.Style.STEMS) {
      draw(g, new Line2D.Double(left, middle, left + length, middle));
    }
    if (hasSymbols(style)) {
      dot(g, left + length / 2, middle, 1);
    }
  }

  static boolean hasSymbols(Series.Style style) {
    return style == Series.Style.POINTS
        || style == Series.Style.LINE_AND_POINTS
        || style == Series.Style.STEMS;
  }
}
