package org.keila.core.array;

import java.util.Optional;
import org.keila.core.Warnings;
import org.keila.core.units.Frequency;

/**
 * What a taper is laid over: so many elements and, where they are known, their positions.
 *
 * @param warnings hears of a layout that suits the taper only roughly
 */
public record Aperture(
    int count, Optional<Positions> positions, Frequency frequency, Warnings warnings) {
  public Aperture(int count, Optional<Positions> positions, Frequency frequency) {
    this(count, positions, frequency, Warnings.IGNORED);
  }
}
