package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.model.AntennaArray;
import org.keila.model.DataFile;
import org.keila.model.ElementState;
import org.keila.model.FeedPolarity;
import org.keila.model.KeilaFactory;
import org.keila.model.MeasurementSeries;
import org.keila.model.Project;
import org.keila.model.ReferenceMeasurement;
import org.keila.model.Study;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.project.ArrayLayout;
import org.keila.project.Computation;
import org.keila.project.Items;
import org.keila.project.ProjectData;
import org.keila.project.ProjectFile;
import org.keila.project.Studies;
import org.keila.project.Validation;
import org.keila.testsupport.IsolatedGit;
import org.keila.testsupport.Reference;

/** The commands on copies of the examples, in a folder with spaces and accents. */
class ProjectCommandsTest {
  private static final String MAIN = "Corrected feeds";

  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void copyExamples() throws IOException {
    IsolatedGit.install();
    folder = root.resolve("mittaukset ä é");
    Path examples = Reference.root().resolve("examples");
    Files.createDirectory(folder);
    for (String name : List.of("dipoles", "panel", "patches")) {
      try (Stream<Path> files = Files.walk(examples.resolve(name))) {
        for (Path file : files.toList()) {
          Files.copy(file, folder.resolve(examples.relativize(file).toString()));
        }
      }
    }
  }

  private Invocation keila(String... words) {
    return Invocation.run(folder, List.of(words));
  }

  private JsonObject study(String project, String name) {
    return keila("run", project, "--study", name, "--json").first();
  }

