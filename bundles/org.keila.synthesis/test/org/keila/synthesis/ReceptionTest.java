package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.synthesis.CommandLine.DIPOLES;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Feed;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Seeded;

class ReceptionTest {
  private static final PatternSet ROW = Seeded.row(8, 0.5);

  /** Sources 20 dB over the noise, at whole degrees. */
  private static Scene scene(int... degrees) {
    return new Scene(
        ROW.fields()
            .selectColumns(IntStream.of(degrees).map(angle -> angle + 179).toArray())
            .times(10));
  }

  @Test
  void mvdrAgainstOneInterfererHasTheClosedFormSinr() {
    // SNR·N·(1 − |ρ|²·N·INR/(1 + N·INR)), where ρ is the array factor between the two sources.
    double psi = Math.PI * Math.sin(Math.toRadians(10));
    double rho = Math.sin(4 * psi) / (8 * Math.sin(psi / 2));
    Scene scene = scene(0, 10);
    Feed weights = Scene.mvdr(scene.covariance(), ROW.fields().column(179));
    assertEquals(10 * Math.log10(800 * (1 - rho * rho * 800 / 801)), scene.sinrDb(weights), 1e-9);
    Checks.assertClose(Complex.ONE, ROW.array(weights).field().get(179), 1e-9);
  }

  @Test
  void snapshotsTendToTheExactCovariance() {
    Scene scene = new Scene(scene(0, 25).arrivals().times(0.1));
    Checks.assertClose(scene.covariance(), scene.covariance(20_000, 1), 0.08);
  }

  @Test
  void spectraPeakAtThePlantedSourcesBetweenSamples() {
    Directions grid = Directions.evenCut(-89.9, 89.9, 720);
    ComplexMatrix responses =
        Seeded.ideal(ElementPattern.ISOTROPIC, ROW.positions(), grid).fields();
    double[] angles = grid.thetas();
    ComplexMatrix covariance = scene(-31, 12, 40).covariance();
    assertArrayEquals(
        new double[] {-31, 12, 40},
        BearingSpectrum.music(covariance, 3, responses, angles).peaksDegrees(3),
        0.002);
    assertArrayEquals(
        new double[] {-31, 12, 40},
        BearingSpectrum.capon(covariance, responses, angles).peaksDegrees(3),
        0.01);
  }

  @Test
  void theSinrOfTheDipolesMatchesNumPyWithKAppliedToTheWaves() {
    Result result = CommandLine.quietly("sinr --interferers -40,25" + DIPOLES);
    assertEquals(17.3169, result.figure("sinrDb.ideal"), 0.002);
    assertEquals(-5.5124, result.figure("sinrDb.uncorrected"), 0.002);
    assertEquals(4.5658, result.figure("sinrDb.corrected"), 0.002);
    assertEquals(17.4101, result.figure("sinrDb.calibrated"), 0.002);
  }

  @Test
  void correctionLowersTheBearingErrorOfTheDipolesAsInNumPy() {
    Result result = CommandLine.quietly("bearings --sources 20" + DIPOLES);
    assertEquals(4.000, result.figure("loneErrorDeg.uncorrected"), 0.003);
    assertEquals(0.952, result.figure("loneErrorDeg.corrected"), 0.003);
    assertEquals(0.866, result.figure("musicErrorDeg.uncorrected"), 0.003);
    assertEquals(0.690, result.figure("musicErrorDeg.corrected"), 0.003);
  }

  @Test
  void plantedCouplingIsUndoneOnASphere() {
    PatternSet ideal =
        Seeded.ideal(
            ElementPattern.cosine(1),
            ROW.positions(),
            Directions.grid(Directions.evenly(0, 90, 91), Directions.evenly(0, 330, 12)));
    PatternSet coupled = Planted.coupled(new Seeded(2).coupling(8, 0.1), ideal);
    Arguments patterns = Planted.patterns(coupled);
    Result result =
        CommandLine.run("bearings --sources -25,10 --target cosine:1", patterns).first();
    assertTrue(result.figure("loneErrorDeg.uncorrected") > 0.1);
    assertEquals(0, result.figure("loneErrorDeg.corrected"), 0.005);
    assertEquals(0, result.figure("musicErrorDeg.corrected"), 0.005);
  }

  @Test
  void sourcesThatCannotBeFoundAreRefusedOrFlagged() {
    Checks.assertRefused(
        () -> CommandLine.run("bearings --sources -50,-30,-10,10,30,50" + DIPOLES),
        "fewer sources");
    Checks.assertRefused(
        () -> CommandLine.run("bearings --sources 120" + DIPOLES), "outside the range");
    Checks.assertRefused(() -> CommandLine.run("bearings --snapshots 3" + DIPOLES), "3 snapshots");
    Checks.assertWarns(
        CommandLine.run("bearings --sources 10,11" + DIPOLES).warnings(), "no peak of its own");
  }
}
