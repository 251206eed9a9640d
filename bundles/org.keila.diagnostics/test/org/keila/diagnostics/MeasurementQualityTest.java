package org.keila.diagnostics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.Panels;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Drift, symmetry and angle offsets that were planted are found again. */
class MeasurementQualityTest {
  private final PatternSet row = Seeded.row(4, 0.5);

  /** 0.01 dB and 4° a minute, so that the phase passes 180° within the hour. */
  private static ComplexVector driftAt(double... minutes) {
    return ComplexVector.of(
        minutes.length,
        i ->
            Complex.polar(Decibels.toAmplitude(0.01 * minutes[i]), Math.toRadians(4 * minutes[i])));
  }

  private Arguments references(double... minutes) {
    return Planted.with(
        Arguments.NONE,
        "references",
        Planted.scaled(row.select(new int[minutes.length]), driftAt(minutes)));
  }

  @Test
  void driftIsMeasuredAndRemoved() {
    Arguments arguments =
        Planted.with(references(0, 25, 60), "patterns", Planted.scaled(row, driftAt(5, 20, 45, 55)))
            .with("times", "13:30,13:55,14:30")
            .with("pattern-times", "13:35,13:50,14:15,14:25:00");
    Outcome outcome = Engines.run("drift", arguments);
    assertArrayEquals(
        new double[] {0, 100, 240},
        Results.column(outcome.first(), "references", "phaseDeg"),
        1e-9);
    assertArrayEquals(
        new double[] {5, 20, 45, 55}, Results.column(outcome.first(), "removed", "time"), 1e-9);
    assertEquals(0.6, outcome.first().figure("gainSpanDb"), 1e-9);
    assertEquals(1, outcome.first().figure("repeatability"), 1e-12);
    assertClose(row.fields(), Results.patterns(outcome.first(), "patterns").fields(), 1e-9);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void withoutTimesEverythingIsEvenlySpread() {
    Outcome outcome =
        Engines.run(
            "drift",
            Planted.with(
                references(0, 40), "patterns", Planted.scaled(row, driftAt(8, 16, 24, 32))));
    assertClose(row.fields(), Results.patterns(outcome.first(), "patterns").fields(), 1e-9);
    assertWarns(outcome.warnings(), "--pattern-times");
  }

  /** Noise of power 2σ² on two repeats of a unit pattern leaves a correlation of 1/(1 + 2σ²). */
  @Test
  void noiseLowersTheRepeatability() {
    Outcome outcome =
        Engines.run(
            "drift",
            Planted.with(Arguments.NONE, "references", Planted.noisy(row.select(1, 1), 0.1, 5)));
    assertEquals(1 / 1.02, outcome.first().figure("repeatability"), 0.003);
    assertWarns(outcome.warnings(), "more than gain and phase");
  }

  @Test
  void eachFileOfReferencesFollowsTheLast() {
    Result result =
        Engines.run(
                "drift",
                Reference.arguments()
                    .with("references", "dipoles-030/matched.csv", "dipoles-030/matched.csv"))
            .first();
    double[] correlations = Results.column(result, "references", "correlation");
    assertEquals(12, correlations.length);
    assertEquals(1, correlations[6], 1e-12);
  }

  @Test
  void timesThatDoNotFitAreRefusedOrFlagged() {
    assertRefused(() -> Engines.run("drift", references(0)), "two or more");
    assertRefused(
        () -> Engines.run("drift", references(0, 1).with("times", "1,2,3")), "3 times for 2");
    assertRefused(() -> Engines.run("drift", references(0, 1).with("times", "5,5")), "do not rise");
    Arguments late =
        Planted.with(references(0, 1), "patterns", row)
            .with("times", "0,10")
            .with("pattern-times", "2,4,8,12");
    assertWarns(Engines.run("drift", late).warnings(), "that one: 4.");
  }

  @Test
  void aGainOnOneTwinShowsInItsPair() {
    PatternSet five =
        Planted.scaled(
            Seeded.row(5, 0.4),
            ComplexVector.of(5, n -> n == 3 ? Complex.polar(2, 0.5) : Complex.ONE));
    Result result =
        Engines.run("symmetry", Planted.patterns(five.with(Conditions.UNKNOWN))).first();
    assertArrayEquals(
        new double[] {1, 1, 1}, Results.column(result, "pairs", "correlation"), 1e-12);
    assertArrayEquals(
        new double[] {0, 20 * Math.log10(2), 0}, Results.column(result, "pairs", "gainDb"), 1e-9);
    assertArrayEquals(
        new double[] {0, Math.toDegrees(0.5), 0},
        Results.column(result, "pairs", "phaseDeg"),
        1e-9);
    assertEquals(3, ((Panels) result.charts().get(0)).panels().size());
  }

  /** Sources δ apart correlate by J₀(kδ) on a full cut, and J₀(1) = 0.7652. */
  @Test
  void aMisplacedElementBreaksTheSymmetry() {
    PatternSet moved =
        row.displaced(
                Positions.of(
                    4, n -> new Position(n == 0 ? 1 / Seeded.FREQUENCY.wavenumber() : 0, 0, 0)))
            .at(row.positions());
    assertArrayEquals(
        new double[] {0.7652, 1},
        Results.column(
            Engines.run("symmetry", Planted.patterns(moved)).first(), "pairs", "correlation"),
        0.001);
  }

  @Test
  void twinsOfAGridOffTheOriginAreFoundByPosition() {
    Positions grid =
        Positions.grid(2, 2, 0.03, 0.04).map(point -> point.plus(new Position(0.02, 0.01, 0)));
    PatternSet patterns =
        Planted.scaled(
            Seeded.ideal(ElementPattern.cosine(1), grid, Directions.wholeSphere(10)),
            ComplexVector.real(1, -1, 1, -1));
    Result result =
        Engines.run("symmetry", Planted.patterns(patterns).with("reversed", "2,4")).first();
    assertEquals(List.of("2", "4"), result.get("pairs", Table.class).column("twin").cells());
    assertEquals(1, result.figure("correlation.lowest"), 1e-12);
    assertArrayEquals(new double[] {0, 0}, Results.column(result, "pairs", "phaseDeg"), 1e-9);
    assertRefused(
        () -> Engines.run("symmetry", Planted.patterns(patterns.select(0, 1, 2))),
        "not its own mirror image");
  }

  private static Outcome offset(PatternSet first, PatternSet second) {
    return Engines.run("angle-offset", Planted.with(Planted.patterns(first), "repeat", second));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-4.37, 0, 1.5})
  void theOffsetOfACutIsFoundDespiteDrift(double degrees) {
    Directions seen = Directions.evenCut(-80, 80, 161);
    ComplexMatrix late =
        Seeded.ideal(
                ElementPattern.cosine(1),
                row.positions(),
                Directions.evenCut(-80 - degrees, 80 - degrees, 161))
            .fields();
    PatternSet first = Seeded.ideal(ElementPattern.cosine(1), row.positions(), seen);
    Result result =
        offset(first, Planted.scaled(first.withFields(late), driftAt(0, 10, 20, 30))).first();
    assertEquals(degrees, result.figure("offsetDeg"), 1e-3);
    assertEquals(1, result.figure("correlation.after"), 1e-8);
    PatternSet back = Results.patterns(result, "patterns");
    assertClose(first.resampled(back.directions()).fields().row(0), back.fields().row(0), 1e-4);
  }

