package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.FitInputs;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Target;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** The main job on planted arrays: F = C·T must give K = C⁻¹. */
class LeastSquaresTest {
  private final Seeded seeded = new Seeded(1);

  private Outcome assertUndoes(PatternSet ideal, UnaryOperator<Arguments> options) {
    ComplexMatrix coupling = seeded.coupling(ideal.elements(), 0.15);
    Outcome outcome =
        Example.compensate(options.apply(Planted.patterns(Planted.coupled(coupling, ideal))));
    assertClose(coupling.inverse(), outcome.first().matrix("matrix"), 1e-9);
    assertEquals(1, outcome.first().figure("correlation.after"), 1e-12);
    return outcome;
  }

  private static Arguments target(Arguments arguments, PatternSet target) {
    return arguments.withValue(
        FitInputs.TARGET,
        Target.of(PatternSet.sweep("target", List.of(Example.withoutPositions(target)))));
  }

  private static PatternSet cosines(Positions positions, Directions directions) {
    return Seeded.ideal(ElementPattern.cosine(1), positions, directions);
  }

  @ParameterizedTest
  @ValueSource(strings = {"isotropic", "cosine:1.5", "patch:1.524mm,15.4mm"})
  void computedTargetsHoldOnAnUnevenRow(String name) {
    double[] places = {-1.1, -0.7, -0.05, 0.4, 1.2};
    Positions uneven =
        Positions.of(
            5,
            n -> new Position(places[n] * Seeded.WAVELENGTH, 0, 0.01 * n * n * Seeded.WAVELENGTH));
    assertUndoes(
        Seeded.ideal(ElementPattern.parse(name), uneven, Seeded.CUT),
        arguments -> arguments.with("target", name));
  }

  @Test
  void aPlanarArrayOnASphereIsFittedInItsOwnPolarisation() {
    Positions grid = Positions.grid(3, 2, 0.5 * Seeded.WAVELENGTH, 0.6 * Seeded.WAVELENGTH);
    Directions sphere = Directions.wholeSphere(10);
    for (Polarisation polarisation :
        List.of(Polarisation.X, Polarisation.Y, Polarisation.RIGHT_HAND)) {
      Pattern element = ElementPattern.cosine(1).sample(sphere, polarisation, Seeded.FREQUENCY);
      assertUndoes(
          PatternSet.ideal(element, grid, Polarity.PLAIN, Seeded.FREQUENCY),
          arguments -> arguments.with("target", "cosine:1"));
    }
  }

  @Test
  void aPolarisationWithoutWeightIsIgnored() {
    PatternSet ideal = cosines(Positions.grid(2, 2, 0.03, 0.03), Directions.wholeSphere(10));
    ComplexMatrix coupling = seeded.coupling(4, 0.2);
    ComplexMatrix clean = coupling.times(ideal.fields());
    PatternSet spoiled =
        ideal.withFields(
            ComplexMatrix.of(
                4,
                clean.columns(),
                (n, column) -> column % 2 == 0 ? clean.get(n, column) : seeded.complex()));
    Arguments arguments = target(Planted.patterns(spoiled), ideal);
    assertClose(
        coupling.inverse(),
        Example.compensate(arguments.with("polarisation-weights", "1,0")).first().matrix("matrix"),
        1e-9);
    assertTrue(Example.compensate(arguments).first().figure("correlation.after") < 0.9);
  }

  @Test
  void whatLiesOutsideTheSectorIsIgnored() {
    PatternSet ideal = Seeded.row(5, 0.6);
    ComplexMatrix coupling = seeded.coupling(5, 0.2);
    ComplexMatrix clean = coupling.times(ideal.fields());
    PatternSet spoiled =
        ideal.withFields(
            ComplexMatrix.of(
                5,
                359,
                (n, i) -> i >= 179 - 40 && i <= 179 + 70 ? clean.get(n, i) : seeded.complex()));
    Result result =
        Example.compensate(
                Planted.patterns(spoiled).with("target", "isotropic").with("sector", "-40:70"))
            .first();
    assertClose(coupling.inverse(), result.matrix("matrix"), 1e-9);
    assertTrue(result.figure("correlationEverywhere.after") < 0.9);
  }

  /**
   * For one element with F = 1, K is the weighted mean of T: here 1 on 100 directions of weight 3,
   * and 0 on 259.
   */
  @Test
  void emphasisMultipliesTheWeightOfItsRange() {
    PatternSet one = Seeded.row(1, 0.5);
    PatternSet step =
        one.withFields(
            ComplexMatrix.of(1, 359, (n, i) -> Complex.real(i >= 179 && i < 279 ? 1 : 0)));
    Result result =
        Example.compensate(target(Planted.patterns(one), step).with("emphasis", "0:99=3")).first();
    assertClose(Complex.real(300.0 / 559), result.matrix("matrix").get(0, 0), 1e-12);
  }

