package org.keila.diagnostics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Edges are planted as weak sources beside the elements. */
class RippleTest {
  private static PatternSet sources(double... wavelengths) {
    return Seeded.ideal(
        ElementPattern.cosine(1),
        Positions.of(
            wavelengths.length, n -> new Position(wavelengths[n] * Seeded.WAVELENGTH, 0, 0)),
        Seeded.CUT);
  }

  private static Outcome ripple(PatternSet patterns) {
    return Engines.run("ripple", Planted.patterns(patterns).with("target", "cosine:1"));
  }

  /** A wave of a tenth swings the level between 0.9 and 1.1. */
  @Test
  void oneEdgeGivesItsDistanceSideAndDepth() {
    PatternSet element = sources(0);
    Result result =
        ripple(
                element
                    .withFields(
                        element.fields().plus(sources(-3.7).fields().times(Complex.polar(0.1, 1))))
                    .with(Conditions.UNKNOWN))
            .first();
    assertArrayEquals(
        new double[] {-3.7 * Seeded.WAVELENGTH}, Results.column(result, "edges", "offsetM"), 1e-6);
    assertArrayEquals(new double[] {1 / 3.7}, Results.column(result, "edges", "period"), 1e-5);
    assertArrayEquals(new double[] {-20}, Results.column(result, "edges", "levelDb"), 1e-3);
    assertEquals(20 * Math.log10(1.1 / 0.9), result.figure("rippleDb"), 0.01);
  }

  @Test
  void everyElementPointsToTheSameTwoEdgesThroughNoiseAndAWrongTarget() {
    PatternSet elements = sources(-0.3, 0.3);
    ComplexMatrix edges =
        sources(4.5, 4.5).fields().times(0.08).plus(sources(-2.6, -2.6).fields().times(0.04));
    Result result =
        Engines.run(
                "ripple",
                Planted.patterns(
                    Planted.noisy(elements.withFields(elements.fields().plus(edges)), 0.003, 1)))
            .first();
    assertArrayEquals(
        new double[] {4.5, -2.6, 4.5, -2.6},
        Arrays.stream(Results.column(result, "edges", "placeM"))
            .map(place -> place / Seeded.WAVELENGTH)
            .toArray(),
        0.1);
    assertEquals(
        Collections.nCopies(4, "edge"), result.get("edges", Table.class).column("source").cells());
  }

  @Test
  void aCoupledNeighbourIsNotCalledAnEdge() {
    PatternSet pair = sources(-1, 1);
    Result result =
        ripple(pair.withFields(pair.fields().plus(pair.select(1, 0).fields().times(0.1)))).first();
    assertEquals(
        List.of("element", "element"), result.get("edges", Table.class).column("source").cells());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void noEdgeIsMadeUpOutOfNoise(double noise) {
    Outcome outcome = ripple(Planted.noisy(sources(-0.25, 0.25), noise, 2));
    assertEquals(0, outcome.first().get("edges", Table.class).rows());
    assertWarns(outcome.warnings(), "no edge");
  }

  @Test
  void aNarrowSectorIsRefused() {
    assertRefused(
        () -> Engines.run("ripple", Planted.patterns(sources(0)).with("sector", "-5:5")), "has 11");
  }
}
