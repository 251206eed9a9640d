package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The labels of the user's markers and annotations, kept within their panels and off each other.
 */
final class Callouts {
  private record Callout(Note note, Reading place, String text, Rectangle2D box) {}

  private static final int HEIGHT = 19;
  private static final int PADDING = 5;
  private static final int OFFSET = 9;

  private final List<Callout> callouts = new ArrayList<>();

  Callouts(List<Panel> panels, List<Frame> frames, Viewpoint viewpoint) {
    for (Note note : viewpoint.notes()) {
      if (note.panel() < panels.size() && !viewpoint.hidden().contains(note.trace())) {
        Frame frame = frames.get(note.panel());
        panels
            .get(note.panel())
            .locate(frame, note)
            .filter(place -> frame.shows(place.column(), place.row()))
            .ifPresent(place -> add(note, place, frame.area()));
      }
    }
  }

  private void add(Note note, Reading place, Rectangle2D area) {
    String text =
        Lettering.fitted(
            note.text().isEmpty() ? place.text() : note.text(),
            Lettering.PLAIN,
            area.getWidth() - 2 * PADDING);
    double width = Lettering.width(text, Lettering.PLAIN) + 2 * PADDING;
    double left =
        place.column() + OFFSET + width <= area.getMaxX()
            ? place.column() + OFFSET
            : Math.max(area.getX(), place.column() - OFFSET - width);
    int direction = place.row() < area.getY() + 3 * HEIGHT ? 1 : -1;
    double top = direction > 0 ? place.row() + OFFSET : place.row() - OFFSET - HEIGHT;
    Rectangle2D box = new Rectangle2D.Double(left, top, width, HEIGHT);
    while (callouts.stream().anyMatch(other -> other.box().intersects(box))) {
      box.setRect(left, box.getY() + direction * (HEIGHT + 2), width, HEIGHT);
    }
    callouts.add(new Callout(note, place, text, box));
  }

  void paint(Graphics2D g, Theme theme) {
    g.setStroke(Pen.HAIRLINE);
    g.setPaint(theme.ink());
    for (Callout callout : callouts) {
      double column = callout.place().column();
      double row = callout.place().row();
      Rectangle2D box = callout.box();
      g.draw(
          new Line2D.Double(
              column,
              row,
              Math.max(box.getX(), Math.min(box.getMaxX(), column)),
              box.getCenterY()));
      g.fill(new Ellipse2D.Double(column - 3, row - 3, 6, 6));
    }
    for (Callout callout : callouts) {
      Rectangle2D box = callout.box();
      g.setPaint(theme.paper());
      g.fill(box);
      Axes.outline(g, box, theme);
      Lettering.draw(
          g, callout.text(), Lettering.PLAIN, theme.ink(), box.getX() + PADDING, box.getCenterY());
    }
  }

  /** Returns the note whose label or point is under a pixel. */
  Optional<Note> at(double column, double row) {
    return callouts.stream()
        .filter(
            callout ->
                callout.box().contains(column, row)
                    || Math.hypot(callout.place().column() - column, callout.place().row() - row)
                        < 6)
        .map(Callout::note)
        .findFirst();
  }
}
