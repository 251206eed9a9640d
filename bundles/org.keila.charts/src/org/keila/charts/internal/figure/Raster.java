package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.batik.svggen.SVGGraphics2D;

/** An image into which shaded triangles are drawn, the nearer hiding the farther. */
final class Raster {
  /**
   * The numbers of a corner: its column, its row, its nearness, its place on the colour scale, and
   * its brightness.
   */
  static final int PARTS = 5;

  private final BufferedImage image;
  private final int[] pixels;
  private final float[] nearness;
  private final int[] colours =
      IntStream.range(0, 256).map(step -> ColourScale.VIRIDIS.at(step / 255.0).getRGB()).toArray();

  Raster(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    nearness = new float[pixels.length];
    Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
  }

  /**
   * Returns the pixels of an image to one of the figure. An SVG gets two, which keeps edges sharp
   * in print.
   */
  static double density(Graphics2D g) {
    return g instanceof SVGGraphics2D ? 2 : g.getTransform().getScaleX();
  }

  static void paint(Graphics2D g, BufferedImage image, Rectangle2D area) {
    g.drawImage(
        image,
        new AffineTransform(
            area.getWidth() / image.getWidth(),
            0,
            0,
            area.getHeight() / image.getHeight(),
            area.getX(),
            area.getY()),
        null);
  }

  BufferedImage image() {
    return image;
  }

  /** Tells whether a point lies behind what has been drawn. */
  boolean hides(double column, double row, double near) {
    return column >= 0
        && column < image.getWidth()
        && row >= 0
        && row < image.getHeight()
        && nearness[((int) row) * image.getWidth() + (int) column] > near;
  }

  /** Draws a triangle, given where the {@link #PARTS} of each corner begin. */
  void fill(float[] p, int a, int b, int c) {
    float area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
    if (!(Math.abs(area) > 1e-9f)) {
      return;
    }
    int width = image.getWidth();
    int left = Math.max(0, (int) Math.ceil(Math.min(p[a], Math.min(p[b], p[c])) - 0.5f));
    int right = Math.min(width - 1, (int) (Math.max(p[a], Math.max(p[b], p[c])) - 0.5f));
    int top = Math.max(0, (int) Math.ceil(Math.min(p[a + 1], Math.min(p[b + 1], p[c + 1])) - 0.5f));
    int bottom =
        Math.min(
            image.getHeight() - 1, (int) (Math.max(p[a + 1], Math.max(p[b + 1], p[c + 1])) - 0.5f));
    for (int row = top; row <= bottom; row++) {
      float y = row + 0.5f - p[a + 1];
      for (int column = left; column <= right; column++) {
        float x = column + 0.5f - p[a];
        float toB = (x * (p[c + 1] - p[a + 1]) - y * (p[c] - p[a])) / area;
        float toC = (y * (p[b] - p[a]) - x * (p[b + 1] - p[a + 1])) / area;
        float toA = 1 - toB - toC;
        float near = toA * p[a + 2] + toB * p[b + 2] + toC * p[c + 2];
        if (toA >= -1e-4f
            && toB >= -1e-4f
            && toC >= -1e-4f
            && near > nearness[row * width + column]) {
          nearness[row * width + column] = near;
          pixels[row * width + column] =
              shaded(
                  toA * p[a + 3] + toB * p[b + 3] + toC * p[c + 3],
                  toA * p[a + 4] + toB * p[b + 4] + toC * p[c + 4]);
        }
      }
    }
  }

  private int shaded(float share, float brightness) {
    int colour = colours[Math.max(0, Math.min(255, (int) (255 * share)))];
    int light = Math.min(256, (int) (256 * brightness));
    return 0xff000000
        | ((((colour & 0xff00ff) * light) >>> 8) & 0xff00ff)
        | ((((colour & 0xff00) * light) >>> 8) & 0xff00);
  }
}
