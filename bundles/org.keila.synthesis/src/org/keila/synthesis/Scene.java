package org.keila.synthesis;

import cern.jet.random.Normal;
import cern.jet.random.engine.MersenneTwister;
import java.util.Arrays;
import org.keila.core.Memory;
import org.keila.core.array.Feed;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Uncorrelated narrow-band sources as an array receives them: x = A·s + n, with signals and white
 * receiver noise of unit power.
 *
 * @param arrivals A, one column a source: the field of each element towards it, times its amplitude
 */
public record Scene(ComplexMatrix arrivals) {
  /** Returns the exact covariance R = A·Aᴴ + I. */
  public ComplexMatrix covariance() {
    return arrivals.times(arrivals.adjoint()).plus(ComplexMatrix.identity(arrivals.rows()));
  }

  /** Returns the covariance of so many simulated snapshots of normal signals and noise. */
  public ComplexMatrix covariance(int snapshots, int seed) {
    Normal normal = new Normal(0, Math.sqrt(0.5), new MersenneTwister(seed));
    ComplexMatrix.Entries random =
        (row, column) -> new Complex(normal.nextDouble(), normal.nextDouble());
    Memory.require("The snapshots", 3, arrivals.rows(), snapshots);
    ComplexMatrix received =
        arrivals
            .times(ComplexMatrix.of(arrivals.columns(), snapshots, random))
            .plus(ComplexMatrix.of(arrivals.rows(), snapshots, random));
    return received.gram().times(1.0 / snapshots);
  }

  /**
   * Returns the MVDR weights R⁻¹·v/(vᴴR⁻¹v) as a feed, that is conjugated, so that the output is
   * aᵀx and the receiving pattern aᵀF.
   *
   * @param steering v, the response that the receiver expects of the wanted source
   */
  public static Feed mvdr(ComplexMatrix covariance, ComplexVector steering) {
    ComplexVector weights = covariance.solve(steering);
    return new Feed(weights.times(weights.inner(steering).reciprocal()).conjugate());
  }

  /** Returns the output ratio of the first source to all the others and the noise, in dB. */
  public double sinrDb(Feed weights) {
    double[] powers = weights.waves().times(arrivals).mapToDouble(Complex::absSquared);
    return Decibels.ofPower(powers[0] / (Arrays.stream(powers).skip(1).sum() + weights.power()));
  }
}
