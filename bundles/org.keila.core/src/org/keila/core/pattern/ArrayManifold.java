package org.keila.core.pattern;

import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.units.Frequency;

/**
 * The field of each element in any direction that its data covers, and not only in those that were
 * sampled.
 *
 * @since 0.2.0
 */
public interface ArrayManifold {
  /**
   * Returns the manifold of measured or simulated patterns. Where positions are known, the position
   * factors are taken out before interpolating, so that a long array is as accurate as a short one.
   */
  static ArrayManifold of(PatternSet patterns) {
    return new SampledManifold(patterns);
  }

  int elements();

  Frequency frequency();

  Conditions conditions();

  /** Returns the directions of the data. */
  Directions directions();

  /**
   * Returns the patterns in some directions.
   *
   * @throws InputException if the data does not cover one of them
   */
  PatternSet at(Directions directions);

  /** Returns the array pattern aᵀF in some directions. */
  default Pattern array(Feed feed, Directions directions) {
    return at(directions).array(feed);
  }
}
