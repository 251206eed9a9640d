package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertWarns;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.keila.core.Progress;
import org.keila.core.format.ContentHash;
import org.keila.core.format.StagedFiles;
import org.keila.model.KeptResult;
import org.keila.model.KeptValue;
import org.keila.model.LoadKind;
import org.keila.testsupport.Reference;

class KeptResultsTest {
  @TempDir Path folder;
  private Sample sample;

  @BeforeEach
  void keep() {
    sample = Sample.in(folder);
    sample.series().setTermination(sample.load(LoadKind.MATCHED, ""));
    sample
        .study()
        .setKept(Computation.of(sample.study()).orElseThrow().run(Progress.IGNORED, List.of()));
  }

  private List<String> staleness() {
    return KeptResults.staleness(sample.file(), sample.study());
  }

  @Test
  void aKeptResultNamesItsDataAndEngine() {
    KeptResult kept = sample.study().getKept();
    assertEquals(
        List.of("data/matched.csv " + ContentHash.of(Reference.path("dipoles-030/matched.csv"))),
        kept.getFiles().stream().map(file -> file.getPath() + " " + file.getSha256()).toList());
    assertTrue(
        kept.getEngineVersion().matches("org\\.keila\\.\\w+ \\d+\\.\\d+\\.\\d+"),
        kept.getEngineVersion());
  }

  @Test
  void namesAndNotesLeaveItFresh() {
    sample.series().setName("Renamed");
    sample.series().setNotes("More");
    sample.array().setName("Other");
    assertEquals(List.of(), staleness());
  }

  static Stream<Named<Consumer<Sample>>> changes() {
    return Stream.of(
        Named.of("position", sample -> sample.element(3).setOffsetXMm(0.001)),
        Named.of("spacing", sample -> sample.array().setSpacingMm(17)),
        Named.of("cable", sample -> sample.series().getTermination().setCableLengthMm(1)),
        Named.of(
            "import setting",
            sample ->
                sample
                    .patterns()
                    .getSettings()
                    .add(ProjectData.setting("time-convention", "minus"))),
        Named.of(
            "words",
            sample -> sample.study().getInputs().add(Studies.input("element", List.of("2")))),
        Named.of(
            "engine version",
            sample -> sample.study().getKept().setEngineVersion("org.keila.formats 0.0.1")),
        Named.of("data file", sample -> StagedFiles.write(sample.data(), new byte[1])));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aChangedInputMakesItStale(Consumer<Sample> change) {
    change.accept(sample);
    assertWarns(staleness(), "changed");
    assertWarns(sample.problems(), "stale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %  | 25.82    | 25.820001  |
          dB | -310     | -inf       |
          '' | n/a      | n/a        |
          %  | 25.82    | 26         | Value went from 25.82 % to 26 %
          '' | 1        | n/a        | Value went from 1 to n/a
          '' | 2,0 0,1  | 2,0 0,1.1  | Value changed by up to 5 % of its largest value
          '' | 1 2      | 1 2 3      | Value has 3 numbers instead of 2
          """)
  void numbersDifferOnlyBeyondRounding(String unit, String before, String after, String expected) {
    KeptResult old = Sample.FACTORY.createKeptResult();
    KeptValue value = Sample.FACTORY.createKeptValue();
    value.setLabel("Value");
    value.setUnit(unit);
    value.getNumbers().add(before);
    old.getValues().add(value);
    KeptResult now = EcoreUtil.copy(old);
    now.getValues().get(0).getNumbers().set(0, after);

    assertEquals(Stream.ofNullable(expected).toList(), KeptResults.differences(old, now));
  }
}
