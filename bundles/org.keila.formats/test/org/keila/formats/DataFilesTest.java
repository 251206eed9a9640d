package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.formats.Folder.real;
import static org.keila.formats.Folder.row;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Feed;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;

/**
 * How files are found, ordered and brought to Keila's conventions. Values are planted in the files.
 */
class DataFilesTest extends InFolder {
  private static final String ONE_WAVELENGTH_A_METRE = "Frequency 299792458\n";

  private void cut(String name, double value) {
    folder.write(name, "angle_deg,re,im\n0," + value + ",0\n");
  }

  /** Writes Eφ = value at θ = 90°, φ = 0. */
  private void ffd(String name, double value) {
    folder.write(
        name, "90 90 1\n0 0 1\nFrequencies 1\n" + ONE_WAVELENGTH_A_METRE + "0 0 " + value + " 0\n");
  }

  private ComplexVector last(String names, String... settings) {
    ComplexMatrix fields = folder.patterns(names, settings).fields();
    return fields.column(fields.columns() - 1);
  }

  @Test
  void twoComesBeforeTenAndTheOrderIsShown() {
    Stream.of(1, 2, 10).forEach(n -> cut("el" + n + ".csv", n));
    assertEquals(ComplexVector.real(1, 2, 10), last("el1.csv|el10.csv|el2.csv"));
    assertWarns(folder.warnings, "natural order (el1, el2, el10)");
    assertEquals(
        List.of("el1.csv", "el2.csv", "el10.csv"), folder.read("").sources().orElseThrow().files());
    assertEquals(ComplexVector.real(1, 10, 2), last("el1.csv|el10.csv|el2.csv", "order=given"));
    assertEquals(ComplexVector.real(10, 1, 2), last("", "order=3,1,2"));
    assertEquals(List.of("el2", "el10", "el1"), folder.patterns("", "order=el2,el10,el1").names());
    assertRefused(() -> last("", "order=1,1,2"), "--order", "once");
  }

  @Test
  void theElementsOfOneFileCanBeReordered() {
    folder.write("a.csv", "element,angle_deg,re,im\n1,0,1,0\n2,0,2,0\n3,0,3,0\n");
    assertEquals(ComplexVector.real(3, 1, 2), last("a.csv", "order=3,1,2"));
  }

  @Test
  void aTaperIsLaidOverThePortsSinceFilesAreMatchedToThemByName() {
    cut("p/field_east.csv", 1);
    cut("p/field_west.csv", 2);
    folder.write("a.s2p", "# GHz S RI\n! Port[1] = West\n! Port[2] = East\n1 0 0 0 0 0 0 0 0\n");
    assertEquals(ComplexVector.real(2, 1), last("p|a.s2p"));
    assertEquals(
        Complex.real(10 * 2 + 1),
        folder.patterns("p", "network=a.s2p").array(Feed.of(10, 1)).field().get(0));
    assertWarns(folder.warnings, "by name");
  }

  @Test
  void aFolderGivesPatternsNetworkAndPositionsAndPassesOverTheRest() {
    Stream.of(1, 2).forEach(n -> cut("el" + n + ".csv", n));
    folder.write("a.s2p", "# GHz S RI\n1 0 0 0 0 0 0 0 0\n");
    folder.write("where.csv", "element,x_mm\n1,0\n2,5\n");
    folder.write("notes.txt", "Measured on Tuesday.\n1 2 3\n");
    folder.write("feed.csv", "element,re,im\n1,1,0\n2,1,0\n");
    folder.write("photo.png", new byte[] {0, 1, 2});
    Inputs inputs = new Inputs(Arguments.NONE, folder.warnings::add);
    Dataset data = DataFiles.read(List.of(folder.path), inputs);
    assertEquals(0.005, data.phasedPatterns().get(0).positions().get(1).x());
    assertEquals(2, data.requireNetwork().get(0).ports());
    assertEquals(
        Stream.of("el1.csv", "el2.csv", "a.s2p", "where.csv")
            .map(folder.path::resolve)
            .collect(Collectors.toSet()),
        inputs.files());
    assertEquals(List.of(), folder.warnings);
  }

  @Test
  void aFolderOfSeveralSetsGivesItsNetworkButNoPatterns() {
    Dataset data = DataFiles.read(Reference.path("dipoles-050"));
    assertEquals(6, data.requireNetwork().get(0).ports());
    assertRefused(data::patterns, "matched.csv, open.csv, shorted.csv", "same elements");
  }

  @Test
  void aDamagedOrMissingMemberOfASeriesIsNotPassedOverInSilence() {
    Stream.of(1, 2, 4).forEach(n -> cut("el" + n + ".csv", n));
    folder.patterns("");
    assertWarns(folder.warnings, "skip 3");
    folder.write("el3.csv", "");
    assertRefused(() -> folder.read(""), "el3.csv", "empty");
    ffd("p/left.ffd", 1);
    folder.write("p/right.ffd", "");
    assertRefused(() -> folder.read("p"), "right.ffd", "empty");
  }

