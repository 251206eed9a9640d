package org.keila.synthesis;

import java.util.List;
import java.util.Optional;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.geometry.BeamRepeats;
import org.keila.core.units.Frequency;

/**
 * The repeats of a beam that a periodic layout lets into the visible range.
 *
 * @param visible the unit vector of each, on the beam's side of the array
 * @param freeScanDegrees how far from broadside the beam can turn, in any plane, before one
 *     appears: sin θ = λ/d − 1 for a row; NaN if one is visible at broadside already
 */
public record GratingLobes(List<Position> visible, double freeScanDegrees) {

  public GratingLobes {
    visible = List.copyOf(visible);
  }

  /**
   * Finds the lobes, up to the eighth order, of a beam towards a unit vector.
   *
   * @return nothing if the elements lie on no row or rectangular or triangular grid
   */
  public static Optional<GratingLobes> of(Positions positions, Frequency frequency, Position beam) {
    return BeamRepeats.of(positions, frequency, beam)
        .map(found -> new GratingLobes(found.visible(), found.freeScanDegrees()));
  }
}
