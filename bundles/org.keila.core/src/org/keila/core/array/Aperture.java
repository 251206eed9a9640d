package org.keila.core.array;

import java.util.List;
import java.util.Optional;
import org.keila.core.Warnings;
import org.keila.core.network.Network;
import org.keila.core.units.Frequency;

/**
 * What a taper is laid over: so many elements and, where they are known, their positions.
 *
 * @param warnings hears of a layout that suits the taper only roughly
 * @param names of the ports, to which a feed that names its own is matched (since 0.2.0)
 */
public record Aperture(
    int count,
    Optional<Positions> positions,
    Frequency frequency,
    Warnings warnings,
    List<String> names) {
  public Aperture {
    names = List.copyOf(names);
  }

  public Aperture(
      int count, Optional<Positions> positions, Frequency frequency, Warnings warnings) {
    this(
        count,
        positions,
        frequency,
        warnings,
        positions.map(Positions::names).orElseGet(() -> Network.numbered(count)));
  }

  public Aperture(int count, Optional<Positions> positions, Frequency frequency) {
    this(count, positions, frequency, Warnings.IGNORED);
  }
}
