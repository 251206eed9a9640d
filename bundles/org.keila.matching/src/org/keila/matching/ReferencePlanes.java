package org.keila.matching;

import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** Moves the planes at which a network's ports are defined. */
public final class ReferencePlanes {
  private ReferencePlanes() {}

  /**
   * Removes a lossless line of the reference impedance from each port: S′_ij = S_ij·exp(j(θ_i +
   * θ_j)).
   *
   * @param radians θ, the one-way electrical length of each line; a negative one is added instead
   */
  public static Network moved(Network network, double[] radians) {
    ComplexVector turns = ComplexVector.of(radians.length, port -> Complex.phasor(radians[port]));
    ComplexVector ohms = network.referenceOhms();
    // On a line of complex impedance, power waves do not simply turn in phase.
    boolean convert = network.waves() == Waves.POWER && !network.hasRealReferences();
    Network travelling = convert ? network.renormalised(ohms, Waves.TRAVELLING) : network;
    Network moved = travelling.withS(travelling.s().scaleRows(turns).scaleColumns(turns));
    return convert ? moved.renormalised(ohms, Waves.POWER) : moved;
  }
}
