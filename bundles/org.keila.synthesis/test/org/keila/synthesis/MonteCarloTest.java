package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.keila.testsupport.Seeded.WAVELENGTH;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Seeded;

class MonteCarloTest {
  private static final RandomErrors ALL = new RandomErrors(0.5, 5, 0.02, 0.02);
  private static final PatternSet ROW =
      Seeded.ideal(
          ElementPattern.ISOTROPIC,
          Positions.row(32, WAVELENGTH / 2),
          Directions.evenCut(-90, 90, 181));

  /** At 30° the uniform row has a null. */
  private static final int NULL = 120;

  private static Spread uniform(MonteCarlo study, List<Double> quantiles, Mask mask) {
    return study.run(ROW, Feed.uniform(32), quantiles, List.of(mask), Progress.IGNORED);
  }

  @Test
  void theFloorOfEachKindOfErrorIsRuzes() {
    // For small errors of variance σ², the mean power in a null is N·σ².
    Map<RandomErrors, Double> variances =
        Map.of(
            new RandomErrors(0.5, 0, 0, 0), Math.pow(0.5 / 8.686, 2),
            new RandomErrors(0, 4, 0, 0), Math.pow(Math.toRadians(4), 2),
            new RandomErrors(0, 0, 0.01, 0), Math.pow(2 * Math.PI * 0.01, 2),
            new RandomErrors(0, 0, 0, 0.05), 0.05 * 0.95);
    variances.forEach(
        (errors, variance) -> {
          assertEquals(
              1,
              uniform(MonteCarlo.of(errors, 5000, 1), List.of(), Mask.NONE).meanPowers()[NULL]
                  / (32 * variance),
              0.05);
          assertEquals(1, errors.floorPowers(ROW, Feed.uniform(32))[NULL] / (32 * variance), 0.01);
        });
  }

  @Test
  void theMeanOfLargeErrorsOnACoupledSphereIsTheClosedForm() {
    Seeded seeded = new Seeded(5);
    PatternSet ideal =
        Seeded.ideal(
            ElementPattern.ISOTROPIC,
            Positions.grid(3, 2, WAVELENGTH / 2, WAVELENGTH / 2),
            Directions.wholeSphere(30));
    PatternSet coupled = Planted.coupled(seeded.coupling(6, 0.2), ideal);
    Feed feed = seeded.feed(6);
    RandomErrors errors = new RandomErrors(2, 20, 0.05, 0.1);
    double[] simulated =
        MonteCarlo.of(errors, 8000, 2)
            .run(coupled, feed, List.of(), List.of(), Progress.IGNORED)
            .meanPowers();
    double[] closed = errors.meanPowers(coupled, feed);
    IntStream.range(0, closed.length).forEach(i -> assertEquals(1, simulated[i] / closed[i], 0.05));
  }

  @Test
  void quantilesAndYieldInANullAreRayleighs() {
    // Equal gain and phase variances make the field circular, so its power is exponential.
    RandomErrors errors = new RandomErrors(8.686 * Math.toRadians(3), 3, 0, 0);
    double mean = 32 * 2 * Math.pow(Math.toRadians(3), 2);
    Spread spread =
        uniform(
            MonteCarlo.of(errors, 10_000, 3),
            List.of(0.5, 0.9),
            Mask.onCut(new Sector(30, 30), 0, Decibels.ofPower(mean / 1024)));
    assertEquals(Math.log(2), spread.quantilePowers(0)[NULL] / mean, 0.03);
    assertEquals(Math.log(10), spread.quantilePowers(1)[NULL] / mean, 0.1);
    assertEquals(1 - Math.exp(-1), spread.yieldOf(0), 0.015);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    Mask mask = Mask.onCut(new Sector(10, 90), 0, -20);
    Spread one = uniform(new MonteCarlo(ALL, 1111, 9, 1), List.of(0.9), mask);
    for (int threads : new int[] {2, 7}) {
      Spread many = uniform(new MonteCarlo(ALL, 1111, 9, threads), List.of(0.9), mask);
      assertArrayEquals(one.meanPowers(), many.meanPowers());
      assertArrayEquals(one.quantilePowers(0), many.quantilePowers(0));
      assertArrayEquals(one.excessDb(0), many.excessDb(0));
    }
    assertNotEquals(
        one.meanPowers()[NULL],
        uniform(new MonteCarlo(ALL, 1111, 10, 1), List.of(), mask).meanPowers()[NULL]);
  }

