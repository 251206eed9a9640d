package org.keila.core.array;

import java.util.Optional;
import org.keila.core.units.Frequency;

/** What a taper is laid over: so many elements and, where they are known, their positions. */
public record Aperture(int count, Optional<Positions> positions, Frequency frequency) {}
