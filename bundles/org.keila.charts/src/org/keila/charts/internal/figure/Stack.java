package org.keila.charts.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Shares an area among panels, one above the other, with their frames in line. */
final class Stack {
  static final int TITLE_HEIGHT = 18;

  /** The pixels round a round chart for the labels on its rim, across and down. */
  private static final int RIM_WIDTH = 46;

  private static final int RIM_HEIGHT = 22;
  private static final int GAP = 6;
  private static final int LEAST = 12;

  private final List<Panel> panels;
  private final Viewpoint viewpoint;

  Stack(List<Panel> panels, Viewpoint viewpoint) {
    this.panels = panels;
    this.viewpoint = viewpoint;
  }

  /** Tells whether two panels have the same x axis, and so share its heading and its zoom. */
  static boolean shareX(Panel one, Panel other) {
    return !one.isSquare()
        && !other.isSquare()
        && one.axes().map(Axes::x).equals(other.axes().map(Axes::x));
  }

  boolean isHeaded(int index) {
    return index == panels.size() - 1 || !shareX(panels.get(index), panels.get(index + 1));
  }

  List<Frame> frames(Rectangle2D area) {
    int count = panels.size();
    double margins = IntStream.range(0, count).mapToDouble(i -> above(i) + below(i)).sum();
    double height = Math.max(LEAST, Math.floor((area.getHeight() - margins) / Math.max(1, count)));
    double left = 0;
    double right = 0;
    for (int i = 0; i < count; i++) {
      Panel panel = panels.get(i);
      Optional<Axes> axes = panel.axes();
      if (axes.isPresent()) {
        double overhang = Ruler.widest(axes.get().x().across(window(i).u(), area.getWidth())) / 2;
        left = Math.max(left, Axes.breadth(axes.get().y(), window(i).v(), height));
        right = Math.max(right, Math.max(overhang, panel.rightMargin(height)));
      }
    }
    double width = Math.max(LEAST, area.getWidth() - left - right);
    List<Frame> frames = new ArrayList<>();
    double top = area.getY();
    for (int i = 0; i < count; i++) {
      frames.add(
          frame(i, new Rectangle2D.Double(area.getX() + left, top + above(i), width, height)));
      top += above(i) + height + below(i);
    }
    return frames;
  }

  private double above(int index) {
    return GAP + (panels.get(index).title().isEmpty() ? 0 : TITLE_HEIGHT);
  }

  private double below(int index) {
    return panels.get(index).axes().isEmpty()
        ? 0
        : isHeaded(index) ? Axes.TICKS_HEIGHT + Axes.HEADING_HEIGHT : GAP + 2;
  }

  private Window window(int index) {
    return viewpoint.windows().getOrDefault(index, panels.get(index).home());
  }

  private Frame frame(int index, Rectangle2D room) {
    Panel panel = panels.get(index);
    Window home = panel.home();
    double width = room.getWidth();
    double height = room.getHeight();
    if (panel.isSquare() && panel.axes().isPresent()) {
      double aspect = home.u().length() / home.v().length();
      width = Math.min(width, height * aspect);
      height = width / aspect;
    }
    Rectangle2D area =
        new Rectangle2D.Double(
            Math.rint(room.getCenterX() - width / 2),
            Math.rint(room.getCenterY() - height / 2),
            Math.max(1, Math.rint(width)),
            Math.max(1, Math.rint(height)));
    Window window = window(index);
    if (panel.axes().isEmpty() && panel.hasRim() && !viewpoint.windows().containsKey(index)) {
      window =
          new Window(withRim(home.u(), width, RIM_WIDTH), withRim(home.v(), height, RIM_HEIGHT));
    }
    return new Frame(
        area, panel.isSquare() ? window.widenedTo(width / height) : window, panel.isDownward());
  }

  private static Span withRim(Span span, double pixels, int rim) {
    return span.scaled(pixels / Math.max(pixels / 4, pixels - 2 * rim), span.middle());
  }
}
