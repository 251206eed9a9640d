package org.keila.simulation;

import java.util.List;
import java.util.Optional;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.numerics.ComplexMatrix;

/**
 * What a {@link Solver} found. Its ports are the fed radiators, in their order, referred to 50 Ω.
 *
 * @since 0.2.0
 */
public interface Solution {
  /** The shares of the incident power that go each way, for each of some feeds. */
  record Powers(List<Double> radiated, List<Double> surfaceWave, List<Double> lost) {
    public Powers {
      radiated = List.copyOf(radiated);
      surfaceWave = List.copyOf(surfaceWave);
      lost = List.copyOf(lost);
    }
  }

  ComplexMatrix s();

  /** Tells whether it radiates only above a ground plane. */
  boolean isGrounded();

  /**
   * Returns r·E in peak volts about the origin: a row for each port, with 1 W incident on it and
   * the others matched.
   */
  ComplexMatrix fields(Directions directions);

  /**
   * Returns where the power goes, unless all that is accepted is radiated.
   *
   * @param waves the incident waves, a feed a row, each counted against 1 W
   */
  default Optional<Powers> powers(ComplexMatrix waves) {
    return Optional.empty();
  }

  /** Returns what else is worth telling, such as the number of unknowns. */
  default Result details() {
    return Result.EMPTY;
  }
}
