package org.keila.numerics.openblas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keila.numerics.Complex;

class ComplexTest {
  @Test
  void aPhasorIsThatOfStrictMathAtAnyAngle() {
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      double radians = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 4);
      Complex phasor = Complex.phasor(radians);
      assertEquals(StrictMath.cos(radians), phasor.re(), Math.ulp(1.0));
      assertEquals(StrictMath.sin(radians), phasor.im(), Math.ulp(1.0));
      assertEquals(phasor.conjugate(), Complex.phasor(-radians));
    }
  }

  @Test
  void aPhasorKeepsItsDigitsNearTheAxes() {
    assertEquals(Complex.ONE, Complex.phasor(0));
    for (double radians : new double[] {1e-300, 1e-9, Math.PI, 2 * Math.PI, -Math.PI + 1e-9}) {
      assertEquals(1, Complex.phasor(radians).im() / StrictMath.sin(radians), 1e-7);
    }
    assertFalse(Complex.phasor(Double.NaN).isFinite());
    assertFalse(Complex.phasor(Double.POSITIVE_INFINITY).isFinite());
  }
}
