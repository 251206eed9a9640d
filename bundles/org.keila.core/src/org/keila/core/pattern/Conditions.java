package org.keila.core.pattern;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.array.Mounting;
import org.keila.core.array.Positions;
import org.keila.core.network.Termination;

/**
 * What is known about a set of patterns beside its numbers. Lists hold one entry an element, or are
 * empty where nothing is known.
 */
public final class Conditions {
  /** Patterns with phase, of which nothing else is known. */
  public static final Conditions UNKNOWN = new Conditions();

  private List<String> names = List.of();
  private Optional<Positions> positions = Optional.empty();
  private List<Termination> terminations = List.of();
  private OptionalDouble incidentWatts = OptionalDouble.empty();
  private boolean phase = true;

  private Conditions() {}

  /**
   * Returns what is known of all of several sets, once they are stacked and scaled to the first.
   */
  public static Conditions stacked(List<Conditions> parts) {
    return UNKNOWN.with(
        all -> {
          all.names = joined(parts, Conditions::names);
          all.terminations = joined(parts, Conditions::terminations);
          all.positions =
              Optional.of(
                      joined(
                          parts, part -> part.positions.map(Positions::points).orElse(List.of())))
                  .filter(points -> !points.isEmpty())
                  .map(points -> new Positions(points, joined(parts, Conditions::mountings)));
          all.phase = parts.stream().allMatch(Conditions::hasPhase);
          if (parts.stream().allMatch(part -> part.incidentWatts.isPresent())) {
            all.incidentWatts = parts.get(0).incidentWatts;
          }
        });
  }

  private List<Mounting> mountings() {
    return positions
        .map(all -> IntStream.range(0, all.size()).mapToObj(all::mounting).toList())
        .orElse(List.of());
  }

  private static <T> List<T> joined(List<Conditions> parts, Function<Conditions, List<T>> list) {
    return parts.stream().map(list).anyMatch(List::isEmpty)
        ? List.of()
        : parts.stream().map(list).flatMap(List::stream).toList();
  }

  /** Returns the names of the ports. */
  public List<String> names() {
    return names;
  }

  public Optional<Positions> positions() {
    return positions;
  }

  /** Returns the load on each port while another was driven. */
  public List<Termination> terminations() {
    return terminations;
  }

  /**
   * Returns the power incident on the driven port, if the fields are r·E in peak volts for a known
   * one.
   */
  public OptionalDouble incidentWatts() {
    return incidentWatts;
  }

  /** Tells whether the fields have phase. Those without can be viewed, but not combined. */
  public boolean hasPhase() {
    return phase;
  }

  public Conditions withNames(List<String> value) {
    return with(copy -> copy.names = List.copyOf(value));
  }

  public Conditions withPositions(Positions value) {
    return with(copy -> copy.positions = Optional.of(value));
  }

  public Conditions withTerminations(List<Termination> value) {
    return with(copy -> copy.terminations = List.copyOf(value));
  }

  public Conditions withIncidentWatts(double value) {
    return with(copy -> copy.incidentWatts = OptionalDouble.of(value));
  }

  public Conditions withoutPhase() {
    return with(copy -> copy.phase = false);
  }

  Conditions select(int... elements) {
    return with(
        copy -> {
          copy.names = select(names, elements);
          copy.positions = positions.map(all -> all.select(elements));
          copy.terminations = select(terminations, elements);
        });
  }

  private static <T> List<T> select(List<T> all, int... elements) {
    return all.isEmpty() ? all : IntStream.of(elements).mapToObj(all::get).toList();
  }

  private Conditions with(Consumer<Conditions> change) {
    Conditions copy = new Conditions();
    copy.names = names;
    copy.positions = positions;
    copy.terminations = terminations;
    copy.incidentWatts = incidentWatts;
    copy.phase = phase;
    change.accept(copy);
    return copy;
  }
}
