package org.keila.ui.charts.internal;

import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.keila.charts.internal.figure.Drawing;
import org.keila.charts.internal.figure.Eye;
import org.keila.charts.internal.figure.Note;

/** Turns the mouse and the keys on a canvas into zooms, pans, markers and hidden traces. */
final class Gestures {
  /** A button that is held down within a panel. */
  private record Drag(Point start, int panel, boolean pans) {}

  /** The magnification of one notch of the wheel. */
  private static final double STEP = 1.25;

  /** A drag shorter than this many pixels is a click, or spans the panel in that direction. */
  private static final int SLIP = 6;

  /** A click this near to a sample puts a marker on it. */
  private static final int REACH = 20;

  private final FigureCanvas canvas;
  private final Desk desk;
  private @Nullable Drag drag;
  private Point last = new Point(0, 0);
  private List<Note> notesBeforeClick = List.of();
  private boolean panning;

  Gestures(FigureCanvas canvas) {
    this.canvas = canvas;
    desk = canvas.desk();
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::release);
    on(SWT.MouseDoubleClick, this::doubleClick);
    on(SWT.MouseVerticalWheel, this::wheel);
    on(SWT.KeyDown, this::key);
    canvas.addListener(SWT.MouseExit, event -> canvas.overlay(null, null));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.keyCode == SWT.TAB
                    || event.keyCode == SWT.PAGE_UP
                    || event.keyCode == SWT.PAGE_DOWN);
  }

  /** Sets whether the left button pans, rather than drawing a rubber band. */
  void setPanning(boolean pans) {
    panning = pans;
  }

  private void on(int type, BiConsumer<Drawing, Event> handler) {
    canvas.addListener(
        type, event -> canvas.drawing().ifPresent(drawing -> handler.accept(drawing, event)));
  }

  private void press(Drawing drawing, Event event) {
    canvas.setFocus();
    drag = null;
    if (event.button > 2 || event.count > 1) {
      return;
    }
    notesBeforeClick = desk.exhibit().map(shown -> shown.viewpoint().notes()).orElse(List.of());
    last = new Point(event.x, event.y);
    boolean pans = event.button == 2 || panning != ((event.stateMask & SWT.SHIFT) != 0);
    drawing.panelAt(event.x, event.y).ifPresent(panel -> drag = new Drag(last, panel, pans));
    drawing
        .nameAt(event.x, event.y)
        .ifPresent(name -> desk.look(viewpoint -> viewpoint.toggling(name)));
  }

  private void move(Drawing drawing, Event event) {
    Point at = new Point(event.x, event.y);
    Drag held = drag;
    if (held == null || held.panel() >= drawing.frames().size()) {
      canvas.overlay(at, null);
      boolean link = drawing.nameAt(at.x, at.y).isPresent();
      canvas.setCursor(
          canvas
              .getDisplay()
              .getSystemCursor(
                  link ? SWT.CURSOR_HAND : panning ? SWT.CURSOR_SIZEALL : SWT.CURSOR_ARROW));
    } else if (held.pans()) {
      canvas.overlay(null, null);
      desk.look(viewpoint -> drawing.pan(viewpoint, held.panel(), at.x - last.x, at.y - last.y));
    } else if (drawing.turns(held.panel())) {
      canvas.overlay(null, null);
      desk.look(
          viewpoint -> viewpoint.seenFrom(viewpoint.eye().dragged(at.x - last.x, at.y - last.y)));
    } else if (!isClick(held, at)) {
      Rectangle2D box = band(drawing, held, at);
      canvas.overlay(
          null,
          new Rectangle(
              (int) box.getX(), (int) box.getY(), (int) box.getWidth(), (int) box.getHeight()));
    }
    last = at;
  }

  private void release(Drawing drawing, Event event) {
    Point at = new Point(event.x, event.y);
    Drag held = drag;
    drag = null;
    if (held == null || held.panel() >= drawing.frames().size()) {
      return;
    }
    canvas.overlay(null, null);
    if (isClick(held, at)) {
      if (event.button == 1) {
        click(drawing, at);
      }
    } else if (!held.pans() && !drawing.turns(held.panel())) {
      desk.look(viewpoint -> drawing.zoom(viewpoint, held.panel(), band(drawing, held, at)));
    }
  }

  private static boolean isClick(Drag held, Point at) {
    return Math.abs(at.x - held.start().x) < SLIP && Math.abs(at.y - held.start().y) < SLIP;
  }

  /** A level drag zooms x alone, and an upright one y alone. */
  private static Rectangle2D band(Drawing drawing, Drag held, Point at) {
    Rectangle2D frame = drawing.frames().get(held.panel()).area();
    Point start = held.start();
    boolean level = Math.abs(at.y - start.y) < SLIP;
    boolean upright = Math.abs(at.x - start.x) < SLIP;
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        upright ? frame.getX() : start.x,
        level ? frame.getY() : start.y,
        upright ? frame.getMaxX() : at.x,
        level ? frame.getMaxY() : at.y);
    return box.createIntersection(frame);
  }

  /** Takes a marker away or puts one on. An annotation was typed, so no stray click removes it. */
  private void click(Drawing drawing, Point at) {
    Optional<Note> hit = drawing.noteAt(at.x, at.y);
    if (hit.isPresent()) {
      hit.filter(note -> note.text().isEmpty())
          .ifPresent(note -> desk.look(viewpoint -> viewpoint.without(note)));
      return;
    }
    canvas
        .read(at)
        .filter(
            reading ->
                reading.note().trace().isEmpty()
                    || isLayout()
                    || Math.hypot(reading.column() - at.x, reading.row() - at.y) < REACH)
        .filter(reading -> !desk.pick(reading.note()))
        .ifPresent(reading -> desk.look(viewpoint -> viewpoint.with(reading.note())));
  }

  private boolean isLayout() {
    return canvas.drawn().filter(Layouts::isLayout).isPresent();
  }

  /** On a name it shows that trace alone, and elsewhere everything. It undoes its first click. */
  private void doubleClick(Drawing drawing, Event event) {
    Optional<String> name = drawing.nameAt(event.x, event.y);
    if (name.isPresent()) {
      Set<String> others = new HashSet<>();
      canvas
          .drawn()
          .ifPresent(chart -> chart.traces().forEach(series -> others.add(series.name())));
      others.removeIf(other -> other.isBlank() || other.equals(name.get()));
      desk.look(
          viewpoint ->
              viewpoint.withHidden(
                  !others.isEmpty() && viewpoint.hidden().containsAll(others) ? Set.of() : others));
    } else if (event.button == 1) {
      desk.look(
          viewpoint ->
              viewpoint.withNotes(notesBeforeClick).withWindows(Map.of()).seenFrom(Eye.USUAL));
    }
  }

  private void wheel(Drawing drawing, Event event) {
    // A notch is three lines, and a touchpad sends fewer at a time.
    double factor = Math.pow(STEP, event.count / 3.0);
    double across = (event.stateMask & SWT.ALT) == 0 ? factor : 1;
    double up = (event.stateMask & SWT.MOD1) == 0 ? factor : 1;
    drawing
        .panelAt(event.x, event.y)
        .ifPresent(
            panel ->
                desk.look(
                    viewpoint -> drawing.zoom(viewpoint, panel, event.x, event.y, across, up)));
    event.doit = false;
  }

  /** The keys act on the panel where the pointer was last, or else on the first. */
  private void key(Drawing drawing, Event event) {
    if (drawing.frames().isEmpty()) {
      return;
    }
    int panel = drawing.panelAt(last.x, last.y).orElse(0);
    Rectangle2D frame = drawing.frames().get(panel).area();
    DoubleConsumer zoom =
        factor ->
            desk.look(
                viewpoint ->
                    drawing.zoom(
                        viewpoint, panel, frame.getCenterX(), frame.getCenterY(), factor, factor));
    BiConsumer<Integer, Integer> pan =
        (right, down) ->
            desk.look(
                viewpoint ->
                    drawing.turns(panel)
                        ? viewpoint.seenFrom(viewpoint.eye().dragged(-20 * right, -20 * down))
                        : drawing.pan(
                            viewpoint,
                            panel,
                            right * frame.getWidth() / 10,
                            down * frame.getHeight() / 10));
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom.accept(STEP);
      case '-' -> zoom.accept(1 / STEP);
      case '0', SWT.HOME -> desk.resetZoom();
      case SWT.ARROW_LEFT -> pan.accept(1, 0);
      case SWT.ARROW_RIGHT -> pan.accept(-1, 0);
      case SWT.ARROW_UP -> pan.accept(0, 1);
      case SWT.ARROW_DOWN -> pan.accept(0, -1);
      case SWT.ESC -> {
        drag = null;
        canvas.overlay(null, null);
      }
      default -> {}
    }
  }
}
