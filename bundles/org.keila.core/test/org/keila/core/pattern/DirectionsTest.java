package org.keila.core.pattern;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keila.core.InputException;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** Expected values are integrals and fields in closed form. */
class DirectionsTest {
  private static final Frequency FREQUENCY = new Frequency(1e9);
  private static final Positions OFF_CENTRE = new Positions(List.of(new Position(0.2, -0.1, 0.05)));

  /** A short dipole along x, away from the origin. */
  private static PatternSet dipole(Directions directions) {
    Pattern element =
        new Pattern(
            directions,
            ComplexVector.of(
                directions.columns(),
                column -> {
                  double theta = Math.toRadians(directions.theta(column / 2));
                  double phi = Math.toRadians(directions.phi(column / 2));
                  return Complex.real(
                      column % 2 == 0 ? Math.cos(theta) * Math.cos(phi) : -Math.sin(phi));
                }));
    return PatternSet.ideal(element, OFF_CENTRE, Polarity.PLAIN, FREQUENCY);
  }

  private static Directions grid(double theta0, double theta1, double phi0, double phi1) {
    return Directions.grid(
        Directions.evenly(theta0, theta1, (int) (theta1 - theta0) / 2 + 1),
        Directions.evenly(phi0, phi1, (int) (phi1 - phi0) / 2 + 1));
  }

  static Stream<Directions> spheres() {
    return Stream.of(
        grid(0, 180, 0, 358),
        grid(0, 180, 0, 360),
        grid(0, 180, -180, 180),
        grid(-180, 180, -180, 180),
        grid(-180, 180, 0, 178),
        grid(0, 360, -90, 90));
  }

  private static double[] stepsDegrees(double... angles) {
    return Arrays.stream(Directions.cut(angles).measure()).map(Math::toDegrees).toArray();
  }

  @Test
  void anEvenCutWeighsEverySampleAlike() {
    for (double weight : stepsDegrees(Directions.evenly(-179, 179, 359))) {
      assertEquals(1, weight, 1e-12);
    }
    assertArrayEquals(new double[] {10, 10, 10, 10, 10}, stepsDegrees(0, 10, 20, 340, 350), 1e-12);
  }

  @Test
  void anUnevenCutWeighsByItsStepInAnyOrder() {
    assertArrayEquals(new double[] {3, 1, 4, 1.5}, stepsDegrees(3, 0, 7, 1), 1e-12);
  }

  @Test
  void aRepeatedSeamCountsOnce() {
    assertArrayEquals(
        new double[] {45, 90, 90, 90, 45}, stepsDegrees(-180, -90, 0, 90, 180), 1e-12);
  }

  @ParameterizedTest
  @MethodSource("spheres")
  void everyLayoutOfTheSphereGivesADipoleItsDirectivity(Directions directions) {
    assertEquals(4 * Math.PI, Arrays.stream(directions.measure()).sum(), 1e-9);
    SphereBeam beam =
        SphereBeam.of(dipole(directions).element(0), Sector.ALL, Polarisation.X, Double.NaN);
    assertEquals(Decibels.ofPower(1.5), beam.directivityDbi(), 1e-3);
  }

  @Test
  void aHemisphereIsHalfOfIt() {
    assertEquals(2 * Math.PI, Arrays.stream(grid(0, 90, 0, 360).measure()).sum(), 1e-9);
    assertFalse(grid(0, 90, 0, 360).isWholeSphere());
    assertTrue(grid(1, 179, 1, 359).isWholeSphere());
  }

  @ParameterizedTest
  @MethodSource("spheres")
  void interpolationFollowsTheFieldAcrossSeamsAndNegativeTheta(Directions directions) {
    Random random = new Random(5);
    Directions anywhere =
        Directions.sphere(
            random.doubles(300, -180, 180).toArray(), random.doubles(300, -360, 360).toArray());
    assertEquals(
        0,
        dipole(directions).resampled(anywhere).fields().minus(dipole(anywhere).fields()).maxAbs(),
        2e-4);
  }

  @ParameterizedTest
  @MethodSource("spheres")
  void aCutThroughASphereIsContinuousThroughBoresight(Directions directions) {
    Pattern cut = dipole(directions).element(0).cut(30);
    assertEquals(180, cut.directions().size());
    assertEquals(0, cut.field().minus(dipole(cut.directions()).element(0).field()).maxAbs(), 1e-12);
  }

  @Test
  void setsAreAlignedOnlyWhereTheyOverlap() {
    List<String> warnings = new ArrayList<>();
    List<PatternSet> sets =
        PatternSet.aligned(
            List.of(ones(Directions.evenCut(-90, 90, 181)), ones(Directions.evenCut(0, 120, 61))),
            warnings::add);
    assertEquals(Directions.evenCut(0, 90, 91), sets.get(1).directions());
    assertEquals(2, warnings.size());
    assertThrows(
        InputException.class,
        () ->
            PatternSet.aligned(
                List.of(
                    ones(Directions.evenCut(-90, -10, 81)), ones(Directions.evenCut(0, 90, 91))),
                warnings::add));
  }

  @Test
  void aMirroredElementIsTheSameElementAtTheMirroredPlace() {
    Directions sphere = Directions.wholeSphere(10);
    PatternSet moved = dipole(sphere).displaced(new Positions(List.of(new Position(-0.4, 0, 0))));
    assertEquals(
        0,
        dipole(sphere).mirrored().resampled(sphere).fields().minus(moved.fields()).maxAbs(),
        1e-12);
  }

  private static PatternSet ones(Directions cut) {
    return PatternSet.of(FREQUENCY, cut, ComplexVector.filled(cut.size(), Complex.ONE).asRow());
  }
}
