package org.keila.ui.tests;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.keila.charts.internal.figure.Frame;
import org.keila.ui.charts.internal.FigureCanvas;

/** Plays the mouse on a chart, and waits for the chart to be drawn again. */
record Pointer(FigureCanvas canvas) {
  /** Returns the frame of the first panel. */
  Frame frame() {
    return canvas.drawing().orElseThrow().frames().get(0);
  }

  /** Returns the pixel of a point of the first panel. */
  Point2D at(double x, double y) {
    return new Point2D.Double(frame().column(x), frame().row(y));
  }

  void hover(Point2D at) {
    send(SWT.MouseMove, at, 0, 0);
  }

  void click(Point2D at) {
    drag(1, at, at);
  }

  void doubleClick(Point2D at) {
    click(at);
    send(SWT.MouseDown, at, 1, 2);
    send(SWT.MouseDoubleClick, at, 1, 2);
    send(SWT.MouseUp, at, 1, 2);
  }

  void drag(int button, Point2D from, Point2D to) {
    send(SWT.MouseDown, from, button, 1);
    hover(to);
    send(SWT.MouseUp, to, button, 1);
  }

  void wheel(Point2D at, int notches) {
    send(SWT.MouseVerticalWheel, at, 0, 3 * notches);
  }

  /** Picks from the context menu, by the labels of a submenu and its item. */
  void choose(String... labels) {
    Point place = canvas.toDisplay(canvas.getSize().x / 2, canvas.getSize().y / 2);
    send(SWT.MenuDetect, new Point2D.Double(place.x, place.y), 0, 0);
    Menu menu = canvas.getMenu();
    for (String label : labels) {
      MenuItem item =
          Stream.of(menu.getItems())
              .filter(each -> each.getText().equals(label))
              .findFirst()
              .orElseThrow();
      item.setSelection(!item.getSelection());
      item.notifyListeners(SWT.Selection, new Event());
      menu = item.getMenu();
    }
    Workbench.settle();
  }

  /** Returns the pointer for one of the charts within the view that has the focus. */
  static Pointer onChart(int index) {
    Workbench.settle();
    return new Pointer(shown(FigureCanvas.class).get(index));
  }

  /** Returns the visible controls of a kind within the view that holds the first visible chart. */
  static <T extends Control> List<T> shown(Class<T> type) {
    Control view =
        Workbench.controls(Workbench.page().getWorkbenchWindow().getShell(), FigureCanvas.class)
            .stream()
            .filter(Control::isVisible)
            .findFirst()
            .orElseThrow();
    while (!(view.getParent() instanceof CTabFolder)) {
      view = view.getParent();
    }
    return Workbench.controls(view, type).stream().filter(Control::isVisible).toList();
  }

  private void send(int type, Point2D at, int button, int count) {
    Event event = new Event();
    event.x = (int) Math.round(at.getX());
    event.y = (int) Math.round(at.getY());
    event.button = button;
    event.count = count;
    canvas.notifyListeners(type, event);
    Workbench.settle();
  }
}
