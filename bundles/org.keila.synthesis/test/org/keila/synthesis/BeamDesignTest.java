package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Seeded.WAVELENGTH;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Seeded;

class BeamDesignTest {
  private static final Position BORESIGHT = Position.towards(0, 0);
  private static final PatternSet DIPOLES = Reference.patterns("dipoles-030/matched.csv");
  private static final Network NETWORK = Reference.network("dipoles-030/array.s6p");

  /** 30 dB down from 45° to 90° on both sides. */
  private static final Mask MASK = front(-30, 90);

  private static Mask front(double levelDb, double widthDegrees) {
    return Mask.onCut(new Sector(-90, 90), 0, levelDb).exceptCone(BORESIGHT, widthDegrees);
  }

  private static BeamDesign dipoles() {
    return BeamDesign.of(Manifold.of(DIPOLES), Directions.cut(0), Optional.empty());
  }

  private static BeamDesign row(int count, double spacingWavelengths) {
    return BeamDesign.of(
        Manifold.idealCut(
            ElementPattern.ISOTROPIC,
            Positions.row(count, spacingWavelengths * WAVELENGTH),
            Polarity.PLAIN,
            Seeded.FREQUENCY),
        Directions.cut(0),
        Optional.empty());
  }

  /** The level of the dipoles at a whole degree, straight from their samples. */
  private static double levelDb(Feed feed, int degrees) {
    Pattern pattern = DIPOLES.array(feed);
    return Decibels.ofPower(pattern.power(179 + degrees) / pattern.power(179));
  }

  private static double excessDb(Feed feed) {
    return 30
        + IntStream.rangeClosed(45, 90)
            .mapToDouble(a -> Math.max(levelDb(feed, a), levelDb(feed, -a)))
            .max()
            .orElseThrow();
  }

  @Test
  void theGreatestGainIsTheConjugateMatch() {
    ComplexVector expected = DIPOLES.fields().column(179).conjugate();
    ComplexVector found = dipoles().greatestGain().waves();
    assertEquals(expected.norm() * found.norm(), found.inner(expected).abs(), 1e-12);
  }

  @Test
  void gainUnderALimitOnReflectionMatchesSciPy() {
    BeamDesign limited = dipoles().withReflectedLimit(NETWORK, 0.2);
    assertEquals(0.412693, limited.gainLossDb(limited.greatestGain()), 1e-5);
    assertTrue(NETWORK.reflectedShare(limited.greatestGain()) <= 0.2);

    Feed nulled =
        dipoles().withNulls(Directions.cut(40)).withReflectedLimit(NETWORK, 0.22).greatestGain();
    assertEquals(0.774356, limited.gainLossDb(nulled), 1e-5);
    assertTrue(levelDb(nulled, 40) < -200);
  }

  @Test
  void aBeamThatHoldsNoneOfTheBestMatchedModeBorrowsIt() {
    // The even mode reflects 0.64 and the odd one nothing, so a share of 0.32 needs half of each.
    Network pair =
        Network.of(Seeded.FREQUENCY, ComplexMatrix.of(2, 2, (r, c) -> Complex.real(0.4)));
    BeamDesign design = row(2, 0.5).withReflectedLimit(pair, 0.32);
    assertEquals(10 * Math.log10(2), design.gainLossDb(design.greatestGain()), 1e-6);
  }

  @Test
  void aLimitThatNoFeedMeetsNamesTheLeastReflection() {
    double least = Math.pow(NETWORK.s().svd().values()[5], 2);
    Checks.assertRefused(
        () -> dipoles().withReflectedLimit(NETWORK, 0.05).greatestGain(), Unit.SHARE.format(least));
  }

  @Test
  void theMaskOptimumOfIdealHalfWaveElementsIsChebyshevs() {
    for (int count : new int[] {3, 6, 17, 32}) {
      for (double level : new double[] {25, 50}) {
        double ratio = Math.pow(10, level / 20);
        double x0 = Math.cosh(Math.log(ratio + Math.sqrt(ratio * ratio - 1)) / (count - 1));
        double width = 2 * Math.toDegrees(Math.asin(2 * Math.acos(1 / x0) / Math.PI));
        MaskOptimum optimum =
            row(count, 0.5).lowestSidelobes(front(0, width), 10, Progress.IGNORED);
        assertEquals(-level, optimum.excessDb(), 0.02);
        assertTrue(optimum.boundDb() <= -level && optimum.gapDb() < 0.001, optimum.toString());
        Checks.assertClose(
            ComplexVector.real(Tapers.chebyshev(count, level)), optimum.feed().waves(), 0.005);
      }
    }
  }