  private static ComplexVector vector(JsonElement list) {
    return ComplexVector.of(
        list.getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonArray)
            .map(pair -> new Complex(pair.get(0).getAsDouble(), pair.get(1).getAsDouble()))
            .toList());
  }

  private void edit(Consumer<Project> change) {
    ProjectFile file = ProjectFile.open(folder.resolve("dipoles"));
    change.accept(file.project());
    file.save();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dipoles", "patches/patches.keila"})
  void everyStudyOfAnExampleRunsAndItsKeptResultsHold(String project) throws IOException {
    ProjectFile file = ProjectFile.open(folder.resolve(project));
    assertEquals(List.of(), Validation.of(file));

    keila("run", project, "--check", "--report", "r.html").assertPrints("Saved");

    String page = Files.readString(folder.resolve("r.html"));
    file.project()
        .getStudies()
        .forEach(study -> assertTrue(page.contains(study.getName()), study.getName()));
    Items.within(file.project(), DataFile.class)
        .forEach(data -> assertTrue(page.contains(data.getSha256()), data.getPath()));
  }

  /** NumPy's feed for the uniform design is the first case in expected.json. */
  @Test
  void theMainStudyGivesNumPysFeed() throws IOException {
    JsonObject expected =
        JsonParser.parseString(Files.readString(Reference.path("dipoles-030/expected.json")))
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    JsonObject result = study("dipoles", MAIN);
    assertEquals(MAIN, result.get("study").getAsString());
    assertClose(vector(expected.get("feed")), vector(result.get("feed")), 1e-6);
  }

  /** Salonen (1999) gives 25.8 %. */
  @Test
  void thePatchesReflectWhatWasPublished() {
    assertEquals(
        0.2582, study("patches", "RH3, equal waves").get("reflectedPower").getAsDouble(), 5e-5);
  }

  @Test
  void compensationReadsPositionsPolarityAndFailuresFromTheArray() {
    edit(
        project -> {
          AntennaArray array = project.getArrays().get(0);
          array.setSpacingMm(17.3);
          array.getElements().get(2).setState(ElementState.FAILED);
          array.getElements().get(4).setPolarity(FeedPolarity.REVERSED);
        });
    JsonObject typed =
        Invocation.run(
                folder,
                "compensate --patterns dipoles/data/matched.csv --spacing 17.3mm --failed 3 --reversed 5 --target isotropic --sector -90:90 --json")
            .first();

    ComplexVector feed = vector(study("dipoles", MAIN).get("feed"));

    assertClose(vector(typed.get("feed")), feed, 1e-9);
    assertEquals(0, feed.get(2).abs());
  }

  @Test
  void aTargetMeasuredOnAnotherArrayDoesNotLendItsPositions() {
    edit(
        project -> {
          AntennaArray other = ArrayLayout.row("Other", 6, 30);
          project.getArrays().add(other);
          project.getSeries().get(1).setArray(other);
          Study study = project.getStudies().get(0);
          study.getInputs().removeIf(input -> input.getName().equals("target"));
          study
              .getInputs()
              .add(0, Studies.input("target", project.getSeries().get(1).getMeasurements().get(0)));
          assertEquals(
              "array 'Dipole row'", Computation.of(study).orElseThrow().inputs().get("positions"));
        });
  }

  /** The expected S is NEC-2's own. Only the series says that the second set was shorted. */
  @Test
  void extractionReadsTheTerminationsFromTheSeries() {
    edit(
        project -> {
          Study study = Studies.create("Loads", "extract");
          study.getInputs().add(Studies.input("matched", project.getSeries().get(0)));
          study.getInputs().add(Studies.input("terminated", project.getSeries().get(1)));
          study.getInputs().add(Studies.input("terminated-2", project.getSeries().get(2)));
          project.getStudies().add(study);
        });
    assertClose(
        Reference.network("dipoles-030/array.s6p").s().row(0),
        vector(study("dipoles", "Loads").getAsJsonArray("matrix").get(0)),
        1e-3);
  }

  /** The planted drift is a factor of 2, or 6.02 dB, in half an hour. */
  @Test
  void driftReadsTheReferencesOfASeriesInTheOrderOfTime() throws IOException {
    ProjectFile file = ProjectFile.open(folder.resolve("dipoles"));
    MeasurementSeries series = file.project().getSeries().get(0);
    for (int gain : new int[] {2, 1}) {
      ReferenceMeasurement reference = KeilaFactory.eINSTANCE.createReferenceMeasurement();
      reference.setMinutes(30 * (gain - 1));
      Path cut =
          Files.writeString(
              root.resolve(gain + ".csv"),
              "angle_deg,re,im\n0,G,0\n10,0,G\n20,G,G\n".replace("G", Integer.toString(gain)));
      ProjectData.attach(file, reference, List.of(cut), Map.of());
      series.getMeasurements().add(reference);
    }
    Study study = Studies.create("Drift", "drift");
    study.getInputs().add(Studies.input("references", series));
    file.project().getStudies().add(study);
    file.save();

    JsonObject last =
        study("dipoles", "Drift").getAsJsonArray("references").get(1).getAsJsonObject();

    assertEquals(30, last.get("time").getAsDouble());
    assertEquals(20 * Math.log10(2), last.get("gainDb").getAsDouble(), 1e-9);
  }

  @Test
  void checkFailsWhileAKeptResultDoesNotHold() throws IOException {
    edit(project -> project.getArrays().get(0).getElements().get(2).setOffsetXMm(0.4));
    String before = Files.readString(folder.resolve("dipoles/dipoles.keila"));

    assertEquals(Main.OK, keila("run", "dipoles", "--study", MAIN).status());
    Invocation check = keila("run", "dipoles", "--study", MAIN, "--check");
    assertEquals(Main.BAD_INPUT, check.status());
    assertTrue(check.err().contains("the input positions changed"), check.err());
    assertEquals(before, Files.readString(folder.resolve("dipoles/dipoles.keila")));

    keila("run", "dipoles", "--study", MAIN, "--keep").assertPrints("Saved");
    keila("run", "dipoles", "--study", MAIN, "--check").assertPrints();

    edit(
        project ->
            project
                .getStudies()
                .get(0)
                .getKept()
                .getValues()
                .get(0)
                .getNumbers()
                .set(0, "1 1 1 1 1 1"));
    assertEquals(Main.BAD_INPUT, keila("run", "dipoles", "--study", MAIN, "--check").status());
  }

  @Test
  void oneStudyThatFailsDoesNotStopTheOthers() {
    edit(
        project -> {
          project.getStudies().subList(1, project.getStudies().size()).clear();
          project.getStudies().add(0, Studies.create("<b>Theirs</b>", "their-engine"));
        });
    Invocation run = keila("run", "dipoles");
    assertEquals(Main.BAD_INPUT, run.status());
    assertTrue(run.err().contains("'their-engine' is not installed"), run.err());
    assertTrue(run.out().contains("Corrected feed"), run.out());
  }

  @Test
  void mistakesGetOneLine() throws IOException {
    keila("run", "dipoles", "--study", "Nothing").assertRefuses("no study 'Nothing'", MAIN);
    keila("run", ".").assertRefuses("holds no project");
    keila("run", "dipoles", "--report", "dipoles/dipoles.keila").assertRefuses(".html");
    keila("history", "restore", "dipoles").assertRefuses("No snapshot is named");
    keila("history", "snapshot", "dipoles", "First").assertRefuses("'First' has no use");
    Files.delete(folder.resolve("dipoles/data/matched.csv"));
    keila("run", "dipoles", "--study", MAIN, "--json").assertRefuses("matched.csv", "is missing");
  }

  /**
   * NumPy gives a correlation of 0.99858 for the uniform design, and 0.99951 for the tapered one.
   */
  @Test
  void historyComparesByModelAndResultsAndRestores() throws IOException {
    edit(project -> project.getStudies().subList(1, project.getStudies().size()).clear());
    String original = Files.readString(folder.resolve("dipoles/dipoles.keila"));
    keila("history", "snapshot", "dipoles", "--message", "As delivered")
        .assertPrints("Took snapshot");
    edit(project -> project.getFeeds().get(0).setRecipe("2,4,5,5,4,2"));

    keila("history", "compare", "dipoles")
        .assertPrints("changed from uniform to 2,4,5,5,4,2", "went from 0.99858 to 0.99951");
    keila("history", "restore", "dipoles", "HEAD").assertPrints("uncommitted work is kept");

    assertEquals(original, Files.readString(folder.resolve("dipoles/dipoles.keila")));
    keila("history", "list", "dipoles").assertPrints("As delivered", "Work before restoring");
    keila("history", "list", "dipoles", "--json")
        .assertPrints("\"snapshots\":[{\"id\":", "\"message\":\"As delivered\"");
    keila("history", "compare", "dipoles", "--json")
        .assertPrints("\"changes\":{\"model\":[{\"text\":");
  }

  @Test
  void theSimulatedExamplesRunTheirWholeChains() {
    assertEquals(
        0,
        study("patches", "RH3, simulated and measured")
            .getAsJsonObject("difference")
            .get("levelDb")
            .getAsDouble(),
        3);
    JsonObject correlation =
        study("patches", "RH3, corrected feeds").getAsJsonObject("correlation");
    assertTrue(correlation.get("after").getAsDouble() > correlation.get("before").getAsDouble());
    assertEquals(0, keila("run", "patches").status());
    assertEquals(0, keila("run", "panel").status());
  }
}
