package org.keila.ui.charts.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.keila.charts.internal.Treatment;
import org.keila.charts.internal.figure.Eye;
import org.keila.charts.internal.figure.Note;
import org.keila.charts.internal.figure.Viewpoint;
import org.keila.core.chart.Chart;

/**
 * What one widget shows. It remembers how each kind of chart was last looked at, so that the zoom
 * and the markers outlast new data and a visit to another chart. Pinned traces go with every chart.
 */
public final class Desk {
  private record Look(Treatment treatment, Viewpoint viewpoint) {}

  private final Map<String, Look> looks = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private List<Treatment.Pin> pins = List.of();
  private @Nullable Exhibit exhibit;
  private String message = "";
  private Predicate<Note> picker = note -> false;

  public Optional<Exhibit> exhibit() {
    return Optional.ofNullable(exhibit);
  }

  /** Returns what stands in place of a chart. */
  public String message() {
    return message;
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  void show(Chart chart) {
    Look look = looks.getOrDefault(kind(chart), new Look(Treatment.NONE, Viewpoint.WHOLE));
    message = "";
    set(new Exhibit(chart, look.treatment().withPins(pins), look.viewpoint()));
  }

  /** Takes the chart away. What comes next may be other data, so zooms and markers are dropped. */
  void showMessage(String text) {
    looks.replaceAll((kind, look) -> new Look(look.treatment(), Viewpoint.WHOLE));
    exhibit = null;
    message = text;
    listeners.forEach(Runnable::run);
  }

  void change(UnaryOperator<Exhibit> change) {
    exhibit().map(change).ifPresent(this::set);
  }

  void look(UnaryOperator<Viewpoint> change) {
    change(shown -> shown.with(change.apply(shown.viewpoint())));
  }

  void treat(UnaryOperator<Treatment> change) {
    change(shown -> shown.with(change.apply(shown.treatment())));
  }

  /** Sets what takes a click on the data. Where it says no, the click puts a marker. */
  void onPick(Predicate<Note> other) {
    picker = other;
  }

  boolean pick(Note note) {
    return picker.test(note);
  }

  void resetZoom() {
    look(viewpoint -> viewpoint.withWindows(Map.of()).seenFrom(Eye.USUAL));
  }

  private void set(Exhibit next) {
    exhibit = next;
    pins = next.treatment().pins();
    looks.put(
        kind(next.source()), new Look(next.treatment().withPins(List.of()), next.viewpoint()));
    listeners.forEach(Runnable::run);
  }

  /** Returns a text that is the same for two versions of one chart. */
  static String kind(Chart chart) {
    return chart.id()
        + chart.xyCharts().stream()
            .map(part -> part.projection() + part.x().unit() + part.y().heading())
            .toList();
  }
}
