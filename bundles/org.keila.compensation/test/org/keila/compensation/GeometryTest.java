package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.engine.FitInputs;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Target;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.PhaseCentres;
import org.keila.core.pattern.Polarisation;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Alignment, phase centres and correctability, on planted arrays. */
class GeometryTest {
  private final Seeded seeded = new Seeded(3);

  private static Outcome align(Positions real) {
    PatternSet measured = Seeded.ideal(ElementPattern.cosine(1), real, Seeded.CUT);
    return Engines.run(
        "align", Planted.patterns(measured).with("spacing", "25mm").with("target", "cosine:1"));
  }

  private Positions scattered(int count, double across) {
    return Positions.of(
        count,
        n ->
            new Position(
                    seeded.random().nextGaussian(),
                    across * seeded.random().nextGaussian(),
                    0.2 * seeded.random().nextGaussian())
                .times(Seeded.WAVELENGTH));
  }

  private static void assertCentres(
      Positions planted, PatternSet patterns, double toleranceWavelengths) {
    Positions found =
        PhaseCentres.of(patterns, Weights.of(patterns.directions()), Progress.IGNORED).positions();
    for (int n = 0; n < planted.size(); n++) {
      assertEquals(
          0, found.get(n).minus(planted.get(n)).length() / Seeded.WAVELENGTH, toleranceWavelengths);
    }
  }

  @Test
  void aShiftADepthAndASpacingAreFoundAgain() {
    Positions row = Positions.row(6, 0.025);
    Result shifted = align(row.map(point -> point.plus(new Position(0.0037, 0, 0)))).first();
    assertEquals(0.0037, shifted.figure("shift.before"), 1e-7);
    assertEquals(0.0037, shifted.figure("shift.after"), 1e-5);
    assertEquals(
        -0.0061,
        align(row.map(point -> point.plus(new Position(0, 0, -0.0061))))
            .first()
            .figure("depth.before"),
        1e-7);
    assertEquals(0.0268, align(Positions.row(6, 0.0268)).first().figure("spacing.before"), 1e-7);
    assertWarns(
        align(row.map(point -> point.plus(new Position(0.04, 0, 0)))).warnings(),
        "end of the sweep");
  }

  /**
   * Two isotropic sources δ apart correlate by J₀(kδ) on a full cut, which is 0.995 at kδ =
   * 0.141510 and 0.99 at 0.200251.
   */
  @Test
  void theRangesAreThoseOfTheBesselFunction() {
    PatternSet one =
        Seeded.ideal(
            ElementPattern.ISOTROPIC, Positions.row(1, 0), Directions.evenCut(-180, 179, 360));
    AlignmentSweep.Curve curve =
        new AlignmentSweep(
                Example.problem(one, one, Optional.empty()),
                AlignmentSweep.Motion.SHIFT,
                0.02,
                Progress.IGNORED)
            .before();
    double k = Seeded.FREQUENCY.wavenumber();
    assertEquals(0, curve.bestMetres(), 1e-9);
    assertEquals(-0.141510, k * curve.withinHalfPoint().fromMetres(), 1e-5);
    assertEquals(0.200251, k * curve.withinOnePoint().toMetres(), 1e-5);
  }

  @Test
  void phaseCentresAreFoundInAnyPolarisationAndOnAnyGrid() {
    Positions planted = scattered(4, 1);
    Directions fineInThetaOnly =
        Directions.grid(Directions.evenly(0, 90, 91), Directions.evenly(0, 315, 8));
    Directions fineInPhiOnly =
        Directions.grid(Directions.evenly(0, 90, 10), Directions.evenly(0, 359, 360));
    for (Directions directions :
        List.of(Directions.wholeSphere(5), fineInThetaOnly, fineInPhiOnly)) {
      for (Polarisation polarisation : List.of(Polarisation.Y, Polarisation.LEFT_HAND)) {
        Pattern element =
            ElementPattern.cosine(1).sample(directions, polarisation, Seeded.FREQUENCY);
        assertCentres(
            planted, PatternSet.ideal(element, planted, Polarity.PLAIN, Seeded.FREQUENCY), 1e-3);
      }
    }
  }