  /** Likewise the mean of T = θ² over ±1 rad is 1/3, however densely one side is sampled. */
  @Test
  void anUnevenCutIsWeightedByItsSteps() {
    double edge = Math.toDegrees(1);
    Directions uneven =
        Directions.cut(
            Arrays.stream(Directions.evenly(0, 1, 4001))
                .map(t -> edge * (t + t * t - 1))
                .toArray());
    PatternSet one = Seeded.ideal(ElementPattern.ISOTROPIC, Positions.row(1, 0), uneven);
    PatternSet square =
        one.withFields(
            ComplexMatrix.of(1, 4001, (n, i) -> Complex.real(Math.pow(uneven.angle(i) / edge, 2))));
    assertClose(
        Complex.real(1.0 / 3),
        Example.compensate(target(Planted.patterns(one), square))
            .first()
            .matrix("matrix")
            .get(0, 0),
        1e-3);
  }

  /**
   * With no coupling but a gain g_n on each, the target is the mean gain of the chosen ones, and
   * K_nn = mean/g_n.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"average;2.5", "element:3;3", "element:3,4;3.5"})
  void ownElementsAreAveraged(String name, double mean) {
    ComplexMatrix gains = ComplexMatrix.diagonal(ComplexVector.real(1, 2, 3, 4));
    PatternSet measured = Planted.coupled(gains, cosines(Positions.row(4, 0.03), Seeded.CUT));
    assertClose(
        gains.inverse().times(mean),
        Example.compensate(Planted.patterns(measured).with("target", name))
            .first()
            .matrix("matrix"),
        1e-10);
  }

  @Test
  void aMeasuredElementIsMovedToEachPosition() {
    assertUndoes(
        cosines(Positions.row(4, 0.03), Seeded.CUT),
        arguments -> target(arguments, cosines(Positions.row(1, 0), Seeded.CUT)));
  }

  @Test
  void aWholeMeasuredSetNeedsNoPositions() {
    PatternSet any = PatternSet.of(Seeded.FREQUENCY, Seeded.CUT, seeded.matrix(5, 359));
    assertUndoes(any, arguments -> target(arguments, any));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void halfASetIsCompletedByMirroring(int count) {
    ComplexMatrix mirrorSymmetric =
        ComplexMatrix.of(
            count, count, (m, n) -> Complex.polar(Math.pow(0.3, Math.abs(m - n)), Math.abs(m - n)));
    for (Directions directions : List.of(Seeded.CUT, Directions.wholeSphere(10))) {
      PatternSet covered =
          Planted.coupled(mirrorSymmetric, cosines(Positions.row(count, 0.03), directions));
      assertUndoes(covered, arguments -> target(arguments, covered.select(0, 1, 2)));
    }
  }

  @Test
  void aTargetAtOtherAnglesIsInterpolatedWithANotice() {
    PatternSet fine =
        Seeded.ideal(
            ElementPattern.ISOTROPIC, Positions.row(4, 0.03), Directions.evenCut(-90.3, 90.3, 400));
    Outcome outcome =
        Example.compensate(
            target(
                Planted.patterns(
                    Seeded.ideal(ElementPattern.ISOTROPIC, fine.positions(), Seeded.CUT)),
                fine));
    assertClose(ComplexMatrix.identity(4), outcome.first().matrix("matrix"), 1e-6);
    assertWarns(outcome.warnings(), "interpolated");
  }

  @Test
  void theTargetCanBeShiftedAndGivenAnotherSpacing() {
    Positions real =
        Positions.row(4, 0.033).map(point -> point.plus(new Position(0.002, 0, -0.005)));
    assertUndoes(
        cosines(real, Seeded.CUT),
        arguments ->
            arguments
                .with("spacing", "30mm")
                .with("target", "cosine:1")
                .with("target-shift", "2mm")
                .with("target-depth", "-5mm")
                .with("target-spacing", "33mm"));
  }

  /**
   * F = C·P·T, so the plain feed a must become Kᵀa with K·F = T: the sum beam, not the difference
   * beam.
   */
  @Test
  void polarityIsFoldedIntoTheMatrix() {
    PatternSet plain = Seeded.row(6, 0.5);
    ComplexMatrix coupling =
        seeded.coupling(6, 0.05).scaleColumns(ComplexVector.real(1, 1, 1, -1, -1, -1));
    PatternSet measured = Planted.coupled(coupling, plain);
    Result result =
        Example.compensate(
                Planted.patterns(measured).with("target", "isotropic").with("reversed", "4-6"))
            .first();
    assertClose(coupling.inverse(), result.matrix("matrix"), 1e-9);
    assertClose(
        plain.array(Feed.uniform(6)).field(), measured.array(result.feed("feed")).field(), 1e-9);
    assertTrue(result.figure("correlation.before") > 0.9);
  }

  @Test
  void aSteeredFeedPointsTheCorrectedBeam() {
    Result result =
        assertUndoes(
                Seeded.row(8, 0.5),
                arguments ->
                    arguments
                        .with("target", "isotropic")
                        .with("steer", "25")
                        .with("sector", "-90:90"))
            .first();
    assertEquals(25, Results.column(result, "beams", "directionDeg")[2], 0.02);
  }