  @Test
  void aSolversFilesComeBeforeTablesAndTwoSolversNeedAChoice() {
    cut("a.csv", 1);
    ffd("b.ffd", 2);
    assertEquals(ComplexVector.real(2), last(""));
    assertWarns(folder.warnings, "format table, which are passed over");
    assertEquals(ComplexVector.real(1), last("", "format=table"));
    folder.write("c.ffs", "// CST Farfield Source File\n1 1\n0 0 0 0 3 0\n");
    assertRefused(() -> last(""), "several formats", "--format");
    assertEquals(ComplexVector.real(2), last("", "format=ffd"));
  }

  @Test
  void aForcedFormatLeavesTheNetworkToItsOwn() {
    folder.write("a.s1p", "# GHz S RI R 50\n1 0.5 0\n");
    assertEquals(1, folder.read("a.s1p", "format=ffs").requireNetwork().get(0).ports());
    cut("a.csv", 1);
    assertRefused(() -> folder.read("a.csv", "format=ffs"), "a.csv");
  }

  @Test
  void filesOfOneElementAtSeveralFrequenciesAreJoined() {
    for (int f = 1; f <= 2; f++) {
      for (int n = 1; n <= 2; n++) {
        folder.write(
            "farfield (f=" + f + ") [" + n + "].csv",
            "f_GHz,angle_deg,re,im\n" + f + ",0," + f + n + ",0\n");
      }
    }
    assertEquals(List.of(real(2, 11, 12), real(2, 21, 22)), Folder.loadAll(folder.read("")));
  }

  /** The second file is linear in angle and in frequency, which interpolation reproduces. */
  @Test
  void otherAnglesAndFrequenciesAreInterpolatedWhereTheyOverlap() {
    folder.write(
        "a1.csv",
        "f_GHz,angle_deg,re,im\n"
            + Stream.of("2", "9")
                .map(f -> f + ",5,1,0\n" + f + ",15,1,0\n" + f + ",45,1,0\n")
                .collect(Collectors.joining()));
    folder.write(
        "a2.csv",
        "f_GHz,angle_deg,re,im\n1,0,0,1\n1,10,10,1\n1,20,20,1\n3,0,0,3\n3,10,10,3\n3,20,20,3\n");
    List<ComplexMatrix> all = Folder.loadAll(folder.read(""));
    assertEquals(1, all.size());
    assertClose(row(1, 0, 1, 0).above(row(5, 2, 15, 2)), all.get(0), 1e-13);
    assertWarns(folder.warnings, "The angles differ");
    assertWarns(folder.warnings, "The frequencies differ");
    folder.write("a2.csv", "f_GHz,angle_deg,re,im\n1,0,0,1\n");
    assertRefused(() -> last(""), "a2.csv", "overlap");
  }

  @Test
  void aDirectionThatOneFileLacksIsLeftOutAndNotInvented() {
    folder.write("a1.csv", "angle_deg,re,im\n-10,1,0\n0,2,0\n10,3,0\n20,4,0\n");
    folder.write("a2.csv", "angle_deg,re,im\n0,2,0\n10,,\n20,4,0\n350,1,0\n");
    assertEquals(real(2, 1, 2, 4, 1, 2, 4), folder.patterns("").fields());
  }

  /** A quarter wavelength along x gives the factor j towards +x. */
  @ParameterizedTest
  @ValueSource(strings = {"eep.txt", "index.xml", "index.json"})
  void anIndexAddsEachPositionPhaseExactlyOnce(String index) throws IOException {
    ffd("e_0.ffd", 1);
    ffd("e_1.ffd", 2);
    folder.write(index, Files.readAllBytes(Folder.sample(index)));
    for (String names : List.of("", index, "e_0.ffd|e_1.ffd", index + "|e_0.ffd|e_1.ffd")) {
      assertClose(ComplexVector.of(new Complex(0, 2), Complex.ONE), last(names), 1e-15);
    }
    assertEquals(List.of("A[1,1]P", "A[1,2]P"), folder.patterns(index).names());
    assertEquals(
        OptionalDouble.of(index.endsWith("txt") ? 1 : 0.01),
        folder.patterns(index).conditions().incidentWatts());
    assertEquals(ComplexVector.real(2, 1), last(index, "phase-origin=common"));
    assertEquals(ComplexVector.real(2), last("e_1.ffd"));
    assertEquals(List.of(), folder.warnings);
  }

