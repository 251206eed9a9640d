package org.keila.extraction;

import org.keila.numerics.Complex;

/** Gains as nepers and radians, the real and imaginary parts of their logarithm. */
final class Logarithm {
  private Logarithm() {}

  static Complex of(Complex gain) {
    return new Complex(Math.log(gain.abs()), gain.arg());
  }

  static Complex toGain(Complex logarithm) {
    return Complex.polar(Math.exp(logarithm.re()), logarithm.im());
  }
}
