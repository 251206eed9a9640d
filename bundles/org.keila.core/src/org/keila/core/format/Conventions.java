package org.keila.core.format;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.array.Positions;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.internal.inputs.LayoutInputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;

/** Brings patterns from the conventions of their files to Keila's. */
final class Conventions {
  private final Inputs inputs;
  private final boolean conjugate;
  private final boolean ownOrigins;
  private final Optional<Axes> axes;
  private final Optional<Double> incidentWatts;
  private volatile @Nullable Directions latest;

  Conventions(Inputs inputs, boolean indexed) {
    this.inputs = inputs;
    conjugate = inputs.get(ImportSettings.TIME_CONVENTION) == ImportSettings.TimeConvention.MINUS;
    ownOrigins =
        inputs
            .find(ImportSettings.PHASE_ORIGIN)
            .map(ImportSettings.PhaseOrigin.ELEMENT::equals)
            .orElse(indexed);
    axes = inputs.find(ImportSettings.AXES);
    incidentWatts = inputs.find(ImportSettings.INCIDENT_POWER);
  }

  String phaseOrigin() {
    return ownOrigins
        ? "each element's own place; position factors added"
        : "common to all elements";
  }

  /** Returns positions of the files' frame in Keila's. */
  Positions turned(Positions positions) {
    return axes.map(change -> positions.turned(change.turn())).orElse(positions);
  }

  /**
   * Converts some of an array's patterns.
   *
   * @param ports the port of each of them
   * @param names those of all the array's ports
   */
  PatternSet apply(PatternSet read, int[] ports, List<String> names) {
    PatternSet set = conjugate ? read.withFields(read.fields().conjugate()) : read;
    set = shared(axes.isPresent() ? axes.get().turned(set) : set);
    Conditions conditions =
        incidentWatts.map(set.conditions()::withIncidentWatts).orElse(set.conditions());
    Optional<Positions> stated = conditions.positions().map(this::turned);
    if (ownOrigins && conditions.hasPhase()) {
      Frequency frequency = read.frequency().isStated() ? read.frequency() : chosenFrequency();
      Positions places = stated.orElseGet(() -> givenPositions(names, frequency).select(ports));
      PatternSet moved = PatternSet.of(frequency, set.directions(), set.fields()).displaced(places);
      return set.withFields(moved.fields()).with(conditions.withPositions(places));
    }
    return set.with(stated.map(conditions::withPositions).orElse(conditions));
  }

  /** Directions remember their weights and unit vectors, so equal ones are made the same. */
  private PatternSet shared(PatternSet set) {
    Directions known = latest;
    if (known != null && known.equals(set.directions())) {
      return new PatternSet(set.frequency(), known, set.fields(), set.conditions());
    }
    latest = set.directions();
    return set;
  }

  private Frequency chosenFrequency() {
    String text = inputs.text(Input.of(LayoutInputs.FREQUENCY, InputType.TEXT, ""));
    return text.matches("[^,:/]*\\d[^,:/]*") ? Frequency.parse(text) : Frequency.UNSTATED;
  }

  private Positions givenPositions(List<String> names, Frequency frequency) {
    return LayoutInputs.positions(inputs, names, frequency)
        .orElseThrow(
            () ->
                new InputException(
                    "The patterns are referred to each element's own place, but the places are not known.",
                    "Give --spacing or --positions, or first convert the patterns with one of them."));
  }
}
