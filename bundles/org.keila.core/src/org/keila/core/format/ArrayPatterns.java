package org.keila.core.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.internal.inputs.LayoutInputs;
import org.keila.core.network.Network;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/** The patterns of an array, put together from its files at one frequency at a time. */
final class ArrayPatterns {
  private final PortOrder order;
  private final List<String> names;
  private final Conventions conventions;
  private final Optional<Positions> table;
  private final Warnings warnings;

  /** The ports, in order, parted wherever the next comes from another group of files. */
  private final List<int[]> runs = new ArrayList<>();

  /** Takes the elements, and the positions that came with them in a file of their own. */
  ArrayPatterns(
      PortOrder order, Conventions conventions, Optional<Positions> table, Warnings warnings) {
    this.order = order;
    this.conventions = conventions;
    this.warnings = warnings;
    int count = order.elements().size();
    names = order.names();
    this.table =
        table
            .filter(positions -> positions.size() == count)
            .map(positions -> LayoutInputs.inOrder(positions, names, warnings));
    if (this.table.isEmpty() && table.isPresent()) {
      warnings.add(
          "The table of "
              + table.orElseThrow().size()
              + " positions is passed over, since there are "
              + count
              + " patterns.");
    }
    int from = 0;
    for (int port = 1; port <= count; port++) {
      if (port == count || !element(port).group().equals(element(from).group())) {
        runs.add(IntStream.range(from, port).toArray());
        from = port;
      }
    }
  }

  Dataset.Patterns combine(String source) {
    List<Frequency> frequencies = frequencies();
    Sweep<PatternSet> sweep =
        PatternSet.sweep(
            source,
            frequencies,
            index -> {
              try {
                return stack(frequencies.get(index));
              } catch (InputException e) {
                throw e.in(source);
              }
            });
    List<String> files =
        order.elements().stream().map(element -> element.group().fileNames()).toList();
    return new Dataset.Patterns(
        sweep,
        () -> names,
        Optional.of(new ElementSources(names, files, order.how(), conventions.phaseOrigin())));
  }

  private PatternSet stack(Frequency frequency) {
    List<String> labels = runs.stream().map(run -> element(run[0]).group().fileNames()).toList();
    PatternSet set =
        new PatternStack(labels, run -> runs.get(run).length, run -> load(runs.get(run), frequency))
            .load(warnings);
    boolean numbered = names.equals(Network.numbered(names.size()));
    return new PatternSet(
        frequency,
        set.directions(),
        set.fields(),
        set.conditions().withNames(numbered ? List.of() : names));
  }

  /** Returns the frequencies of the first file that all cover or, if it has none such, of any. */
  private List<Frequency> frequencies() {
    List<Sweep<PatternSet>> sweeps =
        runs.stream().map(run -> element(run[0]).group().sweep()).toList();
    Sweep<PatternSet> first = sweeps.get(0);
    Optional<Sweep<PatternSet>> other =
        sweeps.stream()
            .filter(
                sweep ->
                    sweep.frequencies().size() != first.frequencies().size()
                        || !IntStream.range(0, first.frequencies().size())
                            .allMatch(
                                i ->
                                    first.frequencies().get(i).matches(sweep.frequencies().get(i))))
            .findFirst();
    if (other.isEmpty()) {
      return first.frequencies();
    }
    String finding =
        "The frequencies differ: " + describe(first) + ", and " + describe(other.get()) + ".";
    List<Frequency> shared =
        sweeps.stream()
            .map(
                sweep ->
                    sweep.frequencies().stream()
                        .filter(
                            frequency ->
                                frequency.isStated()
                                    && sweeps.stream().allMatch(any -> any.covers(frequency)))
                        .toList())
            .filter(covered -> !covered.isEmpty())
            .findFirst()
            .orElseThrow(
                () -> new InputException(finding, "Give files whose frequencies overlap."));
    warnings.add(
        finding
            + " The patterns are interpolated, where need be, to "
            + shared.size()
            + " that all cover.");
    return shared;
  }

  private static String describe(Sweep<PatternSet> sweep) {
    return sweep.source()
        + " has "
        + sweep.extent()
        + (sweep.frequencies().size() > 1 ? " in " + sweep.frequencies().size() + " points" : "");
  }

  private PatternSet load(int[] ports, Frequency frequency) {
    PortOrder.Element first = element(ports[0]);
    Sweep<PatternSet> sweep = first.group().sweep();
    int index = Collections.binarySearch(sweep.frequencies(), frequency);
    // Neither way leaves the set in its sweep, where all together would be a second whole copy.
    PatternSet set =
        index >= 0 ? sweep.load(index) : sweep.map(same -> same).at(frequency, Warnings.IGNORED);
    int[] rows = IntStream.of(ports).map(port -> element(port).row()).toArray();
    if (!Arrays.equals(rows, IntStream.range(0, set.elements()).toArray())) {
      set = set.select(rows);
    }
    if (table.isPresent()) {
      set = set.at(table.get().select(ports));
    }
    if (first.listed().isPresent()) {
      set = listed(set, first.listed().get());
    }
    return conventions.apply(set, ports, names);
  }

  private static PatternSet listed(PatternSet set, IndexReader.Source source) {
    Conditions placed = set.conditions().withPositions(new Positions(List.of(source.position())));
    return set.with(
        source.incidentWatts().entrySet().stream()
            .min(
                Comparator.comparingDouble(
                    power -> Math.abs(power.getKey().hertz() - set.frequency().hertz())))
            .map(power -> placed.withIncidentWatts(power.getValue()))
            .orElse(placed));
  }

  private PortOrder.Element element(int port) {
    return order.elements().get(port);
  }
}
