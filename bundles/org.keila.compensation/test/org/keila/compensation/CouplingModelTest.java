package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;

/** The methods that need S alone, against closed forms. */
class CouplingModelTest {
  /** S of two ports with reflection 0.6j and coupling −0.2. */
  private static final ComplexMatrix PAIR =
      ComplexMatrix.of(2, 2, (m, n) -> m == n ? new Complex(0, 0.6) : Complex.real(-0.2));

  private static ComplexMatrix toeplitz(int count, int reach) {
    return ComplexMatrix.of(
        count,
        count,
        (m, n) ->
            Math.abs(m - n) > reach
                ? Complex.ZERO
                : Complex.polar(0.3 / (1 + Math.abs(m - n)), -2.0 * Math.abs(m - n)));
  }

  private static Result run(ComplexMatrix s, UnaryOperator<Arguments> options) {
    return Example.compensate(
            options.apply(
                Planted.with(Arguments.NONE, "network", s).with("method", "coupling-plus")))
        .first();
  }

  /** A uniform feed is an eigenvector of the pair, so it is divided by one number. */
  @ParameterizedTest
  @CsvSource({
    "coupling-plus,full,0.8,0.6",
    "coupling-minus,full,1.2,-0.6",
    "coupling-plus,magnitude,1.8,0",
    "coupling-minus,magnitude,0.2,0",
    "coupling-plus,diagonal,1,0.6",
    "coupling-minus,diagonal,1,-0.6",
    "coupling-plus,mismatch,0.8,0",
    "coupling-minus,mismatch,0.8,0"
  })
  void eachVariantNeedsOnlyANetwork(String method, String variant, double re, double im) {
    Result result =
        run(PAIR, arguments -> arguments.with("method", method).with("coupling-variant", variant));
    ComplexVector expected = ComplexVector.filled(2, new Complex(re, im).reciprocal());
    assertClose(expected, result.feed("feed").waves(), 1e-12);
    assertClose(expected, Feed.uniform(2).through(result.matrix("matrix")).waves(), 1e-12);
    assertEquals(0.4, result.figure("reflectedPower.after"), 1e-12);
  }

  @Test
  void patternsWithoutPositionsStillGiveTheFeed() {
    Arguments placed = Example.dipolesWithNetwork().with("method", "coupling-minus");
    Outcome outcome = Example.compensate(placed.with("positions"));
    assertEquals(Example.compensate(placed).first().feed("feed"), outcome.first().feed("feed"));
    assertTrue(outcome.first().find("correlation.after").isEmpty());
    assertWarns(outcome.warnings(), "not compared with a target");
  }

  @Test
  void aModelWithoutAnInverseIsRefused() {
    assertRefused(
        () -> run(ComplexMatrix.identity(2).times(-1), arguments -> arguments),
        "I + S is singular");
    assertRefused(
        () ->
            run(
                ComplexMatrix.identity(2),
                arguments -> arguments.with("coupling-variant", "mismatch")),
        "singular");
    assertRefused(
        () -> Example.compensate(Arguments.NONE.with("method", "coupling-plus")),
        "--network is missing");
  }

  @Test
  void oneMeasuredRowCompletesAnEvenArray() {
    ComplexMatrix whole = toeplitz(5, 4);
    ComplexMatrix firstRow =
        ComplexMatrix.of(5, 5, (m, n) -> m == 0 ? whole.get(m, n) : Complex.ZERO);
    assertClose(
        ComplexMatrix.identity(5).plus(whole).inverse(),
        run(firstRow, arguments -> arguments.with("complete", "true")).matrix("matrix"),
        1e-12);
  }

  @Test
  void theFirstThreePortsGiveABandOfALongerRow() {
    Result result =
        run(
            toeplitz(3, 2),
            arguments ->
                arguments
                    .with("complete", "true")
                    .withValue(ArrayInputs.POSITIONS, Positions.row(7, 0.02)));
    assertClose(
        ComplexMatrix.identity(7).plus(toeplitz(7, 2)).inverse(), result.matrix("matrix"), 1e-12);
  }

  @Test
  void theReachKeepsABand() {
    assertClose(
        ComplexMatrix.identity(5).plus(toeplitz(5, 1)).inverse(),
        run(toeplitz(5, 4), arguments -> arguments.with("coupling-reach", "1")).matrix("matrix"),
        1e-12);
  }

  @Test
  void aGridKeepsItsTwoPlanesApartAndItsPolarity() {
    Positions grid = Positions.grid(2, 2, 0.03, 0.03);
    Polarity polarity = new Polarity(Set.of(3));
    // Within this grid, m XOR n is 1 for neighbours along x, 2 along y and 3 across.
    ComplexMatrix whole =
        ComplexMatrix.of(4, 4, (m, n) -> Complex.polar(0.2, m ^ n))
            .scaleRows(polarity.signs(4))
            .scaleColumns(polarity.signs(4));
    ComplexMatrix firstColumn =
        ComplexMatrix.of(4, 4, (m, n) -> n == 0 ? whole.get(m, n) : Complex.ZERO);
    assertClose(whole, new CouplingByDistance(grid, polarity).completed(firstColumn), 1e-15);
  }
}
