package org.keila.project.internal.binding;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.network.Termination;
import org.keila.core.result.Outcome;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.model.DataItem;
import org.keila.model.ImportSetting;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.model.ReferenceMeasurement;
import org.keila.model.Study;
import org.keila.numerics.Complex;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;
import org.keila.project.ProjectData;
import org.keila.project.internal.ArrayRules;
import org.keila.project.internal.Constraints;
import org.keila.project.internal.ProjectFolder;

/** Reads the items of a project for one run, checks their hashes, and notes which files it read. */
public final class Loading {
  private final ProjectFolder folder;
  private final Warnings warnings;
  private final Set<Path> files = new TreeSet<>();
  private final Map<Study, Outcome> outcomes = new HashMap<>();

  public Loading(ProjectFolder folder, Warnings warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Returns arguments that name files in the project's folder. */
  Arguments arguments() {
    return Arguments.in(folder.root());
  }

  /** Runs a study that another one builds on, once, and passes on its warnings. */
  Outcome outcome(Study study, Supplier<Outcome> run) {
    Outcome outcome = outcomes.get(study);
    if (outcome == null) {
      outcome = run.get();
      outcomes.put(study, outcome);
      outcome.warnings().forEach(text -> warnings.add("In " + Items.describe(study) + ": " + text));
    }
    return outcome;
  }

  /** Returns the files read so far. */
  public Set<Path> files() {
    return Collections.unmodifiableSet(files);
  }

  Warnings warnings() {
    return warnings;
  }

  /** Reads an item. A measurement gets the conditions of its series. */
  public Dataset read(DataItem item) {
    Dataset data =
        SimulatedSeries.of(item)
            .map(series -> SimulatedSeries.read(series, item, this))
            .orElseGet(() -> read(List.of(item), DataFiles::read));
    return item.eContainer() instanceof MeasurementSeries series
            && !(item instanceof ReferenceMeasurement)
        ? new SeriesConditions(series, this::termination, warnings).apply(data)
        : data;
  }

  /** Hands the files of some items to a reader, with the import settings that they must share. */
  <T> T read(List<? extends DataItem> items, BiFunction<List<Path>, Inputs, T> reader) {
    Inputs settings = new Inputs(settingsOf(items.get(0)), warnings);
    List<Path> recorded = new ArrayList<>();
    List<Path> entries = new ArrayList<>();
    for (DataItem item : items) {
      if (item.getFiles().isEmpty()) {
        throw new InputException("It has no data file.", "Choose one in the editor.")
            .in(Items.describe(item));
      }
      if (!settingsOf(item).words().equals(settings.arguments().words())) {
        throw new InputException(
                "It is read together with "
                    + Items.describe(items.get(0))
                    + ", but has other import settings.",
                "Give them the same.")
            .in(Items.describe(item));
      }
      List<Path> own = item.getFiles().stream().map(folder::verified).toList();
      recorded.addAll(own);
      entries.addAll(
          item.getEntryPoints().isEmpty()
              ? own
              : item.getEntryPoints().stream().map(folder::resolve).toList());
    }
    T data = reader.apply(entries, settings);
    for (Path file : settings.files()) {
      if (!Files.isDirectory(file) && !recorded.contains(file.toAbsolutePath().normalize())) {
        throw new InputException(
                "The file would be read with "
                    + Items.describe(items.get(0))
                    + ", but the project has no record of it.",
                "Move it away, or choose the files again in the editor.")
            .in(file);
      }
    }
    files.addAll(recorded);
    return data;
  }

  /** The positions go with the settings, since a reader needs them to move the phase origin. */
  private Arguments settingsOf(DataItem item) {
    Arguments arguments = Arguments.in(folder.root());
    if (item.eContainer() instanceof MeasurementSeries series
        && series.getArray() != null
        && !(item instanceof ReferenceMeasurement)) {
      Constraints.require(ArrayRules.check(series.getArray()));
      arguments =
          arguments.withValue(ArrayInputs.POSITIONS, ArrayLayout.portPositions(series.getArray()));
    }
    for (ImportSetting setting : item.getSettings()) {
      arguments = arguments.with(requireKnown(setting, folder.root()).name(), setting.getValue());
    }
    return arguments;
  }

  /**
   * Returns the declaration of a setting. One that is silently ignored could give wrong numbers.
   */
  public static Input<?> requireKnown(ImportSetting setting, Path folder) {
    return ProjectData.settings((DataItem) setting.eContainer(), folder).stream()
        .filter(input -> input.name().equals(setting.getName()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                        "No installed format has the import setting '" + setting.getName() + "'.",
                        "Install its plug-in, or remove the setting.")
                    .in(Items.describe(setting.eContainer())));
  }

  Termination termination(PortLoad load) {
    Constraints.require(Constraints.check(load));
    try {
      Termination end =
          switch (load.getKind()) {
            case MATCHED -> Termination.MATCHED;
            case SHORT -> Termination.SHORT;
            case OPEN -> Termination.OPEN;
            case IMPEDANCE -> Termination.ofImpedance(valueOf(load));
            case REFLECTION -> Termination.ofReflection(valueOf(load));
            case FILE -> Termination.ofOnePort(read(load).requireNetwork(), warnings);
          };
      return load.getCableLengthMm() == 0 && load.getCableLossDb() == 0
          ? end
          : end.behind(
              Length.ofMetres(load.getCableLengthMm() * 1e-3),
              load.getVelocityFactor(),
              load.getCableLossDb());
    } catch (InputException e) {
      throw e.in(Items.describe(load));
    }
  }

  /** Reads a load's impedance in ohms, or its reflection. */
  public static Complex valueOf(PortLoad load) {
    return Numbers.parseComplex(load.getValue().replaceFirst("(?iu)\\s*(ohms?|Ω)\\s*$", ""));
  }
}
