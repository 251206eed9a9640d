package org.keila.extraction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Seeded;

/** Expected values are planted, or closed forms. */
class ApproximationsTest {
  private static double firstOrderError(double coupling, Complex... loads) {
    PlantedArray strong = PlantedArray.of(1, 5, false);
    PlantedArray array =
        PlantedArray.of(
            strong.seeded(),
            ComplexMatrix.of(5, 5, (i, j) -> strong.s().get(i, j).times(coupling)));
    ExtractionProblem problem =
        array
            .problem(Stream.of(loads).map(array::on).toArray(TerminatedPatterns[]::new))
            .knowing(array.s().diagonalEntries());
    return WeakCoupling.firstOrder(problem, Warnings.IGNORED, Progress.IGNORED)
        .minus(array.s())
        .maxAbs();
  }

  @Test
  void halvingTheCouplingQuartersTheErrorOfTheFirstOrder() {
    assertEquals(
        4,
        firstOrderError(0.02, PlantedArray.SHORT) / firstOrderError(0.01, PlantedArray.SHORT),
        0.1);
  }

  @Test
  void shortAndOpenTogetherLeaveOnlyTheThirdOrder() {
    assertEquals(
        8,
        firstOrderError(0.02, PlantedArray.SHORT, PlantedArray.OPEN)
            / firstOrderError(0.01, PlantedArray.SHORT, PlantedArray.OPEN),
        0.1);
  }

  @Test
  void pairwiseIsExactWhenOnePortReflectsAtATime() {
    PlantedArray array = PlantedArray.of(2, 5, false);
    ComplexVector loads = array.randomLoads();
    TerminatedPatterns[] sets =
        IntStream.range(0, 5)
            .mapToObj(j -> array.on(ComplexMatrix.diagonal(loads).row(j)))
            .toArray(TerminatedPatterns[]::new);
    List<String> warnings = new ArrayList<>();
    Checks.assertClose(
        array.s(),
        WeakCoupling.pairwise(
            array.problem(sets).knowing(array.s().diagonalEntries()), warnings::add),
        1e-12);
    assertEquals(List.of(), warnings);
    WeakCoupling.pairwise(
        array.problem(array.on(loads)).knowing(array.s().diagonalEntries()), warnings::add);
    Checks.assertWarns(warnings, "only a rough estimate");
    Checks.assertRefused(
        () -> WeakCoupling.pairwise(array.problem(sets), Warnings.IGNORED),
        "cannot fix the diagonal");
  }

  @Test
  void plantedLoadsAreFoundFromAKnownMatrix() {
    for (int ports = 2; ports <= 8; ports++) {
      PlantedArray array = PlantedArray.of(ports, ports, false);
      ComplexVector loads = array.randomLoads();
      PatternSet terminated = array.on(loads).patterns();
      PatternSet drifted = Planted.scaled(terminated, array.randomGains());
      Checks.assertClose(
          loads,
          LoadFit.of(
                  array.matched(),
                  drifted,
                  array.s(),
                  Weights.of(drifted.directions()),
                  Warnings.IGNORED)
              .reflections(),
          1e-9);
    }
  }

  @Test
  void aLosslessIdlePortDoesNotSpoilThePredictionOfItsOwnPattern() {
    // Both ports open would resonate, 1 − S21² = 0, but the driven port is on its source.
    PlantedArray array =
        PlantedArray.of(
            new Seeded(3), ComplexMatrix.of(2, 2, (i, j) -> Complex.real(i == j ? 0 : 1)));
    ComplexMatrix predicted =
        TerminatedPatterns.predict(array.matched(), array.s(), ComplexVector.real(1, 1))
            .patterns()
            .fields();
    Checks.assertClose(array.matched().array(Feed.uniform(2)).field(), predicted.row(0), 1e-12);
  }

  @Test
  void isotropicElementsOnACutCorrelateAsTheBesselFunction() {
    PatternSet row =
        Seeded.ideal(
            ElementPattern.ISOTROPIC,
            Positions.row(2, 0.5 * Seeded.FREQUENCY.wavelengthMetres()),
            Directions.evenCut(-180, 179, 360));
    Checks.assertClose(
        Complex.real(-0.3042421776),
        RoughCoupling.correlations(row, Weights.of(row.directions())).get(0, 1),
        1e-9); // J₀(π)
  }

  @Test
  void theInverseCorrectionOfSmallAperturesIsTheirCoupling() {
    PatternSet ideal = Seeded.row(4, 0.5);
    ComplexMatrix s = new Seeded(4).passive(4, false);
    ComplexMatrix coupling = ComplexMatrix.of(4, 4, (i, j) -> i == j ? Complex.ONE : s.get(i, j));
    PatternSet coupled = ideal.withFields(coupling.transpose().times(ideal.fields()));
    Checks.assertClose(
        coupling,
        RoughCoupling.inverseCorrection(coupled, ideal, Weights.of(ideal.directions())),
        1e-10);
  }
}
