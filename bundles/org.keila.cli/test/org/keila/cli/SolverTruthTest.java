package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertWarns;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;

/**
 * Arrays that are not one row along x. Literal values are those of NEC-2 driven with the whole feed
 * on a fine grid; where Keila chooses the feed, nec2c is driven with it here.
 */
class SolverTruthTest {
  private static final double DB = 0.3;
  private static final double DEGREES = 0.3;

  /** For an angle that is known to a whole degree. */
  private static final double WHOLE = 0.5;

  private static final String TAPERED = " --feed chebyshev:25 --steer 35,40";

  @TempDir static Path folder;

  private static Answer keila(String command, String deck, String options) {
    return Answer.of(folder, command + " --patterns " + new Nec(folder, deck).listing() + options);
  }

  private static Nec.Driven drive(String deck, JsonElement feed, int lastTheta) {
    return new Nec(folder, deck).drive(feed, lastTheta, 1.5);
  }

  @Test
  void aTaperMissesItsLevelOutsideThePlaneOfTheBeam() {
    Answer answer = keila("synthesize", "planar", " --sidelobe 25 --steer 35,40");
    assertEquals(-21.6, answer.number("sidelobeDb"), DB);
    assertEquals(30, answer.number("sidelobeThetaDeg"), WHOLE);
    assertEquals(145, answer.number("sidelobePhiDeg"), WHOLE);
    assertWarns(answer.warnings(), "and not -25 dB");
    Nec.Driven truth = drive("planar", answer.get("feed"), 90);
    assertEquals(truth.sidelobeDb(), answer.number("sidelobeDb"), 0.05);
    assertEquals(truth.directivityDbi(), answer.number("directivityDbi"), 0.05);
    assertEquals(truth.realisedGainDbi(), answer.number("realisedGainDbi"), 0.05);
  }

  @Test
  void codesAreSearchedOnTheTrueSidelobe() {
    Answer answer = keila("quantize", "planar", TAPERED + " --phase-bits 3 --goal sidelobes");
    assertEquals(-15.4, answer.number("sidelobeDb.rounded"), DB);
    assertEquals(
        drive("planar", answer.get("feed"), 90).sidelobeDb(),
        answer.number("sidelobeDb.searched"),
        0.05);
    assertTrue(answer.number("sidelobeDb.searched") < -16.8);
  }

  @Test
  void methodsAreRankedByTheTrueSidelobe() {
    Answer answer = keila("rank", "planar", " --network planar.out --by sidelobe" + TAPERED);
    Map<String, Double> levels = new HashMap<>();
    answer
        .get("ranking")
        .getAsJsonArray()
        .forEach(
            row ->
                levels.put(
                    row.getAsJsonObject().get("method").getAsString(),
                    row.getAsJsonObject().get("sidelobeDb").getAsDouble()));
    assertEquals(-25.8, levels.get("coupling-minus"), DB);
    assertEquals(-23.1, levels.get("least-squares"), DB);
    assertEquals(
        drive("planar", answer.get("feeds.amplitude"), 90).sidelobeDb(),
        levels.get("amplitude"),
        0.05);
  }

  /**
   * NumPy, with 4,000 trials on NEC's patterns at 2°, gives −17.25 dB for the highest maximum
   * anywhere.
   */
  @Test
  void theSpreadOfTheSidelobesIsTakenOverTheHalfSpace() {
    String errors = TAPERED + " --gain-error 0.5 --phase-error 5 --sidelobe 20";
    assertEquals(
        -17.7,
        keila("tolerance", "planar", errors + " --main-lobe 110")
            .number("percentiles.6.sidelobeDb"),
        DB);
    assertEquals(
        -17.25, keila("tolerance", "planar", errors).number("percentiles.6.sidelobeDb"), DB);
  }

  @Test
  void theGainOfASavedFeedIsThatAtItsPeak() {
    Answer saved = keila("synthesize", "planar", " --sidelobe 25 --steer 35,40 --out steered.csv");
    Answer answer = keila("synthesize", "planar", " --method feed --feed steered.csv");
    assertEquals(14.5, answer.number("realisedGainDbi"), DB);
    assertEquals(saved.number("sidelobeDb"), answer.number("sidelobeDb"), 1e-3);
    assertEquals(saved.number("thetaDeg"), answer.number("directionDeg"), DEGREES);
  }

  /** The wires and the ground are lossless, so all that is accepted is radiated. */
  @Test
  void powerBalancesOverAGroundPlane() {
    Answer answer = keila("balance", "planar", " --network planar.out");
    assertEquals(answer.number("acceptedPower"), answer.number("radiatedPower"), 0.01);
    assertEquals(List.of(), answer.warnings());
  }

  @Test
  void aCorrectionKeepsTwoPolarisationsApart() {
    Answer answer = keila("compensate", "dual", " --steer 20 --feed 1,0,1,0,1,0,1,0");
    assertEquals(21.7, answer.number("peaks.0.discriminationDb"), DB);
    assertEquals(24.5, answer.number("peaks.2.discriminationDb"), DB);
    assertEquals(
        new Nec(folder, "dual").drive(answer.get("feed"), 20, 1, 1, 1).peak().slantDb(),
        answer.number("peaks.2.discriminationDb"),
        0.05);
    assertTrue(answer.waves("feed").select(1, 3, 5, 7).maxAbs() < 0.05);
    assertWarns(answer.warnings(), "2 groups (1, 3, 5, 7; 2, 4, 6, 8)");
  }

