package org.keila.synthesis;

import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.synthesis.internal.IdealManifold;
import org.keila.synthesis.internal.MeasuredManifold;

/**
 * The field of each element in any direction that its data covers, and not only in those that were
 * sampled.
 */
public interface Manifold extends ArrayManifold {
  /**
   * Returns the manifold of measured or simulated patterns. Where positions are known, the position
   * factors are taken out before interpolating, so that a long array is as accurate as a short one.
   */
  static Manifold of(PatternSet patterns) {
    return new MeasuredManifold(ArrayManifold.of(patterns));
  }

  /**
   * Returns equal elements without coupling, on the cut from −90° to 90°, or all round if the array
   * is not flat.
   */
  static Manifold idealCut(
      ElementPattern element, Positions positions, Polarity polarity, Frequency frequency) {
    return new IdealManifold(port -> element, positions, polarity, frequency, false);
  }

  /**
   * Returns equal elements without coupling, each polarised along its own x, on the front half of
   * the sphere, or on all of it if the array is not flat.
   */
  static Manifold idealSphere(
      ElementPattern element, Positions positions, Polarity polarity, Frequency frequency) {
    return new IdealManifold(port -> element, positions, polarity, frequency, true);
  }

  @Override
  int elements();

  @Override
  Frequency frequency();

  @Override
  Conditions conditions();

  /** Returns the directions of the data. */
  @Override
  Directions directions();

  /**
   * Returns the cut at an azimuth in degrees by rising signed angle, with some 24 samples a
   * sidelobe if the positions are known. Planar data gives its own plane.
   */
  Directions cut(double phiDegrees);

  /**
   * Returns the patterns in some directions.
   *
   * @throws InputException if the data does not cover one of them
   */
  @Override
  PatternSet at(Directions directions);

  /** Returns the array pattern aᵀF in some directions. */
  @Override
  default Pattern array(Feed feed, Directions directions) {
    return at(directions).array(feed);
  }
}
