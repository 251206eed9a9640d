package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.synthesis.CommandLine.DIPOLES;
import static org.keila.synthesis.CommandLine.NETWORK;
import static org.keila.synthesis.CommandLine.quietly;
import static org.keila.synthesis.CommandLine.run;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class SynthesizeTest {
  @Test
  void chebyshevNeedsNoFrequencyAndIgnoresTheSignOfItsLevel() {
    Result result = quietly("synthesize --method chebyshev --elements 6 --sidelobe 30");
    // Salonen (1999).
    Checks.assertClose(
        ComplexVector.real(1.676, 3.877, 5.670, 5.670, 3.877, 1.676),
        result.feed("feed").waves().times(5.670),
        5e-4);
    assertEquals(-30, result.figure("sidelobeDb"), 0.01);
    assertEquals(
        result.feed("feed"), quietly("synthesize --elements 6 --sidelobe -30dB").feed("feed"));
  }

  @Test
  void everyClassicalMethodReachesItsLevel() {
    for (String method :
        List.of("taylor --nbar 8", "kaiser", "bayliss --nbar 10", "feed --feed chebyshev:28")) {
      String level = method.startsWith("feed") ? "" : " --sidelobe 28";
      assertEquals(
          -28,
          quietly("synthesize --elements 60 --steer 10 --method " + method + level)
              .figure("sidelobeDb"),
          0.6,
          method);
    }
    assertEquals(
        -13.26, quietly("synthesize --elements 200 --method uniform").figure("sidelobeDb"), 0.01);
    assertTrue(
        Double.isNaN(quietly("synthesize --elements 5 --method binomial").figure("sidelobeDb")));
  }

  @Test
  void steeringAndPolarityEnterTheFeed() {
    Result result = quietly("synthesize --method uniform --elements 3 --steer 30 --reversed 3");
    Checks.assertClose(
        ComplexVector.of(Complex.J, Complex.ONE, Complex.J), result.feed("feed").waves(), 1e-12);
    assertEquals(30, result.figure("directionDeg"), 0.01);
  }

  @Test
  void aGridIsSteeredAndMeasuredInThePlaneOfItsBeam() {
    Result result = quietly("synthesize --elements 48 --columns 8 --sidelobe 25 --steer 15,90");
    assertEquals(15, result.figure("directionDeg"), 0.01);
    assertEquals(-25, result.figure("sidelobeDb"), 0.01);
  }

  @Test
  void aGratingLobeIsNamed() {
    // asin(sin 30° − 1/0.8)
    Checks.assertWarns(
        run("synthesize --elements 8 --spacing 0.8lambda --steer 30").warnings(), "-48.6°");
  }

  @Test
  void ofEqualLobesTheSteeredOneIsTheBeam() {
    assertEquals(
        50,
        run("synthesize --elements 8 --spacing 1lambda --steer 50").first().figure("directionDeg"),
        0.01);
  }

  @Test
  void anExactPeakLiesWhereItIsSteered() {
    Result result =
        quietly("synthesize --method mask --main-lobe 84 --steer 30 --exact-peak" + DIPOLES);
    assertEquals(30, result.figure("directionDeg"), 0.02);
    // SciPy's SLSQP, on splines through the samples.
    assertEquals(-25.682, result.figure("outsideMainLobeDb"), 0.01);
    assertTrue(result.figure("gapDb") < 0.001);
    Checks.assertWarns(
        run("synthesize --method mask --main-lobe 84 --steer 30" + DIPOLES).warnings(),
        "--exact-peak");
  }

  @Test
  void realisedGainFollowsFromTheIncidentPower() {
    // One volt from 1/60 W is an isotropic radiator, to the 0.07 % by which η is not 120π.
    PatternSet row = Seeded.row(10, 0.5);
    Arguments patterns = Planted.patterns(row.with(row.conditions().withIncidentWatts(1 / 60.0)));
    assertEquals(
        10,
        run("synthesize --method gain --steer 20", patterns)
            .results()
            .get(0)
            .figure("realisedGainDbi"),
        0.005);
  }

  @Test
  void aLevelAloneGivesTheNarrowestBeamWhichIsChebyshevs() {
    Result result = quietly("synthesize --method mask --elements 8 --sidelobe 30");
    Checks.assertClose(
        ComplexVector.real(Tapers.chebyshev(8, 30)), result.feed("feed").waves(), 0.002);
    assertTrue(result.get("maskMet", Value.Flag.class).value());
  }

  @Test
  void anImpossibleMaskSaysHowCloseItComes() {
    // SciPy's optimum for these ranges is −36.396 dB.
    Outcome outcome = run("synthesize --method mask --mask -90:-45=50,45:90=-50" + DIPOLES);
    Checks.assertWarns(outcome.warnings(), "No feed can meet the mask");
    assertEquals(-13.604, outcome.first().figure("marginDb"), 0.002);
    Checks.assertWarns(outcome.warnings(), "breaks it by 13.6");
    assertFalse(outcome.first().get("maskMet", Value.Flag.class).value());
  }

  @Test
  void nullsAreAddedToADesignFeedWithinALimitOnReflection() {
    Result result =
        quietly(
            "synthesize --method nulls --nulls -50,40.5 --feed chebyshev:20 --max-reflected 24%"
                + DIPOLES
                + NETWORK);
    assertTrue(
        Arrays.stream(Results.column(result, "nulls", "depthDb")).allMatch(depth -> depth < -200));
    assertEquals(0.24, result.figure("reflectedPower"), 1e-6);
  }

  @Test
  void tooManyNullsSayHowCloseTheyCome() {
    Outcome outcome = run("synthesize --method nulls --nulls -70,-50,-35,35,50,70,85" + DIPOLES);
    double worst =
        Arrays.stream(Results.column(outcome.first(), "nulls", "depthDb")).max().orElseThrow();
    Checks.assertWarns(outcome.warnings(), "all lie at or under " + Unit.DECIBEL.format(worst));
  }

  @Test
  void whatCannotBeKnownIsRefused() {
    Checks.assertRefused(() -> run("synthesize"), "--elements");
    Checks.assertRefused(() -> run("synthesize --elements 6 --steer 120"), "no data at 120°");
    Checks.assertRefused(() -> run("synthesize --elements 6 --spacing 17mm"), "--frequency");
    Checks.assertRefused(
        () -> run("synthesize --elements 6 --element-model patch:1.5mm,15mm"), "--frequency");
    Checks.assertRefused(() -> run("synthesize --elements 5" + DIPOLES), "patterns of 6");
    Checks.assertRefused(
        () -> run("synthesize --method gain --max-reflected 10%" + DIPOLES), "--network");
    Checks.assertRefused(
        () -> run("synthesize --method nulls --nulls 30/45" + DIPOLES), "single cut");
    Checks.assertRefused(
        () -> run("synthesize --method mask --elements 6 --mask 100:120=30"), "limits none");
    Checks.assertRefused(
        () -> run("synthesize --steer 10 --patterns dipoles-030/matched.csv"), "positions");
  }
}
