package org.keila.synthesis;

import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;

/**
 * An array, and where its beam should point.
 *
 * @param array its patterns, which carry the polarity; if the user gave no frequency and no length
 *     in metres, it is at a nominal frequency
 * @param beam one direction
 * @param network its S-parameters in power waves, if they were given
 */
public record SynthesisProblem(
    Manifold array, Directions beam, Polarity polarity, Optional<Network> network) {
  public Position beamVector() {
    return beam.unitVectors().get(0);
  }

  /** Returns what a taper is laid over. */
  public Aperture aperture(Warnings warnings) {
    return new Aperture(
        array.elements(), array.conditions().positions(), array.frequency(), warnings);
  }

  /**
   * Returns a design feed turned to the beam, and still for an array of plain polarity.
   *
   * @throws InputException if that needs positions, and none are known
   */
  public Feed steered(Feed design) {
    Optional<Positions> positions = array.conditions().positions();
    if (beam.theta(0) == 0 && positions.map(known -> known.extent(Position::z) == 0).orElse(true)) {
      return design;
    }
    return design.steered(
        positions.orElseThrow(
            () ->
                new InputException(
                    "Steering needs the positions of the elements.",
                    "Give --spacing or --positions.")),
        beamVector(),
        array.frequency());
  }

  /** Returns the waves to apply for a design feed: {@link #steered}, and with the polarity. */
  public Feed applied(Feed design) {
    return steered(design).times(polarity.signs(array.elements()));
  }

  /** Returns the same array with its beam elsewhere. */
  public SynthesisProblem towards(Directions other) {
    return new SynthesisProblem(array, other, polarity, network);
  }
}
