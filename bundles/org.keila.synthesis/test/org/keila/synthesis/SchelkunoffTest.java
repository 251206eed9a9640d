package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Feed;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class SchelkunoffTest {
  @Test
  void theFeedIsTheExpandedProduct() {
    // (z − j)(z + 2) = −2j + (2 − j)z + z²
    Checks.assertClose(
        ComplexVector.of(new Complex(0, -2), new Complex(2, -1), Complex.ONE)
            .times(1 / Math.sqrt(5)),
        Schelkunoff.feed(List.of(Complex.J, Complex.real(-2))).waves(),
        1e-14);
  }

  @Test
  void nullsOfALongRowLieUnderMinus100Decibels() {
    Random random = new Seeded(7).random();
    for (int count : new int[] {6, 64, 256}) {
      double[] angles = random.doubles(count - 1, -90, 90).sorted().toArray();
      ArrayFactor factor =
          new ArrayFactor(
              Schelkunoff.feed(
                      Arrays.stream(angles)
                          .mapToObj(angle -> Schelkunoff.zeroAt(angle, 0.5))
                          .toList())
                  .waves());
      double peak =
          Arrays.stream(Directions.evenly(-Math.PI, Math.PI, 2000))
              .map(factor::at)
              .max()
              .orElseThrow();
      for (double angle : angles) {
        assertEquals(0, factor.at(Math.PI * Math.sin(Math.toRadians(angle))) / peak, 1e-10);
      }
    }
  }

  @Test
  void theRootsOfUnityGiveAUniformRowOf64() {
    List<Complex> roots =
        IntStream.range(1, 64).mapToObj(k -> Complex.phasor(2 * Math.PI * k / 64)).toList();
    Checks.assertClose(Feed.uniform(64).waves(), Schelkunoff.feed(roots).waves(), 1e-12);
  }

  @Test
  void theZerosOfAChebyshevRowOf64AreDolphs() {
    double ratio = Math.pow(10, 1.5);
    double x0 = Math.cosh(Math.log(ratio + Math.sqrt(ratio * ratio - 1)) / 63);
    List<Complex> zeros = Schelkunoff.zeros(Feed.of(Tapers.chebyshev(64, 30)));
    assertEquals(63, zeros.size());
    for (int k = 1; k < 64; k++) {
      Complex expected = Complex.phasor(2 * Math.acos(Math.cos((2 * k - 1) * Math.PI / 126) / x0));
      assertEquals(
          0,
          zeros.stream().mapToDouble(zero -> zero.minus(expected).abs()).min().orElseThrow(),
          1e-11);
    }
  }

  @Test
  void zerosOffTheCircleComeBackAndIdleEndsGiveNone() {
    List<Complex> planted =
        List.of(Complex.polar(0.5, -2), Complex.polar(1, 0.3), Complex.polar(3, 1));
    List<Complex> waves = new ArrayList<>(Schelkunoff.feed(planted).waves().toList());
    waves.add(0, Complex.ZERO);
    waves.add(Complex.ZERO);
    Checks.assertClose(
        ComplexVector.of(planted),
        ComplexVector.of(Schelkunoff.zeros(new Feed(ComplexVector.of(waves)))),
        1e-12);
  }

  @Test
  void theCommandPlacesEachKindOfZero() {
    Result result =
        CommandLine.quietly(
            "synthesize --method schelkunoff --zeros 30,psi=180,z=0.5@-90 --spacing 0.25lambda");
    ArrayFactor factor = new ArrayFactor(result.feed("feed").waves());
    assertEquals(0, factor.at(Math.PI / 4), 1e-14);
    assertEquals(0, factor.at(Math.PI), 1e-14);
    assertArrayEquals(new double[] {30}, Results.column(result, "nulls", "angleDeg"), 1e-9);
  }

  @Test
  void theCommandFindsTheNullsOfASteeredUniformRow() {
    // sin θ = sin 30° + k/2, folded into the visible range.
    double[] angles =
        Results.column(CommandLine.quietly("zeros --feed 1,1,1,1 --steer 30"), "zeros", "angleDeg");
    assertArrayEquals(
        new double[] {0, 30, 90}, Arrays.stream(angles).map(Math::abs).sorted().toArray(), 1e-4);
  }

  @Test
  void aRepeatedZeroIsFlagged() {
    Checks.assertWarns(
        CommandLine.run("zeros --feed binomial --elements 8").warnings(), "repeated zero");
  }
}