  @Test
  void theDipolesMeetAMaskThatTheChebyshevFeedBreaks() {
    MaskOptimum optimum = dipoles().lowestSidelobes(MASK, 10, Progress.IGNORED);
    // NumPy and SciPy's SLSQP, on the samples.
    assertEquals(9.81, excessDb(Feed.of(Tapers.chebyshev(6, 30))), 0.01);
    assertEquals(-6.396, excessDb(optimum.feed()), 0.002);
    assertEquals(-6.396, optimum.boundDb(), 0.002);
  }

  @Test
  void theDipolesPlaceANullUnderTheMask() {
    Feed feed =
        dipoles().withNulls(Directions.cut(60)).lowestSidelobes(MASK, 10, Progress.IGNORED).feed();
    assertTrue(levelDb(feed, 60) < -200);
    assertTrue(excessDb(feed) < 0);
  }

  @Test
  void aMaskUnderALimitOnReflectionReachesTheBestOfSciPysStarts() {
    MaskOptimum optimum =
        dipoles().withReflectedLimit(NETWORK, 0.2).lowestSidelobes(MASK, 10, Progress.IGNORED);
    assertEquals(20.217, excessDb(optimum.feed()), 0.002);
    assertTrue(NETWORK.reflectedShare(optimum.feed()) <= 0.2);
    assertTrue(optimum.boundDb() <= 20.217 && optimum.boundDb() > 0);
  }

  @Test
  void theLimitOnGainHoldsASuperdirectiveRow() {
    BeamDesign design = row(32, 0.25);
    MaskOptimum optimum = design.lowestSidelobes(front(-30, 10), 6, Progress.IGNORED);
    assertEquals(6, design.gainLossDb(optimum.feed()), 0.01);
    assertTrue(optimum.gapDb() < 0.001);
  }

  @Test
  void theGapClosesOnASolversSphereWhereLongStridesLeaveThePath() {
    Arguments bowTies =
        Arguments.NONE.with("patterns", Reference.corpus("ffs/aalto-bowtie-11port").toString());
    Result result =
        CommandLine.run("synthesize --method mask --main-lobe 100 --nulls 60/30", bowTies).first();
    assertEquals(0, result.figure("gapDb"), 0.001);
  }

  @Test
  void aNullBetweenCoarseSamplesOfALongRowIsExact() {
    BeamDesign design =
        BeamDesign.of(Manifold.of(Seeded.row(64, 0.5)), Directions.cut(0), Optional.empty());
    ArrayFactor factor =
        new ArrayFactor(design.withNulls(Directions.cut(10.5)).greatestGain().waves());
    assertEquals(0, factor.at(Math.PI * Math.sin(Math.toRadians(10.5))) / factor.at(0), 1e-12);
  }

  @Test
  void tooManyNullsComeAsCloseAsChebyshevsBound() {
    // At the extremes of a 20 dB pattern of five elements, no feed does better than it.
    double x0 = Math.cosh(Math.log(10 + Math.sqrt(99)) / 4);
    Directions extremes =
        Directions.cut(
            DoubleStream.of(1, Math.sqrt(0.5), 0)
                .map(x -> Math.toDegrees(Math.asin(2 * Math.acos(x / x0) / Math.PI)))
                .flatMap(angle -> DoubleStream.of(-angle, angle))
                .toArray());
    BeamDesign design = row(5, 0.5).withNulls(extremes);
    assertFalse(design.placesNulls());
    assertEquals(-20, design.deepestNulls(10, Progress.IGNORED).excessDb(), 0.001);
    Checks.assertRefused(design::greatestGain, "-20.00 dB");
  }

  @Test
  void onACoupledSphereTheMaskHoldsAtEverySampleAndNullsAreWhole() {
    PatternSet ideal =
        Seeded.ideal(
            ElementPattern.cosine(1),
            Positions.grid(4, 4, WAVELENGTH / 2, WAVELENGTH / 2),
            Directions.wholeSphere(1.8));
    PatternSet coupled = Planted.coupled(new Seeded(3).coupling(16, 0.05), ideal);
    Directions beam = Directions.sphere(new double[] {15}, new double[] {30});
    Directions nulls = Directions.sphere(new double[] {63}, new double[] {180});
    Mask mask =
        Mask.onSphere(new Sector(0, 90), Sector.ALL, 0).exceptCone(Position.towards(15, 30), 80);
    MaskOptimum optimum =
        BeamDesign.of(Manifold.of(coupled), beam, Optional.of(Polarisation.Y))
            .withNulls(nulls)
            .lowestSidelobes(mask, 10, Progress.IGNORED);
    double power = coupled.resampled(beam).array(optimum.feed()).power(0);
    assertEquals(optimum.excessDb(), mask.excessDb(coupled.array(optimum.feed()), power), 0.01);
    assertTrue(optimum.gapDb() < 0.001 && optimum.excessDb() < -20, optimum.toString());
    assertEquals(0, coupled.resampled(nulls).array(optimum.feed()).power(0) / power, 1e-20);
  }
}
