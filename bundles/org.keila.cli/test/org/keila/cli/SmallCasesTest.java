package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Computed arrays whose right answers follow from how they were made. */
class SmallCasesTest {
  private static final String ALL_ROUND = " --sector -180:180 --target isotropic";

  private static Answer keila(String folder, String line) {
    return Answer.of(Reference.path("arrays/" + folder), line);
  }

  @Test
  void aCutCanBeSaidToBeTheHorizon() {
    String line = "bearings --patterns az.csv --positions xy.csv --sources 130" + ALL_ROUND;
    Answer unsaid = keila("azimuth-ring-in-xy", line);
    assertWarns(unsaid.warnings(), "--cut azimuth");
    assertTrue(unsaid.number("musicErrorDeg.uncorrected") <= 180);
    Answer said = keila("azimuth-ring-in-xy", line + " --cut azimuth");
    assertEquals(1.781, said.number("musicErrorDeg.uncorrected"), 5e-4);
    assertEquals(0, said.number("musicErrorDeg.corrected"), 5e-4);
    assertWarns(
        keila(
                "azimuth-ring-in-xy",
                "compensate --patterns az.csv --positions xy.csv --target isotropic")
            .warnings(),
        "--cut azimuth");
  }

  @Test
  void patternsOnTheHorizonGiveBearings() {
    Answer answer =
        keila(
            "horizon-ring-bearings",
            "bearings --patterns ring.csv --positions xy.csv --sources 90/130" + ALL_ROUND);
    assertEquals(1.781, answer.number("musicErrorDeg.uncorrected"), 5e-4);
    assertEquals(0, answer.number("musicErrorDeg.corrected"), 5e-4);
  }

  @Test
  void bearingsNeedNoPositions() {
    Answer answer =
        keila("horizon-ring-bearings", "bearings --patterns ring.csv --sources -175,130");
    assertEquals(-175, answer.number("bearings.0.musicCalibratedDeg"), 0.01);
    assertEquals(130, answer.number("bearings.1.musicCalibratedDeg"), 0.01);
  }

  /** The ring is turned by 4°. */
  @Test
  void theSearchClosesTheCircle() {
    Answer answer =
        keila(
            "bearing-seam",
            "bearings --patterns cut.csv --positions pos.csv --sources 178" + ALL_ROUND);
    assertEquals(-178, answer.number("bearings.0.musicUncorrectedDeg"), 0.05);
    assertEquals(4, answer.number("musicErrorDeg.uncorrected"), 5e-4);
    assertEquals(
        0, Math.IEEEremainder(answer.number("bearings.0.musicCorrectedDeg") - 178, 360), 3);
  }

  @Test
  void aCircularFeedOfUncoupledPortsIsKept() {
    Answer answer =
        keila(
            "dual-polarised-feed",
            "compensate --patterns p.csv --positions pos.csv --feed 1,1@-90,1,1@-90");
    assertClose(
        ComplexVector.of(Complex.ONE, Complex.J.negate(), Complex.ONE, Complex.J.negate()),
        answer.waves("feed"),
        1e-4);
    assertEquals(0, answer.number("peaks.2.axialRatioDb"), 0.01);
  }

  @Test
  void aGratingLobeIsASidelobe() {
    Answer answer =
        keila("", "synthesize --elements 64 --columns 8 --spacing 0.7lambda --steer 45,20");
    assertEquals(0, answer.number("sidelobeDb"), 0.01);
    assertEquals(45, answer.number("thetaDeg"), 0.01);
    assertEquals(
        Math.sin(Math.PI / 4) * Math.cos(Math.toRadians(20)) - 1 / 0.7,
        Position.towards(answer.number("sidelobeThetaDeg"), answer.number("sidelobePhiDeg")).x(),
        1e-3);
  }

  @Test
  void aDifferenceBeamHasTwoMainLobesInEveryEngine() {
    Arguments row = Planted.patterns(Seeded.row(16, 0.5)).with("feed", "bayliss:30");
    double level =
        Engines.run("synthesize", row.with("method", "feed")).first().figure("sidelobeDb");
    assertEquals(-30, level, 1.5);
    assertEquals(
        level,
        Results.column(Engines.run("compensate", row).first(), "beams", "sidelobeDb")[0],
        1e-6);
  }

  @Test
  void aCutWhoseGainJumpsIsCalledNoisy() {
    PatternSet row = Seeded.row(6, 0.5);
    Random random = new Random(1);
    ComplexVector jumps =
        ComplexVector.of(359, i -> Complex.real(Decibels.toAmplitude(4 * random.nextGaussian())));
    assertWarns(
        Engines.run(
                "compensate", Planted.patterns(row.withFields(row.fields().scaleColumns(jumps))))
            .warnings(),
        "too noisy");
    assertEquals(
        List.of(),
        Engines.run("compensate", Planted.patterns(Planted.noisy(row, 0.01, 1))).warnings());
  }

