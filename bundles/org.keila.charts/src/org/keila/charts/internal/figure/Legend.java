package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names of the traces and marks, in a place of their own beside or under the panels. When there
 * is no room for all, it names an even choice of them and says how many there are.
 */
final class Legend {
  /** A name, its pen, and where it is drawn. */
  record Key(String name, Pen pen, Rectangle2D box) {}

  private static final int LINE = 18;
  private static final int GAP = 5;
  private static final int SPACING = 12;
  private static final int SAMPLE = 30;
  private static final int SHORT_SAMPLE = 14;

  private final List<Key> keys = new ArrayList<>();
  private final Rectangle2D rest;
  private final int sample;
  private final int total;
  private final Rectangle2D remark = new Rectangle2D.Double();

  /**
   * Takes room from an area.
   *
   * @param beside whether a column on the right is wanted, if the names fit in one
   */
  Legend(List<Map.Entry<String, Pen>> entries, Rectangle2D area, boolean beside) {
    total = entries.size();
    double names = entries.stream().mapToDouble(entry -> nameWidth(entry.getKey())).sum();
    double spare = Math.floor((area.getWidth() + SPACING - names) / Math.max(1, total));
    // The samples shrink if that keeps the legend to one row.
    sample =
        total > 12 ? SHORT_SAMPLE : spare >= SHORT_SAMPLE ? (int) Math.min(SAMPLE, spare) : SAMPLE;
    double widest = entries.stream().mapToDouble(entry -> width(entry.getKey())).max().orElse(0);
    if (total == 0) {
      rest = area;
    } else if (beside && total * LINE <= area.getHeight() && widest < 0.3 * area.getWidth()) {
      double top = area.getCenterY() - total * LINE / 2.0;
      for (int i = 0; i < total; i++) {
        add(entries.get(i), area.getMaxX() - widest, top + i * LINE, widest);
      }
      rest =
          new Rectangle2D.Double(
              area.getX(), area.getY(), area.getWidth() - widest, area.getHeight());
    } else {
      int rows = layOutUnder(entries, area, widest);
      rest =
          new Rectangle2D.Double(
              area.getX(), area.getY(), area.getWidth(), area.getHeight() - rows * LINE - 4);
    }
  }

  /** Lays the names out in one row or else in even columns, and returns the number of rows. */
  private int layOutUnder(List<Map.Entry<String, Pen>> entries, Rectangle2D area, double widest) {
    double row = entries.stream().mapToDouble(entry -> width(entry.getKey())).sum();
    if (row - SPACING <= area.getWidth()) {
      double left = area.getCenterX() - (row - SPACING) / 2;
      for (Map.Entry<String, Pen> entry : entries) {
        add(entry, left, area.getMaxY() - LINE, width(entry.getKey()));
        left += width(entry.getKey());
      }
      return 1;
    }
    int mostRows = (int) Math.max(2, 0.27 * area.getHeight() / LINE);
    double cell = Math.min(widest, area.getWidth() / (total > mostRows ? 2 : 1));
    int mostColumns = (int) Math.max(1, area.getWidth() / cell);
    boolean all = total <= mostRows * mostColumns;
    int shown = all ? total : Math.max(2, Math.min(mostRows, 3) * mostColumns - 1);
    int cells = all ? shown : shown + 1;
    int rows = (cells + mostColumns - 1) / mostColumns;
    int columns = (cells + rows - 1) / rows;
    double left = area.getCenterX() - (columns * cell - SPACING) / 2;
    for (int i = 0; i < cells; i++) {
      double x = left + i % columns * cell;
      int fromBottom = rows - i / columns;
      double y = area.getMaxY() - fromBottom * LINE;
      if (i < shown) {
        add(entries.get(all ? i : (int) Math.round(i * (total - 1.0) / (shown - 1))), x, y, cell);
      } else {
        remark.setRect(x, y, cell, LINE);
      }
    }
    return rows;
  }

  private void add(Map.Entry<String, Pen> entry, double left, double top, double width) {
    keys.add(
        new Key(
            entry.getKey(),
            entry.getValue(),
            new Rectangle2D.Double(left, top, width - SPACING, LINE)));
  }

  private double width(String name) {
    return sample + nameWidth(name);
  }

  private static double nameWidth(String name) {
    return GAP
        + Math.ceil(Lettering.width(Lettering.printable(name), Lettering.PLAIN))
        + 1
        + SPACING;
  }

  /** Returns what is left of the area. */
  Rectangle2D rest() {
    return rest;
  }

  List<Key> keys() {
    return keys;
  }

  /** Draws the legend, with the hidden names in grey and without their samples. */
  void paint(Graphics2D g, Theme theme, Set<String> hidden) {
    for (Key key : keys) {
      Rectangle2D box = key.box();
      boolean off = hidden.contains(key.name());
      if (!off) {
        key.pen().sample(g, box.getX(), box.getCenterY(), sample);
      }
      Lettering.draw(
          g,
          Lettering.fitted(key.name(), Lettering.PLAIN, box.getWidth() - sample - GAP),
          Lettering.PLAIN,
          theme.grey(off ? 0.4 : 1),
          box.getX() + sample + GAP,
          box.getCenterY());
    }
    if (keys.size() < total) {
      Lettering.draw(
          g,
          "(" + total + " in all)",
          Lettering.SMALL,
          theme.grey(0.7),
          remark.getX(),
          remark.getCenterY());
    }
  }
}
