package org.keila.core.network;

import org.keila.numerics.Complex;

/**
 * How waves follow from voltage and current: a = α(V + Z·I) and b = α(V − Z′·I), for the reference
 * Z = R + jX. The definitions agree when it is real.
 */
public enum Waves {
  /** Kurokawa's: α = 1/(2√R), Z′ = conj(Z). Only these make ‖a‖² − ‖b‖² the accepted power. */
  POWER,
  /** Marks and Williams's: α = √R/(2|Z|), Z′ = Z. */
  PSEUDO,
  /** α = 1/(2√Z), Z′ = Z. */
  TRAVELLING;

  Complex scale(Complex reference) {
    return switch (this) {
      case POWER -> Complex.real(0.5 / Math.sqrt(reference.re()));
      case PSEUDO -> Complex.real(0.5 * Math.sqrt(reference.re()) / reference.abs());
      case TRAVELLING -> reference.sqrt().reciprocal().times(0.5);
    };
  }

  Complex outgoing(Complex reference) {
    return this == POWER ? reference.conjugate() : reference;
  }
}
