package org.keila.ui.charts.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.charts.internal.figure.Note;
import org.keila.core.chart.Chart;
import org.keila.ui.Failures;
import org.keila.ui.internal.results.ShownStudy;

/** Keeps the markers and annotations on a desk in step with those that its study saves. */
final class Markers {
  private final Desk desk;
  private Object subject = "";

  /** The start of each saved marker of the chart on the desk: its id and a colon. */
  private String prefix = "";

  private List<Note> known = List.of();

  Markers(Desk desk) {
    this.desk = desk;
    desk.listen(this::save);
  }

  /** Puts a chart on the desk, with the markers that its subject has for it. */
  void show(Object other, Chart chart) {
    prefix = "";
    desk.show(chart);
    subject = other;
    prefix = chart.id() + ":";
    load();
  }

  void load() {
    known = notes();
    ShownStudy.markers(subject)
        .filter(any -> !prefix.isEmpty())
        .ifPresent(
            saved -> {
              known =
                  saved.stream()
                      .filter(text -> text.startsWith(prefix))
                      .flatMap(text -> note(text.substring(prefix.length())).stream())
                      .toList();
              desk.look(viewpoint -> viewpoint.withNotes(known));
            });
  }

  private List<Note> notes() {
    return desk.exhibit().map(shown -> shown.viewpoint().notes()).orElse(known);
  }

  private void save() {
    if (!prefix.isEmpty() && !notes().equals(known)) {
      known = notes();
      ShownStudy.markers(subject)
          .ifPresent(
              saved ->
                  Failures.attempt(
                      "Markers",
                      () ->
                          ShownStudy.setMarkers(
                              subject,
                              Stream.concat(
                                      saved.stream().filter(text -> !text.startsWith(prefix)),
                                      known.stream().map(note -> prefix + text(note)))
                                  .toList())));
    }
  }

  private static String text(Note note) {
    return note.panel()
        + "|"
        + note.x()
        + "|"
        + note.y()
        + "|"
        + note.trace().replace('|', '¦')
        + "|"
        + note.text();
  }

  /** A marker that has been edited by hand into nonsense is not shown. */
  private static Optional<Note> note(String text) {
    String[] parts = text.split("\\|", 5);
    try {
      return parts.length < 5 || parts[0].startsWith("-")
          ? Optional.empty()
          : Optional.of(
              new Note(
                  Integer.parseInt(parts[0]),
                  parts[3].replace('¦', '|'),
                  Double.parseDouble(parts[1]),
                  Double.parseDouble(parts[2]),
                  parts[4]));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
