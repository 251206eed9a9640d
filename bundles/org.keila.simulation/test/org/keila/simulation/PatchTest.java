package org.keila.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keila.core.Warnings;
import org.keila.core.engine.Engines;
import org.keila.core.engine.Job;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;

/**
 * Holds the patch solver to the 1999 measurements, to the blind angle and to the laws that any
 * solution keeps.
 */
class PatchTest {
  private static final String BOARD = "--permittivity 2.94 --loss-tangent 0.0012 --inset 4.5mm ";
  private static final String STUDY = BOARD + "--element patch:1.524mm,15.4mm,20.1mm ";

  private static Outcome simulate(String line) {
    return Engines.run(
        "simulate",
        Job.TYPE
            .parse(List.of("simulate " + line), new Inputs(Arguments.NONE, Warnings.IGNORED))
            .arguments());
  }

  /** Asserts the rms differences of the couplings, with the phases after one common offset. */
  private static void assertMeasured(
      String file, ComplexMatrix simulated, double decibels, double degrees) {
    ComplexMatrix measured = Reference.network(file).s();
    List<Complex> ratios =
        IntStream.range(0, 36)
            .filter(i -> i / 6 != i % 6)
            .mapToObj(i -> measured.get(i / 6, i % 6).over(simulated.get(i / 6, i % 6)))
            .toList();
    Complex offset =
        ratios.stream()
            .map(ratio -> Complex.phasor(ratio.arg()))
            .reduce(Complex::plus)
            .orElseThrow();
    assertEquals(
        0,
        Math.sqrt(
            ratios.stream().mapToDouble(ratio -> Math.pow(20 * Math.log10(ratio.abs()), 2)).sum()
                / 30),
        decibels);
    assertEquals(
        0,
        Math.sqrt(
            ratios.stream().mapToDouble(ratio -> Math.pow(ratio.over(offset).degrees(), 2)).sum()
                / 30),
        degrees);
  }

  @Test
  void theSinglePatchIsBestMatchedWithinTwoPercentOfItsDesign() {
    double best =
        Stream.of(5.1, 5.15, 5.2, 5.25, 5.3, 5.35, 5.4, 5.45)
            .min(
                Comparator.comparingDouble(
                    gigahertz ->
                        simulate(STUDY + "--elements 1 --step 30 --frequency " + gigahertz + "GHz")
                            .first()
                            .figure("worstReflectionDb")))
            .orElseThrow();
    assertEquals(5.3, best, 0.02 * 5.3 - 0.025);
  }

  @Test
  void theCloseRowMatchesItsMeasurementWithNothingTuned() {
    Result result =
        simulate(STUDY + "--elements 6 --spacing 17.3mm --reversed 4-6 --frequency 5.295GHz")
            .first();
    assertMeasured("patches/rh3.s6p", result.matrix("matrix"), 3, 20);
    assertEquals(0, result.figure("balanceError"), 0.01);
  }

  @Test
  void theWideRowMatchesItsMeasurementOnceItsLengthIsFitted() {
    assertMeasured(
        "patches/rh4.s6p",
        simulate(
                BOARD
                    + "--element patch:1.524mm,15.1mm,20.1mm --elements 6 --spacing 0.93lambda --reversed 4-6 --frequency 5.295GHz")
            .first()
            .matrix("matrix"),
        4,
        15);
  }

  @Test
  void aRolledGridIsReciprocalAndItsPatternsCarryTheRadiatedPower() {
    Result result =
        simulate(
                STUDY
                    + "--elements 4 --columns 2 --spacing 30mm --roll 35 --step 2 --frequency 5.25GHz")
            .first();
    assertClose(result.matrix("matrix").transpose(), result.matrix("matrix"), 1e-9);
    assertEquals(0, result.figure("balanceError"), 0.01);
    PatternSet patterns = Results.patterns(result, "patterns");
    double watts = 0;
    for (int i = 0; i < patterns.directions().size(); i++) {
      double theta = patterns.directions().theta(i);
      watts +=
          (Math.pow(patterns.fields().get(0, 2 * i).abs(), 2)
                  + Math.pow(patterns.fields().get(0, 2 * i + 1).abs(), 2))
              * Math.sin(Math.toRadians(theta))
              * Math.pow(Math.toRadians(2), 2)
              / (2 * 376.73);
    }
    assertEquals(watts, Results.column(result, "powers", "radiated")[0], 0.005);
    assertTrue(Results.column(result, "powers", "surfaceWave")[0] > 0.01);
  }

  @Test
  void aRowAlongYIsTheRowAlongXTurned() {
    String pair = STUDY + "--elements 2 --spacing 25mm --step 30 --frequency 5.25GHz ";
    assertClose(
        simulate(pair).first().matrix("matrix"),
        simulate(pair + "--columns 1 --roll 90").first().matrix("matrix"),
        1e-5);
  }

  /**
   * The surface wave has 1.28582 times the wavenumber of free space, so the sine of the blind angle
   * is 2 - 1.28582.
   */
  @Test
  void aLargeArrayOnAThickSubstrateIsWorstMatchedNearItsBlindAngle() {
    int columns = 19;
    int rows = 5;
    ComplexMatrix s =
        simulate(
                "--element patch:0.06lambda,0.098lambda,0.15lambda --permittivity 12.8 --inset 0.02lambda --elements "
                    + columns * rows
                    + " --columns "
                    + columns
                    + " --step 30 --frequency 10GHz")
            .first()
            .matrix("matrix");
    IntToDoubleFunction reflected =
        degrees ->
            s.times(
                    ComplexVector.of(
                        s.rows(),
                        n ->
                            Complex.phasor(
                                -Math.PI * (n % columns) * Math.sin(Math.toRadians(degrees)))))
                .norm();
    assertEquals(
        45.6,
        IntStream.rangeClosed(0, 80)
            .boxed()
            .max(Comparator.comparingDouble(reflected::applyAsDouble))
            .orElseThrow(),
        2);
  }

  @Test
  void whatIsBeyondTheMethodIsRefusedWithTheLimit() {
    assertRefused(
        () -> simulate(STUDY + "--elements 2 --spacing 15mm --frequency 5GHz"), "overlap");
    assertRefused(
        () -> simulate(BOARD + "--element patch:15mm,15.4mm,20.1mm --elements 1 --frequency 5GHz"),
        "substrate",
        "at most 0.1 λ");
    assertRefused(
        () ->
            simulate(
                "--element patch:1.524mm,15.4mm,20.1mm --permittivity 2.94 --inset 16mm --elements 1 --frequency 5GHz"),
        "probe");
  }
}
