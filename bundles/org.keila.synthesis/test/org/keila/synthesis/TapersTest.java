package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.testsupport.Checks;

class TapersTest {
  @Test
  void chebyshevSidelobesAreEqualAtTheAskedLevel() {
    int[] counts =
        IntStream.concat(
                IntStream.rangeClosed(3, 66), IntStream.of(100, 127, 128, 255, 256, 511, 512))
            .toArray();
    for (int count : counts) {
      for (double level : new double[] {20, 30, 60}) {
        double[] lobes = ArrayFactor.of(Tapers.chebyshev(count, level)).lobesDb();
        assertEquals((count - 1) / 2, lobes.length - 1, "sidelobes of " + count);
        Arrays.stream(lobes)
            .skip(1)
            .forEach(lobe -> assertEquals(-level, lobe, 0.01, count + " elements"));
      }
    }
  }

  @Test
  void chebyshevOfSixMatchesSalonen1999() {
    assertArrayEquals(new double[] {1.676, 3.877, 5.670}, firstHalf(Tapers.chebyshev(6, 30)), 5e-4);
    assertArrayEquals(
        new double[] {3.065, 4.404, 5.670}, firstHalf(Tapers.chebyshev(6, -20)), 5e-4);
  }

  private static double[] firstHalf(double[] taper) {
    return Arrays.stream(taper, 0, 3).map(amplitude -> 5.670 * amplitude).toArray();
  }

  @Test
  void windowsMatchSciPy() {
    assertArrayEquals(
        new double[] {0.1116911, 0.41962999, 0.81377359, 1},
        Arrays.copyOf(Tapers.chebyshev(7, 50), 4),
        1e-7);
    assertArrayEquals(
        new double[] {0.2094859, 0.47330721, 0.78930108, 1},
        Arrays.copyOf(Tapers.taylor(8, 35, 5), 4),
        1e-7);
    assertArrayEquals(
        new double[] {0.0572044, 0.37353802, 0.79808192, 1},
        Arrays.copyOf(Tapers.kaiser(7, 4.5), 4),
        1e-7);
  }

  @Test
  void binomialIsPascalsTriangleAndDoesNotOverflow() {
    assertArrayEquals(
        new double[] {1 / 6.0, 4 / 6.0, 1, 4 / 6.0, 1 / 6.0}, Tapers.binomial(5), 1e-15);
    assertEquals(1999.0 / 2001, Tapers.binomial(4000)[1998], 1e-15);
  }

  @Test
  void kaiserReachesALevelOnShortAndLongRows() {
    for (int count : new int[] {6, 15, 200}) {
      for (double level : new double[] {20, 45}) {
        assertEquals(
            -level,
            ArrayFactor.of(Tapers.kaiser(count, Tapers.kaiserBeta(count, level))).sidelobeDb(),
            0.02);
      }
    }
  }

  @Test
  void baylissIsOddWithItsSidelobesJustUnderTheLevel() {
    for (double level : new double[] {20, 25, 30, 35, 40}) {
      double[] taper = Tapers.bayliss(100, level, 12);
      assertEquals(-taper[10], taper[89], 1e-12);
      assertEquals(-level - 0.3, ArrayFactor.of(taper).sidelobeDb(), 0.5);
    }
  }

  @Test
  void oneOrTwoElementsAreUniform() {
    assertArrayEquals(new double[] {1}, Tapers.chebyshev(1, 30));
    assertArrayEquals(new double[] {1}, Tapers.kaiser(1, 3));
    assertArrayEquals(new double[] {1, 1}, Tapers.chebyshev(2, 30), 1e-12);
  }

  @Test
  void levelsThatATaperCannotHaveAreRefused() {
    Checks.assertRefused(() -> Tapers.chebyshev(6, 0), "0 dB down");
    Checks.assertRefused(() -> Tapers.taylor(6, 10, 4), "13.26");
    Checks.assertRefused(() -> Tapers.bayliss(6, 60, 5), "15 to 45");
    Checks.assertRefused(() -> Tapers.bayliss(6, 30, 2), "nbar");
  }
}
