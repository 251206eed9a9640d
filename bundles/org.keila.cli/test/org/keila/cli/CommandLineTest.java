package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.extension.Plugins;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Input;
import org.keila.testsupport.Reference;

/** The contract that scripts depend on. The correlations and feeds were computed with NumPy. */
class CommandLineTest {
  private static final String OPTIONS = " --spacing 0.3lambda --target isotropic --sector -90:90";
  private static final String MAIN_JOB = "compensate --patterns @dipoles-030/matched.csv" + OPTIONS;

  @TempDir Path folder;

  private Invocation keila(String line) {
    return Invocation.run(folder, line);
  }

  private static List<String> example() throws IOException {
    return new ArrayList<>(Files.readAllLines(Reference.path("dipoles-030/matched.csv")));
  }

  private Invocation compensate(List<String> lines, String more) throws IOException {
    Files.write(folder.resolve("mine.csv"), lines);
    return keila("compensate --patterns mine.csv" + OPTIONS + more);
  }

  @Test
  void plainOutputIsForPeople() {
    keila(MAIN_JOB)
        .assertPrints(
            "0.97668",
            "0.99858",
            "Level (dB)",
            "Phase (°)",
            "Beam width",
            "Sidelobe level",
            "Uncorrected",
            "Target",
            "Corrected");
  }

  @Test
  void jsonHasTheAgreedKeysAndShapes() {
    JsonObject all = keila(MAIN_JOB + " --json").json();
    JsonObject result = all.getAsJsonArray("results").get(0).getAsJsonObject();
    assertEquals(Set.of("results", "warnings"), all.keySet());
    assertEquals(5.3e9, result.get("frequencyHz").getAsDouble());
    assertEquals(
        0.99857627, result.getAsJsonObject("correlation").get("after").getAsDouble(), 1e-6);
    assertEquals(
        1.3090866,
        result.getAsJsonArray("feed").get(0).getAsJsonArray().get(1).getAsDouble(),
        1e-6);
    assertEquals(6, result.getAsJsonArray("matrix").get(5).getAsJsonArray().size());
  }

  @Test
  void frequenciesComeInRisingOrderAndAFailureLeavesNoHalfResult() throws IOException {
    List<String> lines = example();
    example().stream()
        .skip(1)
        .map(line -> line.replace(",5300000000,", ",5200000000,"))
        .forEach(lines::add);
    JsonArray results = compensate(lines, " --json").json().getAsJsonArray("results");
    assertEquals(
        List.of(5.2e9, 5.3e9),
        results.asList().stream()
            .map(result -> result.getAsJsonObject().get("frequencyHz").getAsDouble())
            .toList());

    lines.set(100, lines.get(100).replaceFirst("[^,]*$", "oops"));
    compensate(lines, " --json --out feeds.csv").assertRefuses("mine.csv", "line 101");
    assertArrayEquals(new String[] {"mine.csv"}, folder.toFile().list());
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "twelve"})
  void aWordInPlaceOfANumberIsRefusedWithItsLine(String word) throws IOException {
    List<String> lines = example();
    lines.set(9, lines.get(9).replaceFirst("[^,]*$", word));
    compensate(lines, "").assertRefuses("mine.csv", "line 10", word);
  }

  @Test
  void emptyCutOffAndPhaselessFilesAreRefused() throws IOException {
    compensate(List.of(), "").assertRefuses("mine.csv", "empty");
    compensate(example().subList(0, 2000), "").assertRefuses("mine.csv", "cut");
    List<String> magnitudes =
        example().stream()
            .map(line -> line.replace("re,im", "magnitude_db,x").replaceFirst(",[^,]*$", ""))
            .toList();
    compensate(magnitudes, "").assertRefuses("mine.csv", "phase");
  }

  @Test
  void badOptionsAreRefusedWithTheirCause() {
    keila(MAIN_JOB + " --feed 1,2,3").assertRefuses("--feed", "3 values", "6 elements");
    keila(MAIN_JOB.replace("-90:90", "0.2:0.8")).assertRefuses("matched.csv", "empty");
    keila(MAIN_JOB.replace("0.3lambda", "17")).assertRefuses("--spacing", "unit");
    keila(MAIN_JOB + " --frequency 6GHz").assertRefuses("matched.csv", "5.3 GHz");
    keila(MAIN_JOB + " --methd x").assertRefuses("Did you mean --method?");
    keila(MAIN_JOB + " --out feeds.doc").assertRefuses("feeds.doc", ".csv");
    keila(MAIN_JOB + " --plot p.png --chart none").assertRefuses("patterns");
    keila("compnsate").assertRefuses("Did you mean compensate?");
    keila("convert @patches/rh3.s6p").assertRefuses("--out");
  }

  @Test
  void aFeedMayBeginWithAMinusSign() {
    keila(MAIN_JOB + " --feed -1,-1,-1,-1,-1,-1").assertPrints("0.99858");
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    compensate(example(), " --out mine.csv").assertRefuses("mine.csv", "input");
    assertEquals(example(), Files.readAllLines(folder.resolve("mine.csv")));
  }

  @Test
  void savedFeedsCanBeFedBackIn() {
    keila(MAIN_JOB + " --out feeds.csv").assertPrints("Saved");
    assertEquals(
        keila(MAIN_JOB + " --json")
            .first()
            .get("feed")
            .getAsJsonArray()
            .get(0)
            .getAsJsonArray()
            .get(1)
            .getAsDouble(),
        DataFiles.read(folder.resolve("feeds.csv")).requireFeed().get(0).waves().get(0).im());
    keila("match --network @dipoles-030/array.s6p --feed feeds.csv").assertPrints("Reflected");
  }

  @Test
  void helpComesFromTheDeclarations() {
    Engine.CATALOGUE
        .working()
        .forEach(
            (id, engine) -> {
              keila("--help").assertPrints(id);
              keila(id + " --help")
                  .assertPrints(
                      engine.inputs().stream()
                          .map(Help::synopsis)
                          .map(text -> text.split(" ")[0])
                          .toArray(String[]::new));
            });
    assertEquals(List.of(), Plugins.problems());
  }

  @Test
  void noEngineHidesAnImportSettingOrAnOutputOption() {
    Set<String> taken =
        Stream.concat(DataFiles.settings().stream(), Help.common().stream())
            .map(Input::name)
            .collect(Collectors.toSet());
    Engine.CATALOGUE
        .working()
        .forEach(
            (id, engine) ->
                assertEquals(
                    List.of(),
                    engine.inputs().stream()
                        .filter(input -> !input.equals(Engines.FREQUENCY))
                        .map(Input::name)
                        .filter(taken::contains)
                        .toList(),
                    id));
  }
}
