package org.keila.core.pattern;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /** Replaces each sample by a stencil of its own. Returns null if one of those is missing. */
  @Nullable Stencil expand(IntFunction<@Nullable Stencil> inner) {
    IntStream.Builder indices = IntStream.builder();
    DoubleStream.Builder factors = DoubleStream.builder();
    for (int i = 0; i < samples.length; i++) {
      Stencil part = inner.apply(samples[i]);
      if (part == null) {
        return null;
      }
      for (int j = 0; j < part.samples.length; j++) {
        indices.add(part.samples[j]);
        factors.add(coefficients[i] * part.coefficients[j]);
      }
    }
    return new Stencil(indices.build().toArray(), factors.build().toArray());
  }

  Stencil times(double factor) {
    return new Stencil(samples, Arrays.stream(coefficients).map(c -> c * factor).toArray());
  }
}
