package org.keila.core.array;

import java.util.List;
import java.util.Set;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The incident wave at each port. The array pattern is aᵀF and the reflected waves are S·a. */
public record Feed(ComplexVector waves) {
  public static Feed uniform(int count) {
    return new Feed(ComplexVector.filled(count, Complex.ONE));
  }

  public static Feed of(double... amplitudes) {
    return new Feed(ComplexVector.real(amplitudes));
  }

  /** Returns one feed a frequency; the frequencies must rise. */
  public static Sweep<Feed> sweep(String source, List<Frequency> frequencies, List<Feed> feeds) {
    return new Sweep<>(
        source,
        frequencies,
        feeds::get,
        (lower, upper, share, frequency) ->
            new Feed(lower.waves.times(1 - share).plus(upper.waves.times(share))));
  }

  public int size() {
    return waves.size();
  }

  /** Returns Kᵀa. */
  public Feed through(ComplexMatrix k) {
    return new Feed(waves.times(k));
  }

  /** Returns the feed with each wave multiplied by its factor. */
  public Feed times(ComplexVector factors) {
    return new Feed(waves.hadamard(factors));
  }

  /** Returns the feed times exp(−jk r̂·r), which turns the beam towards r̂. */
  public Feed steered(Positions positions, Position direction, Frequency frequency) {
    return times(positions.factors(direction, frequency).conjugate());
  }

  /** Returns the feed with nothing at the given elements. */
  public Feed without(Set<Integer> elements) {
    return new Feed(
        ComplexVector.of(size(), n -> elements.contains(n) ? Complex.ZERO : waves.get(n)));
  }

  /** Returns ‖a‖². */
  public double power() {
    return waves.inner(waves).re();
  }

  /** Returns each level in dB against the strongest. */
  public double[] levelsDb() {
    double strongest = waves.maxAbs();
    return waves.mapToDouble(wave -> Decibels.ofAmplitude(wave.abs() / strongest));
  }

  /** Returns each phase in degrees, or NaN where there is no wave. */
  public double[] phasesDegrees() {
    return waves.mapToDouble(wave -> wave.abs() == 0 ? Double.NaN : wave.degrees());
  }
}