  @Test
  void patternsWithoutAnIndexGetAPositionPhaseOnlyWhenItIsAskedFor() {
    ffd("e1.ffd", 1);
    ffd("e2.ffd", 2);
    folder.write("p/where.csv", "element,x_m\n1,-0.25\n2,0.25\n");
    assertEquals(ComplexVector.real(1, 2), last("", "spacing=0.5lambda"));
    assertWarns(folder.warnings, "--phase-origin element");
    for (String places : List.of("spacing=0.5lambda", "spacing=500mm", "positions=p/where.csv")) {
      assertClose(
          ComplexVector.of(new Complex(0, -1), new Complex(0, 2)),
          last("", "phase-origin=element", places),
          1e-15);
    }
    assertRefused(() -> last("", "phase-origin=element"), "--spacing");
  }

  @Test
  void elementsDrivenWithOtherPowersAreScaledToTheFirst() {
    Stream.of(1, 4)
        .forEach(
            watts ->
                folder.write(
                    "e" + watts + ".ffs",
                    "// Power\n1\n1\n" + watts + "\n1e9\n1 1\n0 0 0 0 6 0\n"));
    assertEquals(ComplexVector.real(6, 3), last(""));
    folder.write("p/e.ffs", "// Power\n1\n1\n1e-320\n1e9\n1 1\n0 0 0 0 6 0\n");
    assertRefused(() -> last("e1.ffs|p/e.ffs"), "differ too much");
    assertEquals(
        0.01,
        folder.patterns("", "incident-power=10dBm").conditions().incidentWatts().orElseThrow(),
        1e-17);
  }

  @Test
  void theOtherTimeConventionConjugatesAndKeepsTheHandOfAWave() {
    assertEquals(
        row(1, -2),
        folder.patternsOf("a.csv", "angle_deg,re,im\n0,1,2\n", "time-convention=minus").fields());
    Pattern right =
        folder
            .patternsOf("a.cut", "x\n0 1 1 30 2 1 2\n0 1 0 0\n", "time-convention=minus")
            .element(0);
    assertClose(Complex.J.negate(), right.component(Polarisation.RIGHT_HAND).get(0), 1e-15);
  }

  /** A dipole along x has Eθ = cos θ·cos φ and Eφ = −sin φ, also where θ is negative. */
  @Test
  void negativeThetaKeepsItsSignsWhenItIsFolded() {
    PatternSet set =
        folder.patternsOf("a.ffd", "-60 60 2\n0 90 2\n" + "0.5 0 0 0\n0 0 -1 0\n".repeat(2));
    assertClose(
        row(-0.5, 0, 0, 0, 0, 0, 1, 0),
        set.resampled(Directions.sphere(new double[] {60, 60}, new double[] {180, 270})).fields(),
        1e-15);
  }

  /** A dipole along the file's z, with Eθ = −sin θ, lies along Keila's y under the axes y,z,x. */
  @Test
  void otherAxesTurnDirectionsAndComponents() {
    String rows =
        IntStream.range(0, 37 * 72)
            .mapToObj(i -> -Math.sin(Math.toRadians(5 * Math.floorDiv(i, 72))) + " 0 0 0\n")
            .collect(Collectors.joining());
    Pattern turned =
        folder.patternsOf("a.ffd", "0 180 37\n0 355 72\n" + rows, "axes=y,z,x").element(0);
    Directions at = turned.directions();
    assertTrue(at.isWholeSphere());
    assertClose(
        ComplexVector.of(
            at.columns(),
            column ->
                Complex.real(
                    column % 2 == 0
                        ? Math.cos(Math.toRadians(at.theta(column / 2)))
                            * Math.sin(Math.toRadians(at.phi(column / 2)))
                        : Math.cos(Math.toRadians(at.phi(column / 2))))),
        turned.field(),
        1e-4);
    Pattern azimuth =
        folder
            .patternsOf("a.ffd", "90 90 1\n-30 30 3\n" + "-1 0 0 0\n".repeat(3), "axes=y,z,x")
            .element(0)
            .cut(0);
    assertEquals(-30, azimuth.directions().theta(0));
    assertClose(ComplexVector.real(0, 1, 0, 1, 0, 1), azimuth.field(), 1e-12);
    assertEquals(
        Directions.cut(-10),
        folder.patternsOf("a.csv", "angle_deg,re,im\n10,1,0\n", "axes=-x,y,z").directions());
  }

  @Test
  void equalDirectionsAreOneObjectAcrossFrequencies() {
    Sweep<PatternSet> sweep = DataFiles.read(Folder.sample("two.ffs")).phasedPatterns();
    assertSame(sweep.get(0).directions(), sweep.get(1).directions());
  }

  @Test
  void aFileThatChangesBetweenOpeningAndLoadingIsRefused() {
    ffd("a.ffd", 1);
    Dataset data = folder.read("a.ffd");
    ffd("a.ffd", 22);
    assertRefused(() -> Folder.loadAll(data), "a.ffd", "changed");
  }
}
