package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keila.core.Progress;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Method;
import org.keila.core.input.Input;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.Campaign;
import org.keila.project.Computation;
import org.keila.project.Drafts;
import org.keila.project.ProjectFile;
import org.keila.testsupport.Reference;

/** New studies of every engine, on the examples. */
class DraftsTest {
  private static Project example(String name) {
    return ProjectFile.open(Reference.root().resolve("examples/" + name)).project();
  }

  static Stream<String> engines() {
    return Engine.CATALOGUE.ids().stream();
  }

  /**
   * The patches have all that most engines need: an element model, S, and patterns on two loads.
   */
  @ParameterizedTest
  @MethodSource("engines")
  void aNewStudyRunsOrSaysWhatItLacks(String engine) {
    Project project = example("patches");
    Study study = Drafts.study(project, engine, project);
    project.getStudies().add(study);
    assertEquals(
        Set.of("drift", "divider", "assemble", "angle-offset").contains(engine),
        !Drafts.lacking(study).isEmpty());
    if (Drafts.lacking(study).isEmpty()) {
      assertFalse(
          Computation.of(study).orElseThrow().run(Progress.IGNORED).first().entries().isEmpty());
    }
  }

  @Test
  void anExtractionTakesEachSetByItsLoadAndTheDiagonalOnlyIfOneIsMissing() {
    Function<String, List<String>> inputs =
        name -> {
          Project project = example(name);
          return Drafts.study(project, "extract", project).getInputs().stream()
              .map(StudyInput::getName)
              .toList();
        };
    assertEquals(List.of("matched", "shorted", "open", "network"), inputs.apply("dipoles"));
    assertEquals(List.of("matched", "shorted", "diagonal", "network"), inputs.apply("patches"));
  }

  @Test
  void aChamberFolderIsMappedByItsNamesAndContents() {
    Campaign campaign = Campaign.in(Reference.path("dipoles-050")).orElseThrow();
    assertEquals(
        List.of(
            "matched.csv",
            "shorted.csv",
            "open.csv",
            "array.s6p",
            "positions.csv",
            "expected.json"),
        Stream.of(Campaign.Use.values())
            .flatMap(use -> campaign.files(use).stream())
            .map(file -> file.getFileName().toString())
            .toList());
    assertEquals(Optional.empty(), Campaign.in(Reference.root().resolve("examples/chamber")));
  }

  @Test
  void aFormShowsTheInputsOfTheChosenMethodAlone() {
    List<Input<?>> declared = Engine.CATALOGUE.get("compensate").inputs();
    assertTrue(
        Method.idleInputs(declared, input -> List.of()).containsAll(Set.of("sidelobe", "penalty")));
    Set<String> idle =
        Method.idleInputs(
            declared, input -> input.name().equals("method") ? List.of("held") : List.of());
    assertTrue(idle.contains("penalty") && !idle.contains("sidelobe") && !idle.contains("feed"));
  }
}