  @Test
  void onePolarisationCanBeChosen() {
    Answer answer =
        keila(
            "compensate",
            "dual",
            " --network dual.out --ports 2,4,6,8 --failed 4 --feed chebyshev:20");
    assertEquals(4, answer.waves("feed").size());
    assertEquals(0, answer.waves("feed").get(1).abs());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual", "arc", "sequential", "ring", "facing-x", "row-along-y"})
  void soundElementsAreHealthy(String deck) {
    Answer answer = keila("currents", deck, "");
    assertEquals(
        List.of("none", "none", "none"),
        Stream.of("dead", "reversed", "offPhase").map(answer::text).toList());
  }

  @Test
  void sequentialRotationKeepsItsFeedAndItsSense() {
    Answer answer =
        keila("compensate", "sequential", " --feed 1,1@-90,1@-90,1@180,1@180,1@90,1@90,1");
    Nec.Driven truth = drive("sequential", answer.get("feed"), 90);
    assertEquals(-22.5, truth.sidelobeDb(), DB);
    assertEquals(12.1, truth.realisedGainDbi(), DB);
    assertEquals(-22.5, answer.number("peaks.2.sidelobeDb"), DB);
    assertEquals(12.1, answer.number("peaks.2.realisedGainDbi"), DB);
    assertEquals(0, answer.number("peaks.2.coPolarDb"), 0.01);
  }

  @Test
  void aNarrowBeamIsFoundBetweenCoarseSamples() {
    Answer answer = keila("compensate", "long-row", " --steer 12.5");
    assertEquals(5.93, answer.number("peaks.2.narrowWidthDeg"), 0.02);
    assertEquals(5.93, answer.number("beams.2.beamWidthDeg"), 0.02);
    assertEquals(-13.1, answer.number("peaks.2.sidelobeDb"), DB);
    assertEquals(12.5, answer.number("peaks.2.thetaDeg"), DEGREES);
    assertEquals(0, answer.number("peaks.2.phiDeg"), DEGREES);
    assertEquals(17.5, answer.number("peaks.2.realisedGainDbi"), 0.05);
    assertEquals(List.of(), answer.warnings());
  }

  @Test
  void aSingleAngleLiesAlongARowWhicheverWayItRuns() throws IOException {
    Answer answer = keila("compensate", "row-along-y", " --feed chebyshev:30 --steer 20");
    assertEquals(20, answer.number("beams.2.directionDeg"), DEGREES);
    assertEquals(90, drive("row-along-y", answer.get("feed"), 90).peak().phi());
    Files.write(
        folder.resolve("along-y.csv"),
        Stream.concat(
                Stream.of("element,x_mm,y_mm,z_mm"),
                IntStream.range(0, 8).mapToObj(n -> (n + 1) + ",0," + (50 * n - 175) + ",25"))
            .toList());
    assertEquals(
        0.1224,
        Answer.of(folder, "match --network row-along-y.out --positions along-y.csv --steer 50")
            .number("reflectedPower"),
        5e-5);
  }

  @Test
  void symmetryAndAlignmentFollowTheRow() {
    PatternSet row =
        DataFiles.read(folder.resolve(new Nec(folder, "row-along-y").listing()))
            .phasedPatterns()
            .get(0);
    Result weak =
        Engines.run(
                "symmetry",
                Planted.patterns(
                    Planted.scaled(row, ComplexVector.real(1, Math.sqrt(0.1), 1, 1, 1, 1, 1, 1))))
            .first();
    assertEquals(List.of("8", "7", "6", "5"), Results.cells(weak, "pairs", "twin"));
    assertArrayEquals(new double[] {0, 10, 0, 0}, Results.column(weak, "pairs", "gainDb"), 0.01);
    assertArrayEquals(new double[4], Results.column(weak, "pairs", "phaseDeg"), 0.1);
    PatternSet moved =
        row.displaced(Positions.of(8, n -> new Position(0, 0.01, 0))).at(row.positions());
    assertEquals(
        0.01,
        Engines.run("align", Planted.patterns(moved).with("target", "cosine:1"))
            .first()
            .figure("shift.before"),
        1e-4);
  }

  @Test
  void anArrayMayFaceAnyWay() {
    Answer answer = keila("compensate", "facing-x", " --feed chebyshev:30");
    assertEquals(90, answer.number("peaks.2.thetaDeg"), DEGREES);
    assertEquals(0, answer.number("peaks.2.phiDeg"), DEGREES);
    assertEquals(20.8, answer.number("beams.2.frontToBackDb"), DB);
    assertEquals(-30.9, answer.number("beams.2.sidelobeDb"), DB);
    Answer turned = keila("synthesize", "facing-x", " --axes y,z,x");
    assertEquals(0, turned.number("thetaDeg"), DEGREES);
    assertEquals(answer.number("peaks.0.sidelobeDb"), turned.number("sidelobeDb"), 0.05);
  }

  @ParameterizedTest
  @CsvSource({"ring,90/30", "ring,30", "ring-horizon,'90,30'"})
  void aRingIsMeasuredAllRound(String deck, String steering) {
    Answer answer = keila("compensate", deck, " --steer " + steering);
    assertEquals(-7.5, answer.number("peaks.2.sidelobeDb"), DB);
    assertEquals(97, answer.number("peaks.2.sidelobePhiDeg"), WHOLE);
    assertEquals(40, answer.number("beams.2.beamWidthDeg"), WHOLE);
    assertEquals(
        new Nec(folder, deck).drive(answer.get("feed"), 90, 1, 360, 1).sidelobeDb(),
        answer.number("beams.2.sidelobeDb"),
        0.05);
  }

  @Test
  void theHorizonIsChartedAndSearchedInAzimuth() {
    Arguments ring =
        Arguments.in(folder).with("patterns", new Nec(folder, "ring-horizon").listing());
    XyChart chart =
        (XyChart) Engines.run("compensate", ring.with("steer", "90,30")).first().charts().get(0);
    assertEquals("φ in azimuth at θ = 90°", chart.x().label());
    assertEquals(360, chart.series().get(0).size());
    Answer found = keila("bearings", "ring-horizon", " --sources 179,-100");
    assertEquals(-100, found.number("bearings.0.musicCorrectedDeg"), DEGREES);
    assertEquals(179, found.number("bearings.1.musicCorrectedDeg"), DEGREES);
  }

  @Test
  void aMaskGoesRoundTheWholeCircle() {
    Answer answer = keila("synthesize", "ring-horizon", " --method mask --sidelobe 20");
    Nec.Driven truth = new Nec(folder, "ring-horizon").drive(answer.get("feed"), 90, 1, 360, 1);
    assertTrue(answer.get("maskMet").getAsBoolean());
    assertEquals(0, truth.peak().phi());
    assertEquals(-20, truth.sidelobeDb(), 0.05);
  }

  @Test
  void aMaskOnAnArcFreesItsFan() {
    Answer answer = keila("synthesize", "arc", " --method mask --sidelobe 25 --steer 20");
    assertTrue(answer.get("maskMet").getAsBoolean());
    assertEquals(45, answer.number("mainLobeDeg"), 1);
    assertEquals(-25, drive("arc", answer.get("feed"), 90).sidelobeDb(), DB);
  }

  /** A fit to the main lobe alone gives up the sidelobes. */
  @Test
  void harmIsNamedAndItsRemedyWorks() {
    String job = " --feed chebyshev:30 --steer 35/40 --emphasis 25:45=1000";
    Answer fitted = keila("compensate", "planar", job);
    Answer held = keila("compensate", "planar", job + " --method held");
    double before =
        drive(
                "planar",
                keila("synthesize", "planar", " --method feed --feed chebyshev:30 --steer 35/40")
                    .get("feed"),
                90)
            .sidelobeDb();
    assertTrue(drive("planar", fitted.get("feed"), 90).sidelobeDb() > before + 1);
    assertWarns(fitted.warnings(), "--method held");
    assertTrue(
        fitted.text("verdict").matches(".*worsens.* the highest sidelobe.*"),
        fitted.text("verdict"));
    assertTrue(drive("planar", held.get("feed"), 90).sidelobeDb() < before + 0.1);
    assertTrue(held.number("correlation.after") > held.number("correlation.before"));
    assertEquals(List.of(), held.warnings());
  }

  @Test
  void onSixtyFourElementsTheVerdictAndTheMaskAreTrue() {
    Nec grid = Nec.grid(folder);
    String job = " --feed chebyshev:40 --steer 35/40";
    Answer plain = keila("synthesize", "grid", " --method feed" + job);
    Answer fitted = keila("compensate", "grid", job);

    double before = grid.drive(plain.get("feed"), 90, 1.5).sidelobeDb();
    double after = grid.drive(fitted.get("feed"), 90, 1.5).sidelobeDb();
    assertEquals(before, fitted.number("peaks.0.sidelobeDb"), DB);
    assertEquals(after, fitted.number("peaks.2.sidelobeDb"), DB);
    assertTrue(after < before - 0.5, () -> before + " to " + after);
    assertTrue(
        fitted
            .text("verdict")
            .matches(".*improves the correlation.* the highest sidelobe.*; it worsens.*"),
        fitted.text("verdict"));
    assertEquals(List.of(), fitted.warnings());
    Answer masked = keila("synthesize", "grid", " --method mask --sidelobe 30 --steer 35/40");
    Nec.Driven truth = grid.drive(masked.get("feed"), 90, 1.5);
    assertTrue(masked.get("maskMet").getAsBoolean());
    assertTrue(truth.sidelobeDb() < -29.9);
    assertEquals(35, truth.peak().theta(), 1.5);
    assertTrue(truth.realisedGainDbi() > plain.number("realisedGainDbi"));
  }
}
