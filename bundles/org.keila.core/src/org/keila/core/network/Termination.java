package org.keila.core.network;

import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The load on an idle port. */
@FunctionalInterface
public interface Termination {
  Termination MATCHED = ofReflection(Complex.ZERO);
  Termination SHORT = ofReflection(Complex.real(-1));
  Termination OPEN = ofReflection(Complex.ONE);

  /** Returns the reflection X at the port's plane, against a real reference impedance. */
  Complex reflection(Frequency frequency, double referenceOhms);

  static Termination ofReflection(Complex reflection) {
    return (frequency, referenceOhms) -> reflection;
  }

  static Termination ofImpedance(Complex ohms) {
    return (frequency, referenceOhms) ->
        ohms.minus(Complex.real(referenceOhms)).over(ohms.plus(Complex.real(referenceOhms)));
  }

  /** Returns the load that a one-port file describes. */
  static Termination ofOnePort(Sweep<Network> load, Warnings warnings) {
    if (load.get(0).ports() != 1) {
      throw new InputException(
              "A termination has one port, not " + load.get(0).ports() + ".", "Give a .s1p file.")
          .in(load.source());
    }
    return (frequency, referenceOhms) ->
        load.at(frequency, warnings)
            .renormalised(ComplexVector.real(referenceOhms), Waves.POWER)
            .s()
            .get(0, 0);
  }

  /**
   * Returns this load at the far end of a matched cable.
   *
   * @param velocityFactor the speed in the cable over the speed of light
   * @param lossDb the loss of the whole cable, one way
   */
  default Termination behind(Length cable, double velocityFactor, double lossDb) {
    return (frequency, referenceOhms) ->
        reflection(frequency, referenceOhms)
            .times(
                Complex.polar(
                    Decibels.toAmplitude(-2 * lossDb),
                    -4 * Math.PI * cable.wavelengths(frequency) / velocityFactor));
  }
}
