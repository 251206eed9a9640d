package org.keila.charts.internal.figure;

import java.awt.geom.Rectangle2D;

/**
 * A window of the plane, laid on a rectangle of pixels.
 *
 * @param downward whether v grows down the page, as the rows of a matrix do
 */
public record Frame(Rectangle2D area, Window window, boolean downward) {
  /** Java2D and SVG viewers lose lines whose ends lie much farther off than this many pixels. */
  private static final double REACH = 1e6;

  /** Returns the pixel column of u. An infinite one lies on the edge. */
  public double column(double u) {
    return area.getX() + along(window.u().shareOf(u), area.getWidth());
  }

  /** Returns the pixel row of v. An infinite one lies on the edge. */
  public double row(double v) {
    double along = along(window.v().shareOf(v), area.getHeight());
    return downward ? area.getY() + along : area.getMaxY() - along;
  }

  private static double along(double share, double pixels) {
    if (Double.isInfinite(share)) {
      return share > 0 ? pixels : 0;
    }
    double along = share * pixels;
    return along > REACH ? REACH : along < -REACH ? -REACH : along;
  }

  double u(double column) {
    return window.u().at((column - area.getX()) / area.getWidth());
  }

  double v(double row) {
    return window.v().at((downward ? row - area.getY() : area.getMaxY() - row) / area.getHeight());
  }

  /** Returns the pixels to a unit of u. */
  double scale() {
    return area.getWidth() / window.u().length();
  }

  /** Tells whether a point lies within the area or on its edge. */
  boolean shows(double column, double row) {
    return column >= area.getX() - 0.5
        && column <= area.getMaxX() + 0.5
        && row >= area.getY() - 0.5
        && row <= area.getMaxY() + 0.5;
  }
}
