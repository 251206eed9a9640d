package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** One set of axes within a figure. */
interface Panel {
  /**
   * What all the panels of a figure are drawn with.
   *
   * @param traces the pens of the series that are shown, by name
   * @param marks the pens of the marks that are shown, by label
   */
  record Inks(Theme theme, Map<String, Pen> traces, Map<String, Pen> marks) {
    /** Hands over each trace that is shown, with its pen. */
    void forEach(List<Trace> all, BiConsumer<Trace, Pen> action) {
      for (Trace trace : all) {
        Pen pen = traces.get(trace.series().name());
        if (pen != null) {
          action.accept(trace, pen);
        }
      }
    }
  }

  /** Returns the heading above it, or an empty text. */
  String title();

  /** Returns the window that shows everything. */
  Window home();

  /** Returns the axes along the frame, which a round chart has not. */
  Optional<Axes> axes();

  /** Tells whether u and v must have one scale. */
  boolean isSquare();

  default boolean isDownward() {
    return false;
  }

  /** Tells whether a panel without axes has labels round it. */
  default boolean hasRim() {
    return true;
  }

  /** Returns the panel as it looks from elsewhere, if it has three dimensions. */
  default Panel seenFrom(Eye eye) {
    return this;
  }

  /** Returns the pixels that it needs to the right of a frame of some height. */
  default double rightMargin(double height) {
    return 16;
  }

  /**
   * Draws the panel.
   *
   * @param headed whether the x axis gets its heading and numbers
   */
  void paint(Graphics2D g, Frame frame, Inks inks, boolean headed);

  /** Reads the data nearest to a pixel. */
  Optional<Reading> read(Frame frame, double column, double row, Set<String> hidden);

  /** Returns an annotation that is tied to a pixel's place rather than to data. */
  Note pin(Frame frame, double column, double row);

  /** Finds where a note belongs now, unless its trace is gone. */
  Optional<Reading> locate(Frame frame, Note note);
}