  /** Without coupling, the phases of the patterns are the position factors. */
  @Test
  void aScanOfMeasuredPatternsNeedsNoPositions() {
    PatternSet row = Seeded.row(5, 0.4);
    Network network = Network.of(Seeded.FREQUENCY, new Seeded(2).passive(5, true));
    Function<PatternSet, Result> scan =
        set ->
            Engines.run(
                    "scan",
                    Planted.with(Planted.patterns(set), "network", network)
                        .with("correction", "none"))
                .first();
    Result placed = scan.apply(row);
    Result unplaced = scan.apply(row.with(Conditions.UNKNOWN));
    assertEquals(
        placed.figure("plain.worstReflectedPower"),
        unplaced.figure("plain.worstReflectedPower"),
        1e-5);
    assertEquals(
        placed.figure("plain.worstAngleDeg"), unplaced.figure("plain.worstAngleDeg"), 0.11);
  }

  @Test
  void aTableOfPositionsStatesGroupsAndOrientations(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("p.csv"),
        "element,x_mm,y_mm,z_mm,group,tilt_deg,azimuth_deg,roll_deg\n2,0,0,0,a,90,90,0\n1,0,0,0,a,0,0,90\n3,50,0,0,b,0,0,0\n");
    Positions read = DataFiles.read(folder.resolve("p.csv")).requirePositions();
    assertEquals(1, read.mounting(0).frame().x().y(), 1e-12);
    assertEquals(1, read.mounting(1).frame().z().y(), 1e-12);
    assertEquals("b", read.mounting(2).group());
    assertWarns(
        Answer.of(folder, "synthesize --positions p.csv --frequency 3GHz --method gain").warnings(),
        "Ports 1 and 2 lie at one place and are of one group");
    Files.writeString(folder.resolve("q.csv"), "element,x_mm,y_mm,phi_deg\n1,0,0,90\n2,50,0,0\n");
    Invocation.run(folder, "synthesize --positions q.csv --frequency 3GHz")
        .assertRefuses("q.csv", "phi_deg", "tilt_deg");
  }

  @Test
  void tablesHaveTrends() {
    Positions positions = Positions.row(8, 0.02);
    PatternSet[] sets =
        Stream.of(5e9, 6e9)
            .map(Frequency::new)
            .map(
                f ->
                    PatternSet.ideal(
                        ElementPattern.ISOTROPIC.sample(Seeded.CUT, Polarisation.X, f),
                        positions,
                        Polarity.PLAIN,
                        f))
            .toArray(PatternSet[]::new);
    Outcome outcome = Engines.run("compensate", Planted.patterns(sets));
    double[] widths = Results.column(outcome.overview(), "beams", "beamWidthDeg");
    assertEquals(
        6.0 / 5,
        Math.sin(Math.toRadians(widths[2] / 2)) / Math.sin(Math.toRadians(widths[5] / 2)),
        1e-4);
    assertTrue(outcome.overview().chart("beams-sidelobe-db-trend").isPresent());
  }

  /** The truth is a search of the files' own samples, with the feed that Keila gives. */
  @ParameterizedTest
  @CsvSource({
    "ffd/hfss-patch-2x2,26GHz,uniform,20/40",
    "ffs/aalto-bowtie-11port,5GHz,uniform,20/0"
  })
  void theMainJobOnRealExportsGivesTheirTrueGain(
      String name, String frequency, String feed, String steering) {
    Arguments job =
        Arguments.NONE
            .with("patterns", Reference.corpus(name).toString())
            .with("frequency", frequency)
            .with("feed", feed)
            .with("steer", steering);
    Outcome outcome = Engines.run("compensate", job);
    PatternSet patterns =
        DataFiles.read(Reference.corpus(name))
            .phasedPatterns()
            .at(Frequency.parse(frequency), Warnings.IGNORED);
    Feed corrected = outcome.first().feed("feed");
    double sampled =
        Decibels.ofPower(
            2
                * Math.PI
                * patterns.array(corrected).peakPower()
                / 376.73
                / patterns.conditions().incidentWatts().orElseThrow()
                / corrected.power());
    double[] gains = Results.column(outcome.first(), "peaks", "realisedGainDbi");
    double[] sidelobes = Results.column(outcome.first(), "peaks", "sidelobeDb");
    assertEquals(sampled, gains[2], 0.1);
    assertTrue(outcome.warnings().stream().noneMatch(text -> text.contains("groups")));
    assertEquals(
        gains[2] < gains[0] - 1 || sidelobes[2] > sidelobes[0] + 1,
        outcome.warnings().stream().anyMatch(text -> text.contains("does harm")));
    assertTrue(
        Engines.run("compensate", job.with("method", "held")).warnings().stream()
            .noneMatch(text -> text.contains("does harm")));
  }
}
