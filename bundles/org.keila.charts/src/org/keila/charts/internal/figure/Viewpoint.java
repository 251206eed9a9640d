package org.keila.charts.internal.figure;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the user looks at a chart.
 *
 * @param windows by the number of the panel; one that has none shows everything
 * @param hidden the names of the traces and marks that are switched off
 */
public record Viewpoint(
    Map<Integer, Window> windows, Set<String> hidden, List<Note> notes, Eye eye) {
  public static final Viewpoint WHOLE = new Viewpoint(Map.of(), Set.of(), List.of(), Eye.USUAL);

  public Viewpoint {
    windows = Map.copyOf(windows);
    hidden = Set.copyOf(hidden);
    notes = List.copyOf(notes);
  }

  public Viewpoint withWindows(Map<Integer, Window> others) {
    return new Viewpoint(others, hidden, notes, eye);
  }

  public Viewpoint withHidden(Set<String> others) {
    return new Viewpoint(windows, others, notes, eye);
  }

  public Viewpoint withNotes(List<Note> others) {
    return new Viewpoint(windows, hidden, others, eye);
  }

  public Viewpoint seenFrom(Eye other) {
    return new Viewpoint(windows, hidden, notes, other);
  }

  /** Hides a trace that is shown, or shows one that is hidden. */
  public Viewpoint toggling(String name) {
    Set<String> others = new HashSet<>(hidden);
    if (!others.remove(name)) {
      others.add(name);
    }
    return withHidden(others);
  }

  public Viewpoint with(Note note) {
    return withNotes(Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  public Viewpoint without(Note note) {
    return withNotes(notes.stream().filter(other -> !other.equals(note)).toList());
  }
}
