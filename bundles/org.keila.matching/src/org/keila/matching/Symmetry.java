package org.keila.matching;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.array.Polarity;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** A symmetry that a network should have: its image under it is the network itself. */
public final class Symmetry {
  /** S_ij = S_ji, in power waves. */
  public static final Symmetry RECIPROCITY = new Symmetry(network -> network.s().transpose());

  private final Function<Network, ComplexMatrix> image;

  private Symmetry(Function<Network, ComplexMatrix> image) {
    this.image = image;
  }

  /**
   * Returns the symmetry of port n with port N + 1 − n, allowing for the elements whose feed point
   * is mirrored.
   */
  public static Symmetry mirror(Polarity polarity) {
    return new Symmetry(
        network -> {
          int[] backwards =
              IntStream.range(0, network.ports()).map(n -> network.ports() - 1 - n).toArray();

          ComplexVector signs = polarity.signs(network.ports());
          ComplexVector changes = signs.hadamard(signs.select(backwards));
          return network
              .select(backwards)
              .renormalised(network.referenceOhms(), Waves.POWER)
              .s()
              .scaleRows(changes)
              .scaleColumns(changes);
        });
  }

  /** Returns the largest magnitude by which an entry differs from its image. */
  public double error(Network network) {
    Network power = network.inPowerWaves();
    return power.s().minus(image.apply(power)).maxAbs();
  }

  /** Returns the mean of a network and its image, in power waves. */
  public Network impose(Network network) {
    Network power = network.inPowerWaves();
    return power.withS(power.s().plus(image.apply(power)).times(0.5));
  }
}
