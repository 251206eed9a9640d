package org.keila.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.engine.Engines;
import org.keila.core.format.Cancellation;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.core.result.ResultSink;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.InputHash;
import org.keila.model.KeilaFactory;
import org.keila.model.KeptResult;
import org.keila.model.LoadKind;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.PatternMeasurement;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.binding.Binding;
import org.keila.project.internal.binding.Loading;
import org.keila.project.internal.binding.SimulatedSeries;
import org.keila.project.internal.binding.StudyBindings;
import org.keila.project.internal.kept.EngineVersion;
import org.keila.project.internal.kept.Recorder;

/**
 * An engine with inputs from a project. The command line and the workbench both run studies through
 * here, and so give the same numbers. It works on its own copy of the model, on any thread.
 */
public final class Computation {
  private static final String INSPECT = "inspect";

  private final ProjectFile project;
  private final Study study;

  Computation(ProjectFile project, Study study) {
    this.project = project;
    this.study = study;
  }

  /**
   * Returns what shows an object of an open project: a study's own run, the beam of an array, or an
   * inspection of a measurement, a series or an element. No file is read yet.
   */
  public static Optional<Computation> of(EObject selected) {
    return ProjectFile.of(selected)
        .flatMap(
            open -> {
              ProjectFile copy = open.copy();
              return copy.find(open.id(selected))
                  .flatMap(Computation::studyOf)
                  .map(study -> new Computation(copy, study));
            });
  }

  private static Optional<Study> studyOf(EObject object) {
    if (object instanceof ArrayElement element
        && object.eContainer() instanceof AntennaArray array) {
      int port = ArrayLayout.ports(array).indexOf(element) + 1;
      return measurementsOf(array)
          .filter(measurement -> port > 0 && measurement instanceof PatternMeasurement)
          .findFirst()
          .map(
              patterns -> {
                Study study = inspection(patterns);
                study.setName("Element " + Items.name(element) + " in " + Items.name(patterns));
                study.getInputs().add(Studies.input("element", List.of(Integer.toString(port))));
                return study;
              })
          .or(() -> Optional.of(beam(array)));
    }
    if (object instanceof AntennaArray array) {
      return Optional.of(beam(array));
    }
    if (object instanceof MeasurementSeries series) {
      return series.getMeasurements().stream().findFirst().map(Computation::inspection);
    }
    return Items.enclosing(object, Study.class)
        .or(() -> Items.enclosing(object, Measurement.class).map(Computation::inspection));
  }

  /** Those with matched idle ports come first, since they are the embedded patterns. */
  private static Stream<Measurement> measurementsOf(AntennaArray array) {
    return Items.enclosing(array, Project.class).stream()
        .flatMap(project -> project.getSeries().stream())
        .filter(series -> array.equals(series.getArray()))
        .sorted(
            Comparator.comparing(
                series ->
                    series.getTermination() != null
                        && series.getTermination().getKind() != LoadKind.MATCHED))
        .flatMap(series -> series.getMeasurements().stream())
        .filter(
            measurement ->
                !measurement.getFiles().isEmpty() || SimulatedSeries.of(measurement).isPresent());
  }

  private static Study beam(AntennaArray array) {
    Study study = Drafts.beam(array);
    study.setName("Beam of " + Items.name(array));
    return study;
  }

  private static Study inspection(Measurement measurement) {
    Study study = Studies.create(Items.name(measurement), INSPECT);
    study.getInputs().add(Studies.input("files", measurement));
    return study;
  }

  public String engineId() {
    return study.getEngine();
  }

  /** Returns a heading, such as the name of the study. */
  public String title() {
    return Items.name(study);
  }

  /** Returns each input that is given, by name, in words for people. */
  public Map<String, String> inputs() {
    Map<String, String> inputs = new LinkedHashMap<>();
    bindings().forEach(binding -> inputs.put(binding.name(), binding.description()));
    return inputs;
  }

  /**
   * Checks the hashes of the data files, opens them, and returns the engine's arguments. Feeds and
   * targets that have a definition stay words.
   *
   * @param warnings also hears of data that is loaded later, during a run
   */
  public Arguments arguments(Warnings warnings) {
    return arguments(new Loading(folder(), warnings));
  }

  /** Runs the engine, and keeps all its results. */
  public Outcome run(Progress progress) {
    return record(progress, List.of()).outcome();
  }

  /**
   * All that a run gave.
   *
   * @param kept what a study keeps of it; it is in no project yet
   */
  public record Recorded(Outcome outcome, KeptResult kept) {}

  /** Runs the engine, and keeps all its results, with a record of what it was given. */
  public Recorded record(Progress progress, List<? extends ResultSink> sinks) {
    Outcome.Collector collector = new Outcome.Collector();
    List<ResultSink> all = new ArrayList<>(sinks);
    all.add(collector);
    KeptResult kept = run(progress, all);
    return new Recorded(collector.outcome(), kept);
  }

  /**
   * Runs the engine one frequency at a time, and returns what a study keeps of it.
   *
   * @throws InputException if the plug-in or a data file is missing, or an input is wrong
   */
  public KeptResult run(Progress progress, List<? extends ResultSink> sinks) {
    Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    Loading loading = new Loading(folder(), notes::add);
    Recorder recorder =
        new Recorder(
            sinks,
            notes,
            loading,
            Studies.isSimulated(study)
                ? title -> Items.labelled(title, true)
                : UnaryOperator.identity());
    progress.report("Reading", 0);
    Engines.run(
        Studies.engine(study),
        Cancellation.during(progress, polled -> arguments(loading)),
        progress,
        List.of(recorder));
    KeptResult kept = recorder.kept(folder());
    kept.setEngineVersion(EngineVersion.of(engineId()));
    kept.getInputs().addAll(hashes());
    return kept;
  }

  List<InputHash> hashes() {
    return bindings().stream()
        .map(
            binding -> {
              InputHash hash = KeilaFactory.eINSTANCE.createInputHash();
              hash.setName(binding.name());
              hash.setSha256(binding.sha256());
              return hash;
            })
        .toList();
  }

  private Arguments arguments(Loading loading) {
    return Binding.supply(bindings(), Arguments.in(folder().root()), loading);
  }

  private List<Binding> bindings() {
    return StudyBindings.of(study, Studies.engine(study), folder());
  }

  private ProjectFolder folder() {
    return new ProjectFolder(project.folder());
  }
}
