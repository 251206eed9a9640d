package org.keila.charts.internal.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.ui.RectangleEdge;
import org.keila.core.chart.Axis;

/** The colours of a range of values, and the bar that explains them. */
final class ColourBar {
  /** How far under the peak the colours reach, unless the axis says, in dB. */
  private static final double DYNAMIC_RANGE_DB = 60;

  private static final int GAP = 14;
  private static final int WIDTH = 14;

  private final Ruler ruler;
  private final Span range;
  private final ColourScale colours;

  ColourBar(Axis z, double... values) {
    ruler = new Ruler(z);
    Span all = ruler.fit(List.of(Arrays.stream(values).map(ruler::toPlane).toArray()), 0);
    range =
        z.isLevel() && Double.isNaN(z.min())
            ? new Span(Math.max(all.low(), all.high() - DYNAMIC_RANGE_DB), all.high())
            : all;
    colours =
        z.isAngle() && Math.abs(range.length() - 360) < 10
            ? ColourScale.CYCLIC
            : ColourScale.VIRIDIS;
  }

  Ruler ruler() {
    return ruler;
  }

  Span range() {
    return range;
  }

  Color colour(double value) {
    return colours.at(range.shareOf(ruler.toPlane(value)));
  }

  /** Returns the pixels that a bar of some height takes to the right of an area. */
  double breadth(double height) {
    return GAP + WIDTH + Axes.breadth(ruler, range, height);
  }

  /** Draws the bar to the right of an area. */
  void paint(Graphics2D g, Rectangle2D area, Theme theme) {
    Rectangle2D bar =
        new Rectangle2D.Double(area.getMaxX() + GAP, area.getY(), WIDTH, area.getHeight());
    BufferedImage strip = new BufferedImage(WIDTH, 256, BufferedImage.TYPE_INT_ARGB);
    int[] line = new int[WIDTH];
    for (int row = 0; row < strip.getHeight(); row++) {
      Arrays.fill(line, colours.at(1 - (row + 0.5) / strip.getHeight()).getRGB());
      strip.setRGB(0, row, WIDTH, 1, line, 0, WIDTH);
    }
    Raster.paint(g, strip, bar);
    Axes.outline(g, bar, theme);
    Axes.upright(ruler, range, bar.getHeight(), theme)
        .draw(g, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
  }
}
