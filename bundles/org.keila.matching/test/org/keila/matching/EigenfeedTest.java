package org.keila.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class EigenfeedTest {
  /** Two equal sources kd apart radiate 1 ± sin(kd)/kd of what one does. */
  @Test
  void theEvenAndTheOddFeedOfAPairRadiateAsTheirClosedForm() {
    PatternSet pair =
        Seeded.ideal(
            ElementPattern.parse("isotropic"),
            Positions.row(2, Seeded.WAVELENGTH / 4),
            Directions.wholeSphere(3));
    Arguments arguments =
        Planted.patterns(
            pair.with(pair.conditions().withIncidentWatts(10 * 4 * Math.PI / (2 * 376.7303))));
    Result result =
        Engines.run(
                "match",
                Planted.with(
                    arguments,
                    "network",
                    ComplexMatrix.of(2, 2, (m, n) -> Complex.real(m == n ? 0.1 : 0.3))))
            .first();
    assertArrayEquals(
        new double[] {0.04, 0.16}, Results.column(result, "eigenfeeds", "reflectedPower"), 1e-12);
    assertArrayEquals(
        new double[] {0.1 * (1 - 2 / Math.PI), 0.1 * (1 + 2 / Math.PI)},
        Results.column(result, "eigenfeeds", "radiatedPower"),
        1e-4);
    assertEquals(0, result.figure("eigenfeedCorrelation"), 1e-9);
  }

  @Test
  void allEigenfeedsOfTheMeasuredPatchesAreListed() {
    double[] reflected =
        Results.column(
            Engines.run("match", Reference.arguments().with("network", "patches/rh3.s6p")).first(),
            "eigenfeeds",
            "reflectedPower");
    assertEquals(6, reflected.length);
    assertEquals(0.0033, reflected[0], 5e-5);
    assertEquals(1.1252, reflected[5], 5e-5);
  }
}
