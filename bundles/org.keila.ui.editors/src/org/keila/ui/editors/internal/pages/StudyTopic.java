package org.keila.ui.editors.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.Method;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.model.Item;
import org.keila.model.KeptResult;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.Computation;
import org.keila.project.Studies;
import org.keila.ui.Task;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Fields;
import org.keila.ui.editors.internal.widgets.Details;
import org.keila.ui.internal.Wording;

/** The studies. The form of each is made from the inputs that its engine declares. */
final class StudyTopic implements Topic {
  @Override
  public String title() {
    return "Studies";
  }

  @Override
  public String introduction() {
    return "A study is an engine with its inputs, such as the compensation of one series for one feed. Add one, and its results appear beside the editor as you fill it in.";
  }

  @Override
  public List<? extends Item> items(Project project) {
    return project.getStudies();
  }

  @Override
  public List<Addition> additions(Editing editing) {
    return List.of(Wizards.NEW_STUDY);
  }

  @Override
  public void fill(Details details, Item item) {
    Study study = (Study) item;
    Optional<Engine> engine = Engine.CATALOGUE.find(study.getEngine());
    Set<String> idle = idle(study);
    List<Input<?>> declared =
        engine
            .map(any -> Studies.inputs(study, details.editing().file().folder()))
            .orElse(List.of())
            .stream()
            .filter(input -> !idle.contains(input.name()))
            .toList();
    Composite top = details.group();
    engine.ifPresent(
        found -> {
          details.text(top, () -> Wording.ofFields(found.summary()));
          addButtons(details, top, study);
        });

    Set<String> settings =
        DataFiles.settings().stream().map(Input::name).collect(Collectors.toSet());
    // Inputs that no installed plug-in declares are shown as they are stored.
    Stream<Input<?>> strangers =
        study.getInputs().stream()
            .map(StudyInput::getName)
            .distinct()
            .filter(
                name ->
                    !name.isEmpty()
                        && declared.stream().noneMatch(input -> input.name().equals(name)))
            .map(
                name ->
                    Input.of(name, InputType.TEXT, "No installed plug-in declares this input."));
    addInputs(
        details,
        study,
        "Inputs",
        true,
        Stream.concat(
                declared.stream()
                    .filter(input -> !input.isAdvanced() && !settings.contains(input.name())),
                strangers)
            .toList());
    addInputs(
        details,
        study,
        "More inputs",
        false,
        declared.stream()
            .filter(input -> input.isAdvanced() && !settings.contains(input.name()))
            .toList());
    addInputs(
        details,
        study,
        "Import settings of files named here",
        false,
        declared.stream().filter(input -> settings.contains(input.name())).toList());
    details.section(
        "Name, array and notes", true, grid -> details.fields(grid, study, Fields.of(study)));
    details.section(
        "Kept result",
        false,
        grid -> {
          details.text(grid, () -> describe(study.getKept()));
          details.button(
              details.buttons(grid),
              "Forget",
              "Removes the kept result from the project.",
              () -> {
                if (study.getKept() != null) {
                  details.editing().change("Forget result", study, () -> study.setKept(null));
                }
              });
        });
  }

  @Override
  public List<?> shape(Item item) {
    Study study = (Study) item;
    Arguments method =
        Arguments.NONE.with(
            "method",
            Studies.given(study, "method")
                .<List<String>>map(StudyInput::getWords)
                .orElse(List.of()));
    return List.of(
        idle(study),
        Engine.CATALOGUE.find(study.getEngine()).stream()
            .flatMap(engine -> Engines.claims(engine, method).inputs().stream())
            .map(Input::name)
            .toList());
  }

  /**
   * Returns the inputs that the chosen method does not read. One that has a value stays, so that it
   * can be cleared.
   */
  private static Set<String> idle(Study study) {
    return Engine.CATALOGUE.find(study.getEngine()).stream()
        .flatMap(
            engine ->
                Method.idleInputs(
                    engine.inputs(),
                    input ->
                        Studies.given(study, input.name())
                            .<List<String>>map(StudyInput::getWords)
                            .orElse(List.of()))
                    .stream())
        .filter(name -> Studies.given(study, name).isEmpty())
        .collect(Collectors.toSet());
  }

  private static void addButtons(Details details, Composite grid, Study study) {
    Editing editing = details.editing();
    Composite line = details.buttons(grid);
    details.button(
        line,
        "Run",
        "Runs the study again, and shows its results.",
        () -> editing.select(List.of(study)));
    details.button(
        line,
        "Keep result",
        "Stores the numbers in the project, with the hashes of their inputs.",
        () -> {
          Computation computation = Computation.of(study).orElseThrow();
          Task.of(study.getName(), progress -> computation.run(progress, List.of()))
              .onFailure(editing::tell)
              .start(kept -> editing.change("Keep result", study, () -> study.setKept(kept)));
        });
  }

  private static void addInputs(
      Details details, Study study, String title, boolean open, List<Input<?>> inputs) {
    if (!inputs.isEmpty()) {
      details.section(
          title,
          open || inputs.stream().anyMatch(input -> Studies.given(study, input.name()).isPresent()),
          grid ->
              inputs.forEach(
                  input -> new StudyRow(details.editing(), study, input).addTo(details, grid)));
    }
  }

  private static String describe(@Nullable KeptResult kept) {
    if (kept == null) {
      return "None. A kept result records which data gave which numbers, and is marked as stale when an input changes.";
    }
    Stream<String> figures =
        kept.getValues().stream()
            .filter(
                value -> value.getNumbers().size() == 1 && !value.getNumbers().get(0).contains(" "))
            .map(
                value ->
                    value.getLabel() + ": " + value.getNumbers().get(0) + " " + value.getUnit());
    return Stream.of(
            Stream.of("Given by " + kept.getEngineVersion() + "."),
            kept.getFiles().isEmpty()
                ? Stream.<String>empty()
                : Stream.of(DataSections.describe(kept.getFiles())),
            figures)
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }
}