  @Test
  void correctingAfterTheFeedGivesTheSamePattern() {
    for (int seed = 0; seed < 10; seed++) {
      CouplingProblem problem = Example.noisy(seed, 2 + seed);
      ComplexMatrix a = ComplexMatrix.diagonal(seeded.feed(2 + seed).waves());
      ComplexMatrix k = LeastSquaresFit.of(problem, Regularisation.NONE).matrix();
      PatternSet fed = Planted.coupled(a, problem.measured());
      ComplexMatrix after =
          LeastSquaresFit.of(
                  fed, Planted.coupled(a, problem.target()), problem.weights(), Regularisation.NONE)
              .matrix();
      assertClose(a.times(k).times(a.inverse()), after, 1e-10);
      assertClose(
          problem.measured().array(new Feed(a.diagonalEntries()).through(k)).field(),
          fed.array(problem.design().through(after)).field(),
          1e-10);
    }
  }

  /**
   * Orthogonal patterns with σ = 1 and 0.01: Tikhonov gives σ/(σ² + λ²), and truncation drops the
   * weak one.
   */
  @Test
  void regularisationFiltersTheSingularValues() {
    PatternSet unit =
        PatternSet.of(
            Seeded.FREQUENCY,
            Seeded.CUT,
            ComplexMatrix.of(2, 359, (n, i) -> Complex.phasor(2 * Math.PI * n * i / 359)));
    Arguments arguments =
        target(
            Planted.patterns(
                Planted.coupled(ComplexMatrix.diagonal(ComplexVector.real(1, 0.01)), unit)),
            unit);
    assertEquals(100, Example.compensate(arguments).first().figure("conditionNumber"), 1e-6);
    assertClose(
        ComplexMatrix.diagonal(ComplexVector.real(1 / 1.01, 0.01 / 0.0101)),
        Example.compensate(arguments.with("tikhonov", "0.1")).first().matrix("matrix"),
        1e-10);
    assertClose(
        ComplexMatrix.diagonal(ComplexVector.real(1, 0)),
        Example.compensate(arguments.with("truncate", "0.1")).first().matrix("matrix"),
        1e-10);
    assertRefused(
        () -> Example.compensate(arguments.with("truncate", "0.1").with("tikhonov", "0.1")),
        "Give one");
  }

  /** The least norm shares a wave equally between two ports that radiate alike. */
  @Test
  void identicalRowsGiveAWarningAndTheMinimumNormAnswer() {
    PatternSet twice = Seeded.row(3, 0.5).select(0, 1, 1, 2);
    Arguments arguments = target(Planted.patterns(twice), twice).with("feed", "1,4,0,1");
    Outcome outcome = Example.compensate(arguments);
    assertWarns(outcome.warnings(), "only 3 of 4");
    assertClose(ComplexVector.real(1, 2, 2, 1), outcome.first().feed("feed").waves(), 1e-9);
    Outcome wounded = Example.compensate(arguments.with("feed", "0,4,0,1").with("failed", "1"));
    assertWarns(wounded.warnings(), "only 2 of 3");
    assertClose(ComplexVector.real(0, 2, 2, 1), wounded.first().feed("feed").waves(), 1e-9);
  }

  @Test
  void illConditionedPatternsAreFlaggedUnlessDamped() {
    Arguments close = Planted.patterns(Seeded.row(8, 0.1));
    assertWarns(Example.compensate(close).warnings(), "ill-conditioned");
    assertEquals(List.of(), Example.compensate(close.with("tikhonov", "0.01")).warnings());
  }

  @Test
  void badInputIsRefusedWithItsCauseAndFile() {
    assertRefused(
        () -> Example.compensate(Example.dipoles().with("feed", "1,2,3")),
        "3 values",
        "6 elements",
        "--feed");
    assertRefused(
        () -> Example.compensate(Example.dipoles().with("sector", "10.2:10.8")),
        "is empty",
        "matched.csv");
    assertRefused(
        () -> Example.compensate(Example.dipoles().with("positions")), "--spacing", "--positions");
    assertRefused(
        () ->
            Example.compensate(
                Example.dipoles().with("target", "cosine:1").with("sector", "100:170")),
        "target pattern is zero");
    assertRefused(() -> Example.compensate(Example.dipoles().with("failed", "7")), "no element 7");
    assertRefused(
        () -> Example.compensate(Example.dipoles().with("failed", "1-6")), "Every element");
    assertRefused(
        () ->
            Example.compensate(Planted.with(Example.dipoles(), "network", seeded.passive(4, true))),
        "4 ports",
        "6 elements");
    assertRefused(() -> Example.compensate(Arguments.NONE), "--patterns is missing");
    PatternSet row = Seeded.row(3, 0.5);
    assertRefused(
        () ->
            Example.compensate(
                Planted.patterns(row.withFields(ComplexMatrix.zeros(3, 359)))
                    .with("target", "isotropic")),
        "patterns are zero");
  }
}
