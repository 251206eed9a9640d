package org.keila.core.pattern;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * Expected values are those of the uniform array, sin(Nψ/2)/(N·sin(ψ/2)), and of the definitions.
 */
class MeasuresTest {
  private static final Frequency ONE_METRE = new Frequency(Frequency.SPEED_OF_LIGHT);
  private static final Positions ROW = Positions.row(10, 0.5);
  private static final Directions CUT = Directions.evenCut(-179.75, 180, 1440);

  private static PatternSet row(ElementPattern element) {
    return PatternSet.ideal(
        element.sample(CUT, Polarisation.X, ONE_METRE), ROW, Polarity.PLAIN, ONE_METRE);
  }

  private static Pattern of(double... values) {
    return new Pattern(Directions.evenCut(0, 10, values.length), ComplexVector.real(values));
  }

  @Test
  void aUniformRowHasItsTextbookBeam() {
    Beam beam = Beam.of(row(ElementPattern.ISOTROPIC).array(Feed.uniform(10)), Sector.ALL);
    assertEquals(0, beam.directionDegrees(), 1e-6);
    assertEquals(10.209, beam.halfPowerWidthDegrees(), 0.01);
    assertEquals(-12.966, beam.sidelobeDb(), 0.005);
    assertEquals(0, beam.frontToBackDb(), 1e-6);
    double firstNull =
        beam.nulls().stream()
            .mapToDouble(Beam.Null::degrees)
            .filter(angle -> angle > 0)
            .min()
            .orElseThrow();
    assertEquals(Math.toDegrees(Math.asin(0.2)), firstNull, 0.125);
  }

  @Test
  void steeringTurnsTheBeamTowardsPlusXBetweenSamples() {
    Feed steered = Feed.uniform(10).steered(ROW, Position.towards(20.1, 0), ONE_METRE);
    assertEquals(
        20.1,
        Beam.of(row(ElementPattern.ISOTROPIC).array(steered), new Sector(-90, 90))
            .directionDegrees(),
        0.005);
  }

  @Test
  void oneLobeHasNoSidelobe() {
    Beam beam = Beam.of(row(ElementPattern.cosine(1)).element(0), Sector.ALL);
    assertEquals(90, beam.halfPowerWidthDegrees(), 0.01);
    assertEquals(Double.NaN, beam.sidelobeDb());
  }

  @Test
  void correlationRemovesNoMean() {
    Correlation k = Weights.of(of(1, 0).directions()).correlation(of(1, 0), of(3, 4));
    assertEquals(0.6, k.value(), 1e-15);
    assertEquals(0.8, k.anticorrelation(), 1e-15);
    assertEquals(49, new Correlation(0.98).ratio(), 1e-12);
  }

  @Test
  void similarityAveragesRatiosAboveTheFloor() {
    Weights weights = Weights.of(of(0, 0, 0).directions());
    assertEquals(0.75, weights.similarity(of(3, 4, 1e-6), of(8, -6, 0), -40), 1e-9);
  }

  @Test
  void sectorEmphasisAndPolarisationMultiply() {
    Directions plane = Directions.grid(new double[] {0, 10, 20}, new double[] {0});
    Weights weights =
        new Weighting(
                new Sector(5, 90), 1, 0.5, List.of(new Weighting.Emphasis(new Sector(15, 25), 4)))
            .on(plane);
    assertArrayEquals(
        new double[] {0, 0, 10, 5, 40, 20},
        Arrays.stream(weights.toArray()).map(Math::toDegrees).toArray(),
        1e-12);
    assertThrows(InputException.class, () -> Weighting.of(new Sector(1, 9)).on(plane));
  }

  @Test
  void theMainPolarisationIsFoundAgain() {
    Directions sphere = Directions.wholeSphere(15);
    for (Polarisation planted :
        List.of(
            Polarisation.X,
            Polarisation.Y,
            Polarisation.RIGHT_HAND,
            new Polarisation(Complex.real(0.6), Complex.real(0.8)))) {
      Pattern element = ElementPattern.cosine(1).sample(sphere, planted, ONE_METRE);
      Polarisation found =
          Polarisation.mainOf(PatternSet.ideal(element, ROW, Polarity.PLAIN, ONE_METRE));
      assertEquals(0, element.component(found.orthogonal()).maxAbs(), 1e-12);
    }
  }

  @Test
  void aFieldThatTurnsFromXToYIsRightHanded() {
    // Under exp(+jωt), x − jy is x·cos ωt + y·sin ωt.
    FieldVector field = new FieldVector(Complex.ONE, Complex.J.negate());
    assertEquals(0, Polarisation.LEFT_HAND.of(field, 0).abs(), 1e-15);
    assertEquals(1, field.axialRatio(), 1e-15);
    assertEquals(2, new FieldVector(Complex.ONE, Complex.J.times(2)).axialRatio(), 1e-12);
  }
}
