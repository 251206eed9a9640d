package org.keila.synthesis.internal;

import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.synthesis.Manifold;

/** See {@link Manifold#of}. */
public record MeasuredManifold(ArrayManifold array) implements Manifold {
  @Override
  public int elements() {
    return array.elements();
  }

  @Override
  public Frequency frequency() {
    return array.frequency();
  }

  @Override
  public Conditions conditions() {
    return array.conditions();
  }

  @Override
  public Directions directions() {
    return array.directions();
  }

  @Override
  public Directions cut(double phiDegrees) {
    return fineCut(array, phiDegrees);
  }

  static Directions fineCut(ArrayManifold array, double phiDegrees) {
    return new CutMesh(array, Cut.meridian(array.directions().plane(phiDegrees).phi(0)), true)
        .directions();
  }

  @Override
  public PatternSet at(Directions directions) {
    return array.at(directions);
  }

  @Override
  public Pattern array(Feed feed, Directions directions) {
    return array.array(feed, directions);
  }
}
