package org.keila.synthesis.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keila.core.Memory;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.synthesis.Manifold;

/** See {@link Manifold#of}. */
public final class SampledManifold implements Manifold {
  private final PatternSet patterns;

  /** The positions, if there is a wavelength to turn them into phases. */
  private final Optional<Positions> positions;

  private @Nullable PatternSet centred;

  public SampledManifold(PatternSet patterns) {
    this.patterns = patterns;
    positions = patterns.conditions().positions().filter(known -> patterns.frequency().hertz() > 0);
  }

  @Override
  public int elements() {
    return patterns.elements();
  }

  @Override
  public Frequency frequency() {
    return patterns.frequency();
  }

  @Override
  public Conditions conditions() {
    return patterns.conditions();
  }

  @Override
  public Directions directions() {
    return patterns.directions();
  }

  @Override
  public Directions cut(double phiDegrees) {
    Directions plane = directions().plane(phiDegrees);
    return positions
        .flatMap(known -> LobeWidth.of(known, frequency()).refined(plane).within(directions()))
        .orElse(plane);
  }

  @Override
  public PatternSet at(Directions wanted) {
    if (wanted.equals(directions())) {
      return patterns;
    }
    Bearing.requireWithin(wanted, directions());
    Memory.require("Interpolating the patterns", 2, elements(), wanted.columns());
    return positions
        .map(known -> centred(known).resampled(wanted).displaced(known))
        .orElseGet(() -> patterns.resampled(wanted));
  }

  private synchronized PatternSet centred(Positions known) {
    if (centred == null) {
      Memory.require("Interpolating the patterns", 1, elements(), directions().columns());
      centred = patterns.displaced(known.map(point -> point.times(-1)));
    }
    return centred;
  }
}
