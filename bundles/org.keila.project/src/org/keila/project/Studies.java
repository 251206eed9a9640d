package org.keila.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.input.Input;
import org.keila.model.AntennaArray;
import org.keila.model.DesignTarget;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.MeasurementSeries;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.internal.binding.Binding;
import org.keila.project.internal.binding.Chains;
import org.keila.project.internal.binding.ItemBindings;
import org.keila.project.internal.binding.SimulatedSeries;
import org.keila.project.internal.binding.StudyBindings;

/** The inputs of studies: setting them, and finding what can give them. */
public final class Studies {
  private Studies() {}

  /** Returns a study that has no inputs, and is in no project yet. */
  public static Study create(String name, String engineId) {
    Study study = KeilaFactory.eINSTANCE.createStudy();
    study.setName(name);
    study.setEngine(engineId);
    return study;
  }

  /** Returns an input that takes its value from an item of the project. */
  public static StudyInput input(String name, Item source) {
    StudyInput input = input(name, List.of());
    input.setSource(source);
    return input;
  }

  /** Returns an input that is given as the words of the command line. */
  public static StudyInput input(String name, List<String> words) {
    StudyInput input = KeilaFactory.eINSTANCE.createStudyInput();
    input.setName(name);
    input.getWords().addAll(words);
    return input;
  }

  /** Returns what a study has stored for an input. */
  public static Optional<StudyInput> given(Study study, String name) {
    return study.getInputs().stream().filter(input -> input.getName().equals(name)).findFirst();
  }

  /**
   * Returns the items of a project that can give an input. A series is listed only where it stands
   * for its references.
   */
  public static List<Item> sources(Project project, Input<?> input) {
    return Items.within(project, Item.class).stream()
        .filter(item -> ItemBindings.fits(input, item))
        .filter(
            item -> !(item instanceof MeasurementSeries) || ItemBindings.readsFilesItself(input))
        .toList();
  }

  /**
   * Returns the {@linkplain #sources(Project, Input) sources} of a study's input, without the
   * studies that would close a circle.
   *
   * @since 0.2.0
   */
  public static List<Item> sources(Study study, Project project, Input<?> input) {
    return sources(project, input).stream()
        .filter(
            item ->
                !(item instanceof Study other
                    && (other.equals(study) || Chains.behind(other).contains(study))))
        .toList();
  }

  /**
   * Tells whether a study simulates, or uses a simulated series, itself or through other studies.
   */
  static boolean isSimulated(Study study) {
    return Stream.concat(Stream.of(study), Chains.behind(study).stream())
        .anyMatch(
            each ->
                StudyBindings.simulates(each)
                    || each.getInputs().stream()
                        .map(StudyInput::getSource)
                        .filter(Objects::nonNull)
                        .map(
                            source ->
                                source instanceof DesignTarget target
                                        && target.getMeasurement() != null
                                    ? target.getMeasurement()
                                    : source)
                        .anyMatch(source -> SimulatedSeries.of(source).isPresent()));
  }

  /**
   * Returns all that a study can give its engine, under the names that apply beside the plug-ins
   * that it uses.
   *
   * @param folder that of its project
   * @since 0.2.0
   */
  public static List<Input<?>> inputs(Study study, Path folder) {
    return Engines.inputs(engine(study), StudyBindings.words(study, folder), List.of());
  }

  /** Returns a study's own array, or else that of its leading measurement. */
  public static Optional<AntennaArray> array(Study study) {
    return StudyBindings.arrayOf(study);
  }

  /** Returns what the array gives for an input that the study leaves unset, in words for people. */
  public static Optional<String> suppliedByArray(Study study, Input<?> input) {
    try {
      return StudyBindings.fromArray(study, input).map(Binding::description);
    } catch (InputException faultyArray) {
      return StudyBindings.arrayOf(study).map(Items::describe);
    }
  }

  /**
   * Returns a study's engine, or throws an {@link InputException} that says its plug-in is missing.
   */
  public static Engine engine(Study study) {
    if (!Engine.CATALOGUE.ids().contains(study.getEngine())) {
      throw new InputException(
              "The engine '"
                  + study.getEngine()
                  + "' is not installed. The study is kept as it is, but cannot run.",
              "Install its plug-in.")
          .in(Items.describe(study));
    }
    return Engine.CATALOGUE.get(study.getEngine());
  }
}
