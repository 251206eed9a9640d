package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.formats.Folder.row;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Position;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;

/** Small files of our own in each solver's layout. Expected values are those written in them. */
class SolverFilesTest extends InFolder {
  private static PatternSet sample(String name, int frequency) {
    return DataFiles.read(Folder.sample(name)).patterns().orElseThrow().get(frequency);
  }

  /** Each of these samples has Eθ = θ + jφ and Eφ = f/GHz + 0.5j, at two θ and three φ. */
  @ParameterizedTest
  @ValueSource(strings = {"two.ffd", "two.ffs", "two.ffe", "two.grd", "grid.mat"})
  void everyRowLandsInItsDirectionAndFrequency(String name) {
    for (int f = 0; f < 2; f++) {
      PatternSet set = sample(name, f);
      Directions at = set.directions();
      assertEquals(new Frequency((f + 1) * 1e9), set.frequency());
      assertEquals(
          6,
          IntStream.range(0, at.size())
              .mapToDouble(i -> 1000 * at.theta(i) + at.phi(i))
              .distinct()
              .count());
      for (int i = 0; i < 6; i++) {
        assertEquals(
            new FieldVector(new Complex(at.theta(i), at.phi(i)), new Complex(f + 1, 0.5)),
            set.element(0).vector(i));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two.ffd",
        "two.ffs",
        "two.ffe",
        "two.grd",
        "sets.cut",
        "export.txt",
        "planet.msi",
        "pair.out",
        "grid.mat",
        "hfss.s2p"
      })
  void formatsAreRecognisedByContentAlone(String name) throws IOException {
    folder.write("data.xyz", Files.readAllBytes(Folder.sample(name)));
    assertEquals(
        Folder.loadAll(DataFiles.read(Folder.sample(name))),
        Folder.loadAll(folder.read("data.xyz")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two.ffd",
        "two.ffs",
        "two.ffe",
        "two.grd",
        "sets.cut",
        "planet.msi",
        "pair.out",
        "hfss.s2p"
      })
  void aFileThatLacksItsLastLinesIsRefused(String name) throws IOException {
    List<String> lines = Files.readAllLines(Folder.sample(name));
    folder.refuses(name, String.join("\n", lines.subList(0, lines.size() - 2)) + "\n", "cut off");
  }

  @Test
  void aBillionPointsAreRefusedBeforeAnyIsStored() {
    folder.refuses("a.ffd", "0 180 100000\n0 360 10000\n1 0 0 0\n", "line 2", "limit");
    folder.refuses("a.ffd", "0 180 5000\n0 360 5000\n1 0 0 0\n", "cut off long before");
    folder.refuses("a.ffd", "0 180 1\n0 360 1\nFrequencies 1000000000\n", "limit");
    folder.refuses("a.ffs", "// CST Farfield Source File\n100000 10000\n0 0 1 0 0 0\n", "limit");
    folder.refuses("a.cut", "x\n0 1 1000000000 0 1 1 2\n1 0 0 0\n", "limit");
    folder.refuses("a.cut", "x\n0 1e-9 40000000 0 1 1 2\n1 0 0 0\n", "cut off");
    folder.refuses("a.grd", "++++\n1\n1 1 2 1\n0 0\n-1 -1 1 1\n100000 10000 0\n", "limit");
    folder.refuses("a.msi", "HORIZONTAL 1000000000\n0 0\n", "limit");
  }

  @Test
  void ffdMayHaveCommasLowerCaseAndNoFrequency() {
    assertEquals(
        row(1, 2, 3, 4),
        folder
            .patternsOf("a.ffd", "0, 0, 1\n0, 0, 1\nfrequencies 1\nfrequency 1e9\n1,2, 3 ,4\n")
            .fields());
    assertFalse(folder.patternsOf("a.ffd", "0 0 1\n0 0 1\n1 2 3 4\n").frequency().isStated());
    folder.refuses("a.ffd", "0 0 1\n0 0 1\n1 2 3 4\n1 2 3 4\n", "line 4", "goes on");
  }

  @Test
  void ffsStatesItsPowerAndMayDropSections() {
    assertEquals(OptionalDouble.of(0.5), sample("two.ffs", 0).conditions().incidentWatts());
    assertEquals(
        row(1, 2, 3, 4),
        folder
            .patternsOf(
                "a.ffs", "// Version\n3.0\n// Powers\n1 // radiated\n1\n2\n3e9\n1 1\n0 0 1 2 3 4\n")
            .fields());
    assertEquals(OptionalDouble.of(2), folder.patterns("a.ffs").conditions().incidentWatts());
  }

  /** 20 dBi is a field ten times that of 0 dBi, and a linear directivity of 100 is the same. */
  @Test
  void cstDirectivityIsNotReadAsVolts() {
    assertClose(row(0, 10, -1, 0), sample("export.txt", 0).fields().block(0, 0, 1, 2), 1e-14);
    String titles =
        "Theta [deg.] Phi [deg.] Abs(%s)[ ] Abs(Cross)[ ] Phase(Cross)[deg.] Abs(Copol)[ ] Phase(Copol)[deg.] Ax.Ratio[ ]\n---\n0 0 0 100 90 1 180 0\n";
    assertClose(
        row(0, 10, -1, 0), folder.patternsOf("a.txt", titles.formatted("Dir.")).fields(), 1e-14);
    assertWarns(folder.warnings, "directivity");
    assertClose(
        row(0, 100, -1, 0), folder.patternsOf("a.txt", titles.formatted("E  ")).fields(), 1e-13);
  }

  @Test
  void fekoFilesWithOnlyGainHaveNoPhaseAndNearFieldsAreRefused() throws IOException {
    String text = Files.readString(Folder.sample("two.ffe"));
    assertFalse(
        folder
            .patternsOf("a.ffe", text.replaceAll("(?m)^( +\\S+ +\\S+)( +\\S+){4}", "$1 0 0 0 0"))
            .conditions()
            .hasPhase());
    folder.refuses("a.ffe", text.replace("Far field", "Electric near field"), "not a far field");
  }

  @Test
  void graspSetsAreElementsUntilTheirFrequenciesAreGiven() {
    String file = Folder.sample("sets.cut").toString();
    assertEquals(2, folder.patterns(file).elements());
    assertWarns(folder.warnings, "--grasp-frequencies");
    assertEquals(
        List.of(new Frequency(1e9), new Frequency(2e9)),
        folder.read(file, "grasp-frequencies=1GHz,2GHz").frequencies());
  }

  /**
   * A field of 1 + u + 2jv along Ludwig's x is smooth, so cubics on a 3° grid follow it closely.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 6, 9, 10})
  void graspGridsOfEveryKindGiveTheSameField(int grid) {
    double edge = grid == 1 ? 0.5 : 30;
    StringBuilder text =
        new StringBuilder(
            "++++\n1\n1 3 2 "
                + grid
                + "\n0 0\n"
                + -edge
                + " "
                + -edge
                + " "
                + edge
                + " "
                + edge
                + "\n21 21 0\n");
    for (int i = 0; i < 21 * 21; i++) {
      int row = i / 21;
      double x = edge * (i % 21 - 10) / 10;
      double y = edge * (row - 10) / 10;
      double az = Math.toRadians(x);
      double el = Math.toRadians(y);
      double sinc = x == 0 && y == 0 ? 1 : Math.sin(Math.hypot(az, el)) / Math.hypot(az, el);
      double u =
          Map.of(
                  1,
                  x,
                  4,
                  -Math.sin(az) * Math.cos(el),
                  5,
                  -az * sinc,
                  6,
                  -Math.sin(az),
                  9,
                  Math.sin(az) * Math.cos(el),
                  10,
                  Math.sin(az))
              .get(grid);
      double v =
          Map.of(
                  1,
                  y,
                  4,
                  Math.sin(el),
                  5,
                  el * sinc,
                  6,
                  Math.cos(az) * Math.sin(el),
                  9,
                  Math.sin(el),
                  10,
                  Math.cos(az) * Math.sin(el))
              .get(grid);
      text.append(1 + u).append(' ').append(2 * v).append(" 0 0\n");
    }
    Pattern pattern = folder.patternsOf("a.grd", text.toString()).element(0);
    List<Position> towards = pattern.directions().unitVectors();
    assertTrue(towards.size() > 400);
    assertClose(
        ComplexVector.of(
            towards.size(), i -> new Complex(1 + towards.get(i).x(), 2 * towards.get(i).y())),
        pattern.component(Polarisation.X),
        1e-6);
    assertEquals(0, pattern.component(Polarisation.Y).maxAbs(), 1e-12);
  }

  /** 7.85 dBd is 10 dBi, and the second angle lies 6 dB under the peak. */
  @Test
  void planetGainIsInDbdUnlessItSaysOtherwise() {
    PatternSet set = sample("planet.msi", 0);
    assertEquals(new Frequency(868e6), set.frequency());
    assertEquals(4, Decibels.ofPower(set.element(0).power(1)), 1e-12);
    assertEquals(-90, set.directions().theta(3));
    assertFalse(set.conditions().hasPhase());
  }

  /**
   * The reference tables were made from this NEC-2 listing, and are rounded to six and five digits.
   */
  @Test
  void theNecListingGivesTheReferencePatternsAndNetwork() {
    Dataset data = DataFiles.read(Reference.path("dipoles-030/matched.out"));
    PatternSet set = data.phasedPatterns().get(0);
    PatternSet expected = Reference.patterns("dipoles-030/matched.csv");
    assertEquals(expected.frequency(), set.frequency());
    assertEquals(expected.directions(), set.directions());
    assertClose(expected.fields(), set.fields(), 1e-6);
    assertClose(
        Reference.network("dipoles-030/array.s6p").s(), data.requireNetwork().get(0).s(), 1e-7);
    assertEquals(0, expected.positions().get(0).minus(set.positions().get(0)).length(), 3e-6);
    // One volt behind 50 Ω makes 1/(8·50) W available.
    assertEquals(OptionalDouble.of(1 / 400.0), set.conditions().incidentWatts());
  }

  /** The sample drives with 2 V behind 50 Ω: S11 = 1 − 100·I/V. Without loads, Y is I/V itself. */
  @Test
  void necVoltagesAreNotTakenForIncidentWaves() throws IOException {
    String text = Files.readString(Folder.sample("pair.out"));
    assertClose(Folder.real(2, .2, -.1, -.1, .2), folder.networkOf("a.out", text).s(), 1e-14);
    assertClose(Complex.J, folder.patterns("a.out").fields().get(0, 0), 1e-14);
    assertEquals(List.of(), folder.warnings);
    assertClose(
        Folder.real(2, .008, .001, .001, .008),
        folder.networkOf("a.out", text.replaceAll(".* LD .*\n", "")).admittance(),
        1e-14);
    assertWarns(folder.warnings, "not for incident waves");
  }

  @Test
  void necRunsWithAllPortsDrivenAreNotTakenForEmbeddedPatterns() throws IOException {
    String text = Files.readString(Folder.sample("pair.out"));
    String second = "    2     2  2 0 1 0 1 0 1 0 1\n";
    assertEquals(
        1,
        folder
            .patternsOf(
                "a.out",
                text.replaceFirst("(?m)^    1     1  2\\.0.*\n", "$0" + second)
                    .replaceFirst("(?s)  DATA CARD No:   6.*(?=  DATA CARD No:   8)", ""))
            .elements());
    assertWarns(folder.warnings, "not an embedded one");
  }

  /** SciPy saved a structure with angles in degrees and a square field of 10·row + column. */
  @Test
  void matlabVariablesAndDimensionsAreAskedForWhereNamesAndSizesDoNotTell() {
    String file = Folder.sample("struct.mat").toString();
    assertRefused(() -> folder.read(file), "--variables", "data.az (1×2)", "data.volts (2×2)");
    assertRefused(
        () -> folder.read(file, "variables=angle=data.az,field=data.volts"), "--dimensions");
    assertEquals(
        row(0, 1, 10, 1).above(row(1, 1, 11, 1)),
        folder
            .patterns(
                file, "variables=angle=data.az,field=data.volts", "dimensions=direction,element")
            .fields());
  }

  @Test
  void formatsThatCannotBeReadAreNamedWithWhatToDo() {
    folder.refuses("a.trx", "TRXV5\n3 4 0 12\n", "Satimo", "as text");
    folder.refuses("a.mat", "MATLAB 7.3 MAT-file", "cut off");
    folder.refuses("a.bin", "\0\1\2\3", "not known", "--format");
  }
}
