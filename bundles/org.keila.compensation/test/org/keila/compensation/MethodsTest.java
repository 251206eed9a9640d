package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Seeded;

/** The methods beside least squares, on planted truths and closed forms. */
class MethodsTest {
  private final Seeded seeded = new Seeded(2);

  private static Arguments arguments(CouplingProblem problem) {
    return Planted.with(
            Planted.patterns(problem.measured()), "network", problem.requireNetwork().s())
        .with("target", "isotropic");
  }

  private static double error(ComplexMatrix k, CouplingProblem problem) {
    return k.times(problem.measured().fields()).minus(problem.target().fields()).norm();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 9, 16})
  void noLinearMethodLeavesLessErrorThanLeastSquares(int count) {
    CouplingProblem problem = Example.noisy(count, count);
    double least = error(Example.compensate(arguments(problem)).first().matrix("matrix"), problem);
    for (String method :
        List.of(
            "orthogonal-basis",
            "fourier",
            "coupling-plus",
            "coupling-minus",
            "aperture",
            "matched")) {
      assertTrue(
          error(
                  Example.compensate(arguments(problem).with("method", method))
                      .first()
                      .matrix("matrix"),
                  problem)
              > least,
          method);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.7, 0.93})
  void fourierAndOrthogonalBasisUndoAPlantedCoupling(double spacing) {
    ComplexMatrix coupling = seeded.coupling(5, 0.2);
    Positions alongX = Positions.row(5, spacing * Seeded.WAVELENGTH);
    Positions alongY = Positions.grid(1, 5, 0, spacing * Seeded.WAVELENGTH);
    for (PatternSet ideal :
        List.of(
            Seeded.ideal(ElementPattern.cosine(0.5), alongX, Seeded.CUT),
            Seeded.ideal(ElementPattern.cosine(0.5), alongY, Directions.wholeSphere(5)))) {
      for (String method : List.of("fourier", "orthogonal-basis")) {
        Result result =
            Example.compensate(
                    Planted.patterns(Planted.coupled(coupling, ideal))
                        .with("target", "cosine:0.5")
                        .with("method", method))
                .first();
        assertClose(coupling.inverse(), result.matrix("matrix"), 1e-9);
      }
    }
  }

  /**
   * A source one step beyond the row is another harmonic, orthogonal over the period but not under
   * the weights.
   */
  @Test
  void fourierIgnoresHarmonicsBeyondTheRow() {
    PatternSet longer = Seeded.row(6, 0.7);
    PatternSet ideal = longer.select(1, 2, 3, 4);
    PatternSet measured =
        ideal.withFields(ideal.fields().plus(longer.select(0, 0, 5, 5).fields().times(0.3)));
    CouplingProblem problem = Example.problem(measured, ideal, Optional.empty());
    assertClose(ComplexMatrix.identity(4), FourierFit.of(problem).matrix(), 1e-4);
    assertTrue(
        LeastSquaresFit.of(problem, Regularisation.NONE)
                .matrix()
                .minus(ComplexMatrix.identity(4))
                .maxAbs()
            > 0.05);
  }

  @Test
  void fourierRefusesWhatHasNoWholePeriod() {
    assertRefused(
        () -> Example.compensate(Example.dipoles().with("method", "fourier")),
        "half a wavelength",
        "0.300 λ");
    PatternSet row = Seeded.row(4, 0.6);
    Arguments fourier = Planted.patterns(row).with("method", "fourier").with("target", "isotropic");
    assertRefused(
        () ->
            Example.compensate(
                fourier.withValue(ArrayInputs.POSITIONS, Positions.grid(2, 2, 0.04, 0.04))),
        "evenly spaced row");
    assertRefused(() -> Example.compensate(fourier.with("target", "cosine:40")), "has a null");
    PatternSet narrow = row.resampled(Directions.evenCut(-40, 40, 81));
    assertRefused(
        () -> FourierFit.of(Example.problem(narrow, narrow, Optional.empty())), "within 56.4°");
  }

  @Test
  void orthogonalBasisRefusesTargetsThatDependOnEachOther() {
    PatternSet row = Seeded.row(3, 0.5);
    assertRefused(
        () -> OrthogonalBasisFit.of(Example.problem(row, row.select(0, 1, 1), Optional.empty())),
        "Only 2 of the 3");
  }

  /** The voltages of a feed b are (I + S)·b, whether or not S is symmetric. */
  @Test
  void aNetworkThatIsNotReciprocalIsUndone() {
    ComplexMatrix s = seeded.passive(5, false).times(0.6);
    ComplexMatrix voltages = ComplexMatrix.identity(5).plus(s);
    Arguments job =
        Planted.with(
            Planted.patterns(Planted.coupled(voltages.transpose(), Seeded.row(5, 0.5))),
            "network",
            Network.of(Seeded.FREQUENCY, s));
    Result result = Engines.run("compensate", job.with("method", "coupling-plus")).first();
    assertClose(
        Feed.uniform(5).waves(), result.feed("feed").waves().times(voltages.transpose()), 1e-12);
  }

  @Test
  void theApertureSearchFindsPlantedPlanes() {
    ComplexMatrix s = seeded.passive(7, true).times(0.6);
    ComplexMatrix identity = ComplexMatrix.identity(7);
    ComplexMatrix d = ComplexMatrix.diagonal(s.diagonalEntries()).times(Complex.polar(0.8, 2.1));
    ComplexMatrix o =
        s.minus(ComplexMatrix.diagonal(s.diagonalEntries())).times(Complex.phasor(-1.3));
    Map<ApertureModel.Form, ComplexMatrix> apertures =
        Map.of(
            ApertureModel.Form.DIRECT,
                identity.plus(d).inverse().times(o).times(identity.minus(d).inverse()),
            ApertureModel.Form.RECIPROCAL, identity.plus(d).times(o).times(identity.plus(d)));
    apertures.forEach(
        (form, reduced) -> {
          ComplexMatrix coupling = identity.plus(d).times(identity.plus(reduced));
          PatternSet ideal = Seeded.row(7, 0.5);
          ApertureModel found =
              ApertureSearch.best(
                  Example.problem(Planted.coupled(coupling, ideal), ideal, Optional.of(s)),
                  form,
                  Progress.IGNORED);
          assertEquals(2.1, found.reflectionRadians(), 1e-4);
          assertEquals(-1.3, found.couplingRadians(), 1e-4);
          assertEquals(0.8, found.reflectionScale(), 1e-4);
          assertClose(coupling.inverse(), found.matrix(s), 1e-4);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"aperture", "null-aware", "amplitude"})
  void searchesReportProgressAndCanBeCancelled(String method) {
    Progress impatient =
        (task, share) -> {
          if (share > 0.001) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            Engines.run(
                Engine.CATALOGUE.get("compensate"),
                Example.dipolesWithNetwork().with("method", method),
                impatient));
  }

  /**
   * The patterns are right but for a phase common to all, which varies with angle and which no feed
   * can remove.
   */
  @Test
  void amplitudeAndNullAwareSeeThroughAWrongPhaseOrigin() {
    PatternSet ideal = Seeded.row(6, 0.5);
    ComplexMatrix coupling = seeded.coupling(6, 0.1);
    PatternSet measured =
        Planted.coupled(coupling, ideal)
            .displaced(Positions.of(6, n -> new Position(0, 0, 0.05 * Seeded.WAVELENGTH)));
    CouplingProblem problem =
        new CouplingProblem(
            measured,
            ideal,
            Weighting.of(new Sector(-90, 90)).on(Seeded.CUT),
            Feed.uniform(6),
            Optional.empty());
    AmplitudeFit amplitude = AmplitudeFit.of(problem, Regularisation.NONE, Progress.IGNORED);
    assertTrue(amplitude.errorAfter() < amplitude.errorBefore() / 5, amplitude::toString);
    NullAwareFit nulls = NullAwareFit.of(problem, Regularisation.NONE, -40, Progress.IGNORED);
    assertTrue(1 - nulls.similarityAfter() < (1 - nulls.similarityBefore()) / 5, nulls::toString);
    ComplexVector planted = Feed.uniform(6).through(coupling.inverse()).waves();
    for (Feed found : List.of(amplitude.feed(), nulls.feed())) {
      assertEquals(
          1, found.waves().inner(planted).abs() / found.waves().norm() / planted.norm(), 1e-3);
      assertEquals(1, found.waves().norm() / planted.norm(), 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"null-aware", "amplitude"})
  void feedsForOneDesignHaveNoMatrixAndKeepAnExactFit(String method) {
    ComplexMatrix coupling = seeded.coupling(4, 0.1);
    PatternSet ideal =
        Seeded.ideal(
            ElementPattern.cosine(1), Positions.grid(2, 2, 0.04, 0.04), Directions.wholeSphere(10));
    Result result =
        Example.compensate(
                Planted.patterns(Planted.coupled(coupling, ideal))
                    .with("target", "cosine:1")
                    .with("method", method))
            .first();
    assertTrue(result.find("matrix").isEmpty());
    assertClose(
        Feed.uniform(4).through(coupling.inverse()).waves(), result.feed("feed").waves(), 1e-7);
  }

  @Test
  void theGradientOfTheSimilarityIsItsCentralDifference() {
    PatternSet ideal =
        Seeded.ideal(ElementPattern.cosine(1), Positions.row(3, 0.04), Directions.wholeSphere(15));
    Weights uneven = new Weighting(new Sector(0, 80), 1, 0.3, List.of()).on(ideal.directions());
    CouplingProblem problem =
        new CouplingProblem(
            Planted.coupled(seeded.coupling(3, 0.2), ideal),
            ideal,
            uneven,
            Feed.uniform(3),
            Optional.empty());
    Feed at = seeded.feed(3);
    SmoothSimilarity merit = new SmoothSimilarity(problem, at, -40, 0.1);
    ComplexVector step = seeded.feed(3).waves().times(1e-6);
    double difference =
        (merit.value(new Feed(at.waves().plus(step)))
                - merit.value(new Feed(at.waves().minus(step))))
            / 2;
    assertEquals(difference, merit.gradient(at).inner(step).re(), 1e-12);
  }

  /** The normal equations give K = T·Fᴴ·(F·Fᴴ + μ·P·Sᵀ·S*)⁻¹. */
  @Test
  void matchedSolvesItsNormalEquations() {
    CouplingProblem plain = Example.noisy(3, 6);
    ComplexMatrix s = seeded.passive(6, false);
    MatchedFit fit =
        new MatchedFit(Example.problem(plain.measured(), plain.target(), Optional.of(s)));
    ComplexMatrix f = plain.measured().fields();
    for (double penalty : new double[] {0, 0.3, 20}) {
      ComplexMatrix normal =
          f.times(f.adjoint())
              .plus(s.transpose().times(s.conjugate()).times(penalty * f.norm() * f.norm() / 6));
      assertClose(
          plain.target().fields().times(f.adjoint()).times(normal.inverse()),
          fit.matrix(penalty),
          1e-10);
    }
  }

  @Test
  void matchedGivesUpJustTheStatedCorrelation() {
    Arguments matched = Example.dipolesWithNetwork().with("method", "matched");
    Result result = Example.compensate(matched.with("min-correlation", "0.99")).first();
    assertEquals(0.99, result.figure("correlation.after"), 1e-9);
    assertEquals(0.99933464, result.figure("correlation.leastSquares"), 1e-6);
    assertTrue(
        result.figure("reflectedPower.after")
            < result.figure("reflectedPower.leastSquares") - 0.02);
    assertTrue(result.chart("trade-off").isPresent());
    assertRefused(
        () -> Example.compensate(matched.with("min-correlation", "0.9999")), "the best is 0.99933");
    assertRefused(() -> Example.compensate(matched.with("network")), "--network");
  }

  @ParameterizedTest
  @CsvSource({
    "orthogonal-basis,correlation",
    "null-aware,similarity",
    "amplitude,similarity",
    "matched,correlation"
  })
  void methodsThatCanGiveNothingToDeadElementsAndBeatTheUnchangedFeed(
      String method, String measure) {
    Result result =
        Example.compensate(
                Example.dipolesWithNetwork().with("failed", "2,5").with("method", method))
            .first();
    assertEquals(0, result.feed("feed").waves().select(1, 4).maxAbs());
    assertTrue(result.figure(measure + ".after") > result.figure(measure + ".before"));
  }

  @Test
  void theOthersRefuseDeadElements() {
    assertRefused(
        () ->
            Example.compensate(
                Example.dipolesWithNetwork().with("failed", "3").with("method", "aperture")),
        "dead elements");
    assertRefused(() -> Example.compensate(Example.dipoles().with("method", "failed")), "--failed");
  }

  /** One K for a band is T·F⁺ of the frequencies laid side by side. */
  @Test
  void widebandFitsAllFrequenciesAtOnce() {
    ComplexMatrix common = seeded.coupling(4, 0.2);
    List<PatternSet> targets =
        DoubleStream.of(5e9, 5.5e9, 6e9)
            .mapToObj(Frequency::new)
            .map(
                frequency ->
                    PatternSet.ideal(
                        Seeded.row(1, 1).element(0),
                        Positions.row(4, 0.03),
                        Polarity.PLAIN,
                        frequency))
            .toList();
    PatternSet[] band =
        targets.stream()
            .map(target -> Planted.coupled(common.times(seeded.coupling(4, 0.02)), target))
            .toArray(PatternSet[]::new);
    ComplexMatrix t =
        targets.stream().map(PatternSet::fields).reduce(ComplexMatrix::beside).orElseThrow();
    ComplexMatrix f =
        Stream.of(band).map(PatternSet::fields).reduce(ComplexMatrix::beside).orElseThrow();
    Arguments arguments =
        Planted.patterns(band).with("target", "isotropic").with("method", "wideband");
    List<Result> results = Example.compensate(arguments).results();
    assertEquals(3, results.size());
    for (Result result : results) {
      assertClose(t.times(f.pseudoinverse()), result.matrix("matrix"), 1e-10);
      assertEquals(1, result.figure("correlation.perFrequency"), 1e-12);
    }
    assertClose(
        t.times(f.selectRows(0, 1, 3).pseudoinverse()),
        Example.compensate(arguments.with("failed", "3"))
            .first()
            .matrix("matrix")
            .selectColumns(0, 1, 3),
        1e-10);
    assertRefused(
        () -> Example.compensate(arguments.with("frequency", "5GHz")), "several frequencies");
  }
}
