package org.keila.ui.editors.internal.widgets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.keila.core.array.Position;
import org.keila.core.units.Length;
import org.keila.model.AntennaArray;
import org.keila.model.Arrangement;
import org.keila.model.ArrayElement;
import org.keila.ui.editors.internal.editing.ArrayEdits;
import org.keila.ui.editors.internal.editing.Editing;

/**
 * The drawing of an array. A click or a rubber band selects elements; dragging and the arrow keys
 * move them, and Escape gives up a drag.
 */
public final class ArrayDrawing {
  private static final int LOW = 150;
  private static final int HIGH = 260;

  /** A hand is never quite still during a click. */
  private static final int DRAG_THRESHOLD = 4;

  private final Editing editing;
  private final AntennaArray array;
  private final Canvas canvas;
  private @Nullable Point pressed;
  private @Nullable Point pointer;
  private boolean holdsElement;

  /** Adds the drawing across a grid of two columns. */
  public ArrayDrawing(Composite grid, Editing editing, AntennaArray array) {
    this.editing = editing;
    this.array = array;
    canvas = new Canvas(grid, SWT.BORDER | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, LOW).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Shows the array as it is now. A row needs less height than a plane. */
  public void refresh() {
    ((GridData) canvas.getLayoutData()).heightHint =
        array.getArrangement() == Arrangement.ROW ? LOW : HIGH;
    canvas.redraw();
  }

  private ArrayPicture picture() {
    Rectangle area = canvas.getClientArea();
    return new ArrayPicture(array, new Point(area.width, area.height));
  }

  private List<ArrayElement> selected() {
    return editing.selected(ArrayElement.class).stream()
        .filter(element -> array.equals(element.eContainer()))
        .toList();
  }

  private void paint(GC gc) {
    ArrayPicture picture = picture();
    Position by =
        holdsElement && pressed != null && pointer != null
            ? picture.displacement(pointer.x - pressed.x, pointer.y - pressed.y)
            : Position.ORIGIN;
    picture.paint(gc, new HashSet<>(selected()), by);
    if (pressed != null && pointer != null) {
      if (holdsElement) {
        gc.drawText(
            "Δx " + Length.ofMetres(by.x()) + "   Δy " + Length.ofMetres(by.y()), 6, 2, true);
      } else {
        gc.drawRectangle(box(pressed, pointer));
      }
    }
  }

  private void press(Event event) {
    if (event.button != 1) {
      return;
    }
    canvas.setFocus();
    Optional<ArrayElement> hit = picture().elementAt(event.x, event.y);
    pressed = new Point(event.x, event.y);
    holdsElement = hit.isPresent();
    hit.ifPresent(
        element -> {
          List<ArrayElement> chosen = new ArrayList<>(selected());
          if (adds(event)) {
            if (!chosen.remove(element)) {
              chosen.add(element);
            }
            select(chosen);
          } else if (!chosen.contains(element)) {
            select(List.of(element));
          }
        });
  }

  private void move(Event event) {
    if (pressed != null
        && (pointer != null
            || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD)) {
      pointer = new Point(event.x, event.y);
      canvas.redraw();
    }
  }

  private void release(Event event) {
    Point from = pressed;
    Point to = pointer;
    endDrag();
    if (from != null && !holdsElement) {
      List<ArrayElement> boxed = to == null ? List.of() : picture().within(box(from, to));
      select(
          adds(event)
              ? Stream.concat(selected().stream(), boxed.stream()).distinct().toList()
              : boxed);
    } else if (from != null && to != null) {
      displace(picture().displacement(to.x - from.x, to.y - from.y));
    }
  }

  private void key(Event event) {
    double step = picture().grain() * ((event.stateMask & SWT.SHIFT) == 0 ? 1 : 10);
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> displace(new Position(-step, 0, 0));
      case SWT.ARROW_RIGHT -> displace(new Position(step, 0, 0));
      case SWT.ARROW_UP -> displace(new Position(0, step, 0));
      case SWT.ARROW_DOWN -> displace(new Position(0, -step, 0));
      case SWT.ESC -> endDrag();
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void endDrag() {
    pressed = null;
    pointer = null;
    canvas.redraw();
  }

  private void displace(Position by) {
    List<ArrayElement> elements = selected();
    if (!elements.isEmpty() && by.length() > 0) {
      editing.change("Move", array, () -> ArrayEdits.move(elements, by));
    }
  }

  private void select(List<ArrayElement> elements) {
    editing.select(elements.isEmpty() ? List.of(array) : elements);
  }

  private static boolean adds(Event event) {
    return (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
  }

  private static Rectangle box(Point a, Point b) {
    return new Rectangle(
        Math.min(a.x, b.x), Math.min(a.y, b.y), Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  }
}
