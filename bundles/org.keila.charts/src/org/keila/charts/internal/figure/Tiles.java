package org.keila.charts.internal.figure;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Balloon;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.Plan;
import org.keila.core.chart.UvMap;
import org.keila.core.chart.XyChart;

/**
 * Shares an area among the coloured views of a gallery, in as many columns as make them largest.
 * Beams share one colour bar.
 */
final class Tiles {
  private final List<Panel> panels = new ArrayList<>();
  private final Optional<ColourBar> bar;

  Tiles(List<Gallery.View> views) {
    List<Axis> scales =
        views.stream()
            .filter(view -> view instanceof Balloon || view instanceof UvMap)
            .map(view -> ((Gallery.Coloured) view).z())
            .toList();
    bar =
        scales.stream()
            .reduce(
                (one, other) ->
                    (one.heading().equals(other.heading()) ? one : Axis.of("Level", "dB"))
                        .between(
                            Math.min(one.min(), other.min()), Math.max(one.max(), other.max())))
            .map(ColourBar::new);
    Axis z =
        bar.map(
                shared ->
                    shared.ruler().axis().between(shared.range().low(), shared.range().high()))
            .orElse(Axis.of("", ""));
    panels.addAll(
        BalloonPanel.of(
            0,
            views.stream()
                .filter(Balloon.class::isInstance)
                .map(view -> ((Balloon) view).with(view.title(), z))
                .toList()));
    for (Gallery.View view : views) {
      if (view instanceof UvMap uv) {
        panels.add(new CellPanel(panels.size(), uv.with(uv.title(), z)));
      } else if (view instanceof Plan plan) {
        panels.add(new PlanPanel(panels.size(), plan));
      } else if (view instanceof XyChart xy) {
        panels.add(new TracePanel(panels.size(), xy.title(), xy));
      }
    }
  }

  List<Panel> panels() {
    return panels;
  }

  /** Returns the size that suits the views on a page. */
  Dimension size() {
    Window home = panels.get(0).home();
    if (home.u().length() > 2 * home.v().length()) {
      return new Dimension(680, 50 + 190 * panels.size());
    }
    return panels.size() == 1
        ? new Dimension(560, 480)
        : new Dimension(920, 60 + (panels.size() == 2 ? 360 : 300 * ((panels.size() + 2) / 3)));
  }

  /** Draws the shared bar, and returns the frames. */
  List<Frame> layOut(Graphics2D g, Rectangle2D area, Viewpoint viewpoint, Theme theme) {
    double height = Math.min(260, area.getHeight() - 24);
    // A small map needs all the room, and its cursor still reads the levels.
    Optional<ColourBar> shown =
        bar.filter(any -> area.getWidth() > 300 || panels.get(0).axes().isEmpty());
    double width = area.getWidth() - shown.map(shared -> shared.breadth(height)).orElse(0.0);
    shown.ifPresent(
        shared ->
            shared.paint(
                g,
                new Rectangle2D.Double(area.getX(), area.getCenterY() - height / 2, width, height),
                theme));
    Rectangle2D rest = new Rectangle2D.Double(area.getX(), area.getY(), width, area.getHeight());
    int columns =
        IntStream.rangeClosed(1, panels.size())
            .boxed()
            .max(
                Comparator.comparingDouble(count -> frame(0, count, rest, Viewpoint.WHOLE).scale()))
            .orElse(1);
    return IntStream.range(0, panels.size())
        .mapToObj(index -> frame(index, columns, rest, viewpoint))
        .toList();
  }

  private Frame frame(int index, int columns, Rectangle2D area, Viewpoint viewpoint) {
    int rows = (panels.size() + columns - 1) / columns;
    int row = index / columns;
    double width = area.getWidth() / columns;
    double height = area.getHeight() / rows;
    double indent = width * Math.max(0, (row + 1) * columns - panels.size()) / 2;
    Window window = viewpoint.windows().get(index);
    return new Stack(
            List.of(panels.get(index)),
            viewpoint.withWindows(window == null ? Map.of() : Map.of(0, window)))
        .frames(
            new Rectangle2D.Double(
                area.getX() + indent + index % columns * width,
                area.getY() + row * height,
                width,
                height))
        .get(0);
  }
}
