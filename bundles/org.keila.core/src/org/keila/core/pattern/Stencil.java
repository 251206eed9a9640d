package org.keila.core.pattern;

/** A value as a weighted sum of samples. */
final class Stencil {
  final int[] samples;
  final double[] coefficients;

  Stencil(int[] samples, double[] coefficients) {
    this.samples = samples;
    this.coefficients = coefficients;
  }

  static Stencil of(int sample) {
    return new Stencil(new int[] {sample}, new double[] {1});
  }
}
