package org.keila.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.chart.Chart;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.FrequencyChoice;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.format.ElementSources;
import org.keila.core.format.ImportSettings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.model.AntennaArray;
import org.keila.project.ArrayLayout;
import org.keila.ui.internal.results.PlottedFile;
import org.keila.ui.internal.results.ThinnedSweep;

/** What some files hold when read with some import settings, and what that looks like. */
record Preview(
    List<Path> files,
    Arguments arguments,
    Dataset dataset,
    List<Chart> charts,
    List<String> warnings) {

  private static final Input<Dataset> FILES = Input.of("files", DataTypes.ANY, "The files.");

  /**
   * Reads the files. Patterns are drawn at their middle frequency alone, since they can be large.
   */
  static Preview read(List<Path> files, Arguments arguments, Progress progress) {
    Set<String> warnings = new CopyOnWriteArraySet<>();
    Inputs inputs = new Inputs(arguments, warnings::add);
    progress.report("Reading", 0);
    Dataset dataset = DataFiles.read(files, inputs);
    Arguments inspection = Arguments.NONE.withValue(FILES, dataset);
    Frequency middle = middle(dataset);
    if (dataset.patterns().isPresent() && middle.isStated()) {
      inspection = inspection.withValue(Engines.FREQUENCY, FrequencyChoice.of(List.of(middle)));
    }
    ThinnedSweep sweep = new ThinnedSweep(middle, 1);
    Engines.run(Engine.CATALOGUE.get(PlottedFile.ENGINE), inspection, progress, List.of(sweep));
    warnings.addAll(sweep.outcome().warnings());
    inputs
        .unused()
        .forEach(name -> warnings.add("The setting " + name + " has no effect on these files."));
    return new Preview(
        files,
        arguments,
        dataset,
        Stream.concat(
                sweep.chosen().charts().stream(), sweep.outcome().overview().charts().stream())
            .toList(),
        List.copyOf(warnings));
  }

  Frequency frequency() {
    return middle(dataset);
  }

  /** Returns the names of the elements in port order: those of the patterns, else the network's. */
  List<String> names() {
    return dataset
        .sources()
        .map(ElementSources::names)
        .or(() -> dataset.network().map(network -> network.get(0).names()))
        .orElse(List.of());
  }

  /** Returns the file that each element is in. */
  List<String> origins() {
    return dataset
        .sources()
        .map(ElementSources::files)
        .orElseGet(
            () -> Collections.nCopies(names().size(), String.valueOf(files.get(0).getFileName())));
  }

  /**
   * Returns the settings that make each port take another element.
   *
   * @param order for each port, an index into {@link #names}
   */
  Arguments reordered(List<Integer> order) {
    List<String> names = names();
    if (order.equals(IntStream.range(0, names.size()).boxed().toList())) {
      return arguments;
    }
    if (dataset.patterns().isEmpty()) {
      return arguments.with(ImportSettings.PORT_ORDER.name(), listed(order.stream()));
    }
    // The setting counts in natural order, whereas these may have been matched to ports by name.
    String setting = ImportSettings.ORDER.name();
    List<String> natural =
        reread(arguments.with(setting, "natural")).sources().orElseThrow().names();
    UnaryOperator<Integer> renumber =
        natural.equals(names)
            ? UnaryOperator.identity()
            : index -> natural.indexOf(names.get(index));
    return arguments.with(setting, listed(order.stream().map(renumber)));
  }

  private static String listed(Stream<Integer> indexes) {
    return indexes.map(index -> Integer.toString(index + 1)).collect(Collectors.joining(","));
  }

  /**
   * Returns an array at the positions that the files state, when they are read with some settings.
   */
  Optional<AntennaArray> array(Arguments settings) {
    Dataset data = reread(settings);
    return data.patterns()
        .flatMap(patterns -> patterns.at(frequency(), Warnings.IGNORED).conditions().positions())
        .or(data::positions)
        .map(this::arrayAt);
  }

  AntennaArray arrayAt(Positions positions) {
    AntennaArray array = ArrayLayout.free("Array", positions);
    array.setFrequencyHz(frequency().isStated() ? frequency().hertz() : 0);
    return array;
  }

  private Dataset reread(Arguments settings) {
    return DataFiles.read(files, new Inputs(settings, Warnings.IGNORED));
  }

  /** Says what will be imported. */
  String summary() {
    List<String> parts = new ArrayList<>();
    dataset
        .patterns()
        .ifPresent(
            patterns ->
                parts.add(
                    "the patterns of "
                        + names().size()
                        + (names().size() == 1 ? " element" : " elements")
                        + " ("
                        + patterns.extent()
                        + ")"));
    dataset
        .network()
        .ifPresent(
            network ->
                parts.add(
                    network.get(0).ports() + "-port S-parameters (" + network.extent() + ")"));
    dataset.positions().ifPresent(positions -> parts.add(positions.size() + " positions"));
    dataset.feed().ifPresent(feed -> parts.add("a feed"));
    return "Found " + String.join(", and ", parts) + ".";
  }

  private static Frequency middle(Dataset dataset) {
    return dataset.frequencies().get((dataset.frequencies().size() - 1) / 2);
  }
}
