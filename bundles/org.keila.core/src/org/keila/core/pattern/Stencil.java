package org.keila.core.pattern;

import java.util.function.IntFunction;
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
    Stencil[] parts = new Stencil[samples.length];
    int size = 0;
    for (int i = 0; i < parts.length; i++) {
      Stencil part = inner.apply(samples[i]);
      if (part == null) {
        return null;
      }
      parts[i] = part;
      size += part.samples.length;
    }
    Stencil whole = new Stencil(new int[size], new double[size]);
    int next = 0;
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < parts[i].samples.length; j++) {
        whole.samples[next] = parts[i].samples[j];
        whole.coefficients[next++] = coefficients[i] * parts[i].coefficients[j];
      }
    }
    return whole;
  }

  Stencil times(double factor) {
    if (factor == 1) {
      return this;
    }
    double[] scaled = new double[coefficients.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * coefficients[i];
    }
    return new Stencil(samples, scaled);
  }
}