  @Test
  void aFixedPointProductHasTheSameBitsInAnyOrderOfSummation() {
    Seeded seeded = new Seeded(6);
    ComplexMatrix left = seeded.matrix(9, 300);
    ComplexMatrix right =
        seeded.matrix(300, 7).beside(left.adjoint()).beside(ComplexMatrix.zeros(300, 1));
    int[] reversed = IntStream.range(0, 300).map(i -> 299 - i).toArray();
    ComplexMatrix product =
        FixedPoint.rows(left).times(FixedPoint.rows(right.transpose()).transpose());
    Checks.assertClose(
        product,
        FixedPoint.rows(left)
            .selectColumns(reversed)
            .times(FixedPoint.rows(right.transpose()).transpose().selectRows(reversed)),
        0);
    Checks.assertClose(left.times(right), product, 1e-7 * product.maxAbs());
  }

  @Test
  void blocksOfDirectionsSeeTheSameTrials() {
    PatternSet fine =
        Seeded.ideal(ElementPattern.ISOTROPIC, ROW.positions(), Directions.evenCut(-90, 90, 5401));
    MonteCarlo study = MonteCarlo.of(ALL, 20, 4);
    double[] coarse = uniform(study, List.of(), Mask.NONE).meanPowers();
    double[] blocked =
        study.run(fine, Feed.uniform(32), List.of(), List.of(), Progress.IGNORED).meanPowers();
    IntStream.range(0, coarse.length)
        .forEach(i -> assertEquals(1, blocked[30 * i] / coarse[i], 1e-9));
  }

  @Test
  void theExpansionOfAShiftIsThePlaneWave() {
    Directions tilted = Directions.grid(Directions.evenly(-180, 180, 37), new double[] {40});
    for (Directions directions :
        List.of(Directions.evenCut(-180, 180, 73), tilted, Directions.wholeSphere(15))) {
      PatternSet element = Seeded.ideal(ElementPattern.ISOTROPIC, Positions.row(1, 1), directions);
      for (double deviation : new double[] {0.001, 0.02, 0.1}) {
        ShiftExpansion expansion = new ShiftExpansion(directions, deviation);
        Position shift = Position.towards(50, 20).times(3 * deviation);
        Checks.assertClose(
            element.displaced(Positions.of(1, n -> shift.times(WAVELENGTH))).fields().row(0),
            ComplexVector.of(expansion.size(), node -> expansion.factor(node, shift))
                .times(expansion.fields(element)),
            1e-4);
      }
    }
  }

  @Test
  void cancellingReachesTheCaller() {
    Progress cancelled =
        (task, share) -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class,
        () ->
            MonteCarlo.of(ALL, 1000, 1)
                .run(ROW, Feed.uniform(32), List.of(), List.of(), cancelled));
  }

  @Test
  void theYieldOfAnArrayThatNeedsEveryElementIsBinomial() {
    // Any dead element lifts the sidelobes of this row above −39 dB.
    Result result =
        CommandLine.quietly(
            "tolerance --elements 6 --feed chebyshev:40 --failure-rate 5% --sidelobe 39 --trials 4000");
    assertEquals(Math.pow(0.95, 6), result.figure("yield"), 3 * result.figure("yieldUncertainty"));
    assertEquals(
        result.figure("meanSidelobeDb.closedForm"), result.figure("meanSidelobeDb.simulated"), 0.3);
  }

  @Test
  void errorsThatCannotBeUsedAreRefused() {
    Checks.assertRefused(() -> CommandLine.run("tolerance --elements 6"), "No error is given");
    Checks.assertRefused(
        () -> CommandLine.run("tolerance --elements 6 --phase-error -3"), "out of range");
    Checks.assertRefused(
        () -> CommandLine.run("tolerance --elements 6 --position-error 0.2mm"), "--frequency");
  }
}
