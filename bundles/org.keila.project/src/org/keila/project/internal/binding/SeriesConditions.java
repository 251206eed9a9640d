package org.keila.project.internal.binding;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.pattern.PatternSet;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;

/**
 * Gives measured data what its series knows: the positions, names and terminations of the ports.
 */
final class SeriesConditions {
  private final MeasurementSeries series;
  private final Function<PortLoad, Termination> terminations;
  private final Warnings warnings;
  private final List<String> names;

  SeriesConditions(
      MeasurementSeries series, Function<PortLoad, Termination> loader, Warnings warnings) {
    Map<PortLoad, Termination> loaded = new HashMap<>();
    this.series = series;
    this.terminations = load -> loaded.computeIfAbsent(load, loader);
    this.warnings = warnings;
    names = series.getArray() == null ? List.of() : ArrayLayout.portNames(series.getArray());
  }

  /** Returns the load on each port of the series' array, or nothing if the series names none. */
  static List<PortLoad> loads(MeasurementSeries series, int count) {
    Map<ArrayElement, PortLoad> own = new HashMap<>();
    series.getPorts().stream()
        .filter(
            port ->
                port.getTermination() != null
                    && (port.getElement() == null
                        || port.getElement().getState() != ElementState.DUMMY))
        .forEach(port -> own.put(port.getElement(), port.getTermination()));
    if (own.isEmpty()) {
      return series.getTermination() == null
          ? List.of()
          : Collections.nCopies(count, series.getTermination());
    }
    List<ArrayElement> ports =
        series.getArray() == null ? List.of() : ArrayLayout.ports(series.getArray());
    List<PortLoad> loads =
        ports.stream()
            .map(port -> own.getOrDefault(port, series.getTermination()))
            .filter(Objects::nonNull)
            .toList();
    if (loads.size() != count || ports.size() != count) {
      throw new InputException(
              "The series has terminations for "
                  + loads.size()
                  + " ports, but "
                  + count
                  + " are needed.",
              "Give it its array, and a termination for the other ports.")
          .in(Items.describe(series));
    }
    return loads;
  }

  Dataset apply(Dataset data) {
    Dataset withPatterns =
        data.patterns().map(sweep -> data.withPatterns(sweep.map(this::apply))).orElse(data);
    return data.network()
        .map(sweep -> withPatterns.withNetwork(sweep.map(this::apply)))
        .orElse(withPatterns);
  }

  private PatternSet apply(PatternSet measured) {
    PatternSet patterns = measured;
    if (fitsArray(measured.elements())) {
      patterns =
          order(measured.names())
              .map(measured::select)
              .orElse(measured)
              .at(ArrayLayout.portPositions(series.getArray()));
      patterns = isNamed() ? patterns.with(patterns.conditions().withNames(names)) : patterns;
    }
    List<PortLoad> loads =
        patterns.elements() == 1 && names.size() != 1
            ? List.of()
            : loads(series, patterns.elements());
    return loads.isEmpty()
        ? patterns
        : patterns.with(
            patterns.conditions().withTerminations(loads.stream().map(terminations).toList()));
  }

  private Network apply(Network measured) {
    if (!fitsArray(measured.ports()) || !isNamed()) {
      return measured;
    }
    return order(measured.names()).map(measured::select).orElse(measured).withNames(names);
  }

  /** A single pattern is an isolated element, which any series may hold. */
  private boolean fitsArray(int count) {
    if (series.getArray() != null && count != names.size() && count > 1) {
      warnings.add(
          "The data of "
              + Items.describe(series)
              + " has "
              + count
              + " ports, but "
              + Items.describe(series.getArray())
              + " has "
              + names.size()
              + ", so its positions and names do not apply.");
    }
    return count == names.size();
  }

  private boolean isNamed() {
    return !names.equals(Network.numbered(names.size()));
  }

  /**
   * Returns where each port lies in the data, if that has the array's port names in another order.
   */
  private Optional<int[]> order(List<String> inData) {
    if (!isNamed() || inData.equals(names) || !Set.copyOf(inData).equals(Set.copyOf(names))) {
      return Optional.empty();
    }
    warnings.add(
        "The ports of " + Items.describe(series) + " are put in the array's order by their names.");
    return Optional.of(names.stream().mapToInt(inData::indexOf).toArray());
  }
}
