package org.keila.charts.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Where everything of a figure was drawn. It turns the pointer's pixels into data and zooms. */
public final class Drawing {
  private final List<Panel> panels;
  private final List<Frame> frames;
  private final List<Legend.Key> keys;
  private final Callouts callouts;

  Drawing(List<Panel> panels, List<Frame> frames, List<Legend.Key> keys, Callouts callouts) {
    this.panels = panels;
    this.frames = frames;
    this.keys = keys;
    this.callouts = callouts;
  }

  /** Returns the frames of the panels, from the top. */
  public List<Frame> frames() {
    return frames;
  }

  /** Returns the number of the panel under a pixel. */
  public OptionalInt panelAt(double column, double row) {
    return IntStream.range(0, frames.size())
        .filter(i -> frames.get(i).shows(column, row))
        .findFirst();
  }

  /** Tells whether a panel has three dimensions, and so can be turned. */
  public boolean turns(int panel) {
    return panels.get(panel) instanceof BalloonPanel;
  }

  /** Returns the names in the legend and where they stand. */
  public Map<String, Rectangle2D> legend() {
    Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
    keys.forEach(key -> boxes.put(key.name(), key.box()));
    return boxes;
  }

  /** Returns the name in the legend under a pixel. */
  public Optional<String> nameAt(double column, double row) {
    return keys.stream()
        .filter(key -> key.box().contains(column, row))
        .map(Legend.Key::name)
        .findFirst();
  }

  public Optional<Note> noteAt(double column, double row) {
    return callouts.at(column, row);
  }

  /** Reads the shown data nearest to a pixel. */
  public Optional<Reading> read(double column, double row, Viewpoint viewpoint) {
    return panelAt(column, row).stream()
        .boxed()
        .findFirst()
        .flatMap(i -> panels.get(i).read(frames.get(i), column, row, viewpoint.hidden()));
  }

  /** Returns a note for the place of a pixel, on no trace. */
  public Optional<Note> pin(double column, double row) {
    return panelAt(column, row).stream()
        .mapToObj(i -> panels.get(i).pin(frames.get(i), column, row))
        .findFirst();
  }

  /** Zooms a panel to a rectangle of pixels. */
  public Viewpoint zoom(Viewpoint from, int panel, Rectangle2D box) {
    Frame frame = frames.get(panel);
    return move(
        from,
        panel,
        new Window(
            Span.between(frame.u(box.getX()), frame.u(box.getMaxX())),
            Span.between(frame.v(box.getY()), frame.v(box.getMaxY()))));
  }

  /**
   * Zooms a panel about a pixel, which keeps its place.
   *
   * @param across how many times larger the data become from left to right
   * @param up likewise from bottom to top; a panel with one scale takes the greater change
   */
  public Viewpoint zoom(
      Viewpoint from, int panel, double column, double row, double across, double up) {
    Frame frame = latest(from, panel);
    double both = Math.abs(Math.log(across)) > Math.abs(Math.log(up)) ? across : up;
    boolean square = panels.get(panel).isSquare();
    return move(
        from,
        panel,
        new Window(
            frame.window().u().scaled(1 / (square ? both : across), frame.u(column)),
            frame.window().v().scaled(1 / (square ? both : up), frame.v(row))));
  }

  /** Drags the data of a panel by so many pixels. */
  public Viewpoint pan(Viewpoint from, int panel, double right, double down) {
    Frame frame = latest(from, panel);
    return move(
        from,
        panel,
        new Window(
            frame.window().u().shifted(frame.u(0) - frame.u(right)),
            frame.window().v().shifted(frame.v(0) - frame.v(down))));
  }

  /** The viewpoint may have moved on since this was drawn, and quick gestures must add up. */
  private Frame latest(Viewpoint viewpoint, int panel) {
    Frame drawn = frames.get(panel);
    Window window = viewpoint.windows().getOrDefault(panel, drawn.window());
    double aspect = drawn.area().getWidth() / drawn.area().getHeight();
    return new Frame(
        drawn.area(),
        panels.get(panel).isSquare() ? window.widenedTo(aspect) : window,
        drawn.downward());
  }

  private Viewpoint move(Viewpoint from, int panel, Window window) {
    double magnification = panels.get(panel).home().u().length() / window.u().length();
    // Circles of the grid that are millions of pixels wide would be drawn in the wrong place.
    boolean tooClose = panels.get(panel).isSquare() && magnification > 1000;
    if (tooClose || !window.u().isDrawable() || !window.v().isDrawable()) {
      return from;
    }
    Map<Integer, Window> windows = new HashMap<>(from.windows());
    for (int i = 0; i < panels.size(); i++) {
      if (panels.get(i).isSquare() && panels.get(i).home().equals(panels.get(panel).home())) {
        windows.put(i, window);
      } else if (Stack.shareX(panels.get(i), panels.get(panel))) {
        windows.put(i, new Window(window.u(), latest(from, i).window().v()));
      }
    }
    windows.put(panel, window);
    return from.withWindows(windows);
  }
}
