package org.keila.formats.inspect;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Positions;
import org.keila.core.format.ElementSources;
import org.keila.core.network.Network;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.formats.field.Samples;

/** The figures and tables that sum up a set of patterns. */
final class PatternFacts {
  private record Peak(double power, int direction) {}

  private PatternFacts() {}

  static void describe(PatternSet set, Optional<ElementSources> sources, Result.Builder result) {
    Directions directions = set.directions();
    Conditions conditions = set.conditions();
    result
        .figure("elements", "Elements", set.elements(), Unit.COUNT)
        .figure("directions", "Directions", directions.size(), Unit.COUNT)
        .text(
            "coverage",
            "Angles",
            directions.extent() + (directions.isWholeSphere() ? " (whole sphere)" : ""))
        .text(
            "values",
            "Values",
            !conditions.hasPhase()
                ? "magnitudes without phase, for viewing only"
                : directions.isSphere() ? "Eθ and Eφ, with phase" : "one component, with phase")
        .flag("hasPhase", "Has phase", conditions.hasPhase())
        .detail();
    conditions
        .incidentWatts()
        .ifPresent(
            watts ->
                result.text(
                    "scale",
                    "Scale",
                    watts == Samples.WATTS_OF_GAIN
                        ? "realised gain"
                        : "r·E in volts for " + Numbers.significant(watts, 5) + " W incident"));
    if (set.elements() > 1 && sources.isPresent()) {
      result.text("order", "Order", sources.get().order());
      if (conditions.hasPhase()) {
        result.text("phaseOrigin", "Phase origin", sources.get().phaseOrigin());
      }
    }
  }

  /** Returns the table of which file is which element, and where that lies. */
  static Table sources(PatternSet set, Optional<ElementSources> sources) {
    Table table = Table.numbered("element", "Element", set.elements());
    if (!set.names().equals(Network.numbered(set.elements()))) {
      table = table.texts("name", "Name", set.names());
    }
    if (sources.isPresent()) {
      table = table.texts("file", "File", sources.get().files());
    }
    Optional<Positions> positions = set.conditions().positions();
    return positions.isPresent() ? table.coordinates(positions.get()) : table;
  }

  static void levels(
      PatternSet set, Optional<ElementSources> sources, boolean sweep, Result.Builder result) {
    Directions directions = set.directions();
    List<Peak> peaks = IntStream.range(0, set.elements()).mapToObj(n -> peak(set, n)).toList();
    Unit unit = set.conditions().incidentWatts().isPresent() ? Unit.DBI : Unit.DECIBEL;
    ToDoubleFunction<Peak> level = peak -> Decibels.ofPower(peak.power() * gainFactor(set));
    result.figure(
        "peakLevel",
        unit.equals(Unit.DBI) ? "Peak realised gain" : "Peak level",
        peaks.stream().mapToDouble(level).max().orElseThrow(),
        unit);
    Table table =
        sources(set, sources)
            .numbers("peakDb", "Peak", unit, peaks, level)
            .numbers(
                "thetaDeg",
                directions.isSphere() ? "at θ" : "at",
                Unit.DEGREE,
                peaks,
                peak ->
                    directions.isSphere()
                        ? directions.theta(peak.direction())
                        : directions.angle(peak.direction()));
    result.add(
        "sources",
        "Elements",
        directions.isSphere()
            ? table.numbers(
                "phiDeg", "φ", Unit.DEGREE, peaks, peak -> directions.phi(peak.direction()))
            : table);
    if (sweep) {
      result.detail();
    }
  }

  /** Returns what turns |E|² into realised gain, or 1 if the incident power is not known. */
  static double gainFactor(PatternSet set) {
    return Samples.WATTS_OF_GAIN / set.conditions().incidentWatts().orElse(Samples.WATTS_OF_GAIN);
  }

  private static Peak peak(PatternSet set, int element) {
    DoubleBuffer values = set.fields().buffer().position(2 * element * set.directions().columns());
    double highest = -1;
    int direction = 0;
    for (int i = 0; i < set.directions().size(); i++) {
      double power = 0;
      for (int part = 0; part < 2 * set.directions().components(); part++) {
        double value = values.get();
        power += value * value;
      }
      if (power > highest) {
        highest = power;
        direction = i;
      }
    }
    return new Peak(highest, direction);
  }
}
