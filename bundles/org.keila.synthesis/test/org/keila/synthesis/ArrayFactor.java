package org.keila.synthesis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The array factor of an even row by direct summation, as a check that shares no code with Keila's.
 */
record ArrayFactor(ComplexVector waves) {
  static ArrayFactor of(double[] amplitudes) {
    return new ArrayFactor(ComplexVector.real(amplitudes));
  }

  double at(double psi) {
    Complex z = Complex.phasor(psi);
    Complex sum = Complex.ZERO;
    for (int n = waves.size() - 1; n >= 0; n--) {
      sum = sum.times(z).plus(waves.get(n));
    }
    return sum.abs();
  }

  /** Returns each maximum for 0 ≤ ψ ≤ π of a real feed, in dB against the first. */
  double[] lobesDb() {
    int steps = 40 * waves.size();
    double[] samples =
        IntStream.rangeClosed(-1, steps + 1).mapToDouble(i -> at(Math.PI * i / steps)).toArray();
    double[] peaks =
        IntStream.rangeClosed(1, steps + 1)
            .filter(
                i ->
                    samples[i] > samples[i - 1]
                        && samples[i] >= samples[i + 1]
                        && samples[i] > 1e-9)
            .mapToDouble(
                i ->
                    samples[i]
                        + Math.pow(samples[i + 1] - samples[i - 1], 2)
                            / (8 * (2 * samples[i] - samples[i - 1] - samples[i + 1])))
            .toArray();
    return Arrays.stream(peaks).map(peak -> 20 * Math.log10(peak / peaks[0])).toArray();
  }

  double sidelobeDb() {
    return Arrays.stream(lobesDb()).skip(1).max().orElseThrow();
  }
}