  /** The two runs differ by drift and by noise at −40 dB, and by no angle. */
  @Test
  void noiseIsNotTakenForAnOffset() {
    assertEquals(
        0,
        offset(
                Reference.patterns("dipoles-030/matched.csv"),
                Reference.patterns("dipoles-030-drift/matched.csv"))
            .first()
            .figure("offsetDeg"),
        0.05);
  }

  @Test
  void aSphereIsTurnedInPhi() {
    double[] theta = Directions.evenly(0, 90, 10);
    Positions pair = Positions.row(2, 0.04);
    PatternSet first =
        Seeded.ideal(
            ElementPattern.cosine(1), pair, Directions.grid(theta, Directions.evenly(0, 355, 72)));
    PatternSet second =
        Seeded.ideal(
            ElementPattern.cosine(1),
            pair,
            Directions.grid(theta, Directions.evenly(-3.2, 351.8, 72)));
    assertEquals(
        3.2, offset(first, first.withFields(second.fields())).first().figure("offsetDeg"), 0.01);
  }

  @Test
  void anOffsetThatTheDataCannotShowIsRefusedOrFlagged() {
    PatternSet round = Seeded.row(1, 0.5);
    assertRefused(() -> offset(round, round), "no offset");
    assertRefused(() -> offset(row, round), "4 patterns");
    PatternSet far =
        row.withFields(
            Seeded.ideal(
                    ElementPattern.ISOTROPIC, row.positions(), Directions.evenCut(-194, 164, 359))
                .fields());
    assertWarns(offset(row, far).warnings(), "--max-offset");
  }
}
