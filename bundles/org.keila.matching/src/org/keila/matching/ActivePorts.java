package org.keila.matching;

import org.keila.core.array.Feed;
import org.keila.core.network.Network;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * What each port's source sees while all ports are driven.
 *
 * @param reflections Γ_n = (S·a)_n/a_n in power waves; NaN where a_n is zero, since it is undefined
 *     there
 * @param referenceOhms the impedance of each source
 */
public record ActivePorts(ComplexVector reflections, ComplexVector referenceOhms) {
  /** A wave under this share of the strongest is the rounding error of a zero. */
  private static final double ZERO = 1e-14;

  public static ActivePorts of(Network network, Feed feed) {
    ComplexVector incident = feed.waves();
    ComplexVector reflected = network.inPowerWaves().s().times(incident);
    double least = ZERO * incident.maxAbs();
    return new ActivePorts(
        ComplexVector.of(
            feed.size(),
            n ->
                incident.get(n).abs() > least
                    ? reflected.get(n).over(incident.get(n))
                    : new Complex(Double.NaN, Double.NaN)),
        network.referenceOhms());
  }

  /**
   * Returns Z_n = (conj(Z_ref) + Z_ref·Γ)/(1 − Γ) in ohms; not finite where Γ is undefined or 1.
   */
  public ComplexVector impedancesOhms() {
    return ComplexVector.of(
        reflections.size(),
        n ->
            referenceOhms
                .get(n)
                .conjugate()
                .plus(referenceOhms.get(n).times(reflections.get(n)))
                .over(Complex.ONE.minus(reflections.get(n))));
  }

  /**
   * Returns (1 + |Γ|)/(1 − |Γ|); NaN where Γ is undefined, or over 1 because the port takes power
   * from the others.
   */
  public double[] standingWaveRatios() {
    return reflections.mapToDouble(
        gamma -> gamma.abs() <= 1 ? (1 + gamma.abs()) / (1 - gamma.abs()) : Double.NaN);
  }

  /** Returns 20·log₁₀|Γ|. */
  public double[] levelsDb() {
    return reflections.mapToDouble(gamma -> Decibels.ofAmplitude(gamma.abs()));
  }
}