  @Test
  void nullsAndNoiseDoNotMoveThePhaseCentreOfACut() {
    Positions planted = scattered(4, 0);
    PatternSet lobed =
        Seeded.ideal(
            (degrees, frequency) -> Complex.real(Math.cos(Math.toRadians(2 * degrees + 20.5))),
            planted,
            Seeded.CUT);
    assertCentres(planted, lobed, 1e-9);
    assertCentres(
        planted, lobed.withFields(lobed.fields().plus(seeded.matrix(4, 359).times(0.003))), 0.02);
  }

  @Test
  void aSphereWithoutPositionsIsPlacedAtItsPhaseCentres() {
    PatternSet ideal =
        Seeded.ideal(ElementPattern.cosine(1), scattered(4, 1), Directions.wholeSphere(5));
    ComplexMatrix gains = ComplexMatrix.diagonal(seeded.feed(4).waves());
    Outcome outcome =
        Example.compensate(
            Planted.patterns(Example.withoutPositions(Planted.coupled(gains, ideal)))
                .with("target", "cosine:1"));
    assertClose(gains.inverse(), outcome.first().matrix("matrix"), 1e-6);
    assertWarns(outcome.warnings(), "fitted phase centre");
  }

  @Test
  void theFlagPutsPhaseCentresInPlaceOfWrongPositions() {
    PatternSet misplaced = Seeded.row(4, 0.6).at(Positions.row(4, 0.02));
    Result result =
        Example.compensate(
                Planted.patterns(misplaced)
                    .with("target", "isotropic")
                    .with("fit-positions", "true"))
            .first();
    assertClose(ComplexMatrix.identity(4), result.matrix("matrix"), 1e-9);
    Result centres = Engines.run("phase-centres", Planted.patterns(misplaced)).first();
    assertEquals(900 * Seeded.WAVELENGTH, Results.column(centres, "positions", "x_mm")[3], 1e-6);
    assertEquals(1, Results.column(centres, "quality", "flatness")[3], 1e-9);
  }

  @Test
  void patternsAboutTheirOwnOriginsCannotBePlaced() {
    PatternSet stacked =
        Seeded.ideal(ElementPattern.cosine(1), Positions.row(3, 0), Directions.wholeSphere(10));
    assertRefused(
        () -> Example.compensate(Planted.patterns(Example.withoutPositions(stacked))), "coincide");
    PatternSet dead = Planted.scaled(stacked, ComplexVector.real(1, 0, 1));
    assertRefused(() -> Engines.run("phase-centres", Planted.patterns(dead)), "element 2");
  }

  /**
   * With orthonormal e₀…e₂, T = (e₀, e₁) and F = (e₀, 2·e₁ + e₂): a fifth of F₂, and of T₂, lies
   * outside.
   */
  @Test
  void correctabilityIsTheShareOfPowerOutsideTheOtherSpan() {
    ComplexMatrix harmonics =
        ComplexMatrix.of(3, 359, (n, i) -> Complex.phasor(2 * Math.PI * n * i / 359));
    PatternSet target = PatternSet.of(Seeded.FREQUENCY, Seeded.CUT, harmonics.selectRows(0, 1));
    ComplexMatrix mix =
        ComplexVector.real(1, 0, 0).asRow().above(ComplexVector.real(0, 2, 1).asRow());
    Result result =
        Engines.run(
                "correctability",
                Planted.patterns(target.withFields(mix.times(harmonics)))
                    .withValue(
                        FitInputs.TARGET, Target.of(PatternSet.sweep("target", List.of(target)))))
            .first();
    for (String column : List.of("measuredOutside", "targetOutside")) {
      assertEquals(0, Results.column(result, "elements", column)[0], 1e-12);
      assertEquals(0.2, Results.column(result, "elements", column)[1], 1e-12);
    }
  }
}
