package org.keila.compensation;

import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.result.Result;
import org.keila.numerics.ComplexMatrix;

/**
 * What a method found.
 *
 * @param matrix K with K·F ≈ T, if the method gives one
 * @param feed the corrected feed; Kᵀa where there is a K
 * @param findings whatever else the method has to show
 */
public record Correction(Optional<ComplexMatrix> matrix, Feed feed, Result findings) {
  /** Returns the correction of a design feed by a matrix. */
  public static Correction of(ComplexMatrix k, Feed design) {
    return new Correction(Optional.of(k), design.through(k), Result.EMPTY);
  }

  /** Returns a feed that holds for one design feed only. */
  public static Correction of(Feed feed) {
    return new Correction(Optional.empty(), feed, Result.EMPTY);
  }

  public Correction with(Result more) {
    return new Correction(matrix, feed, more);
  }
}
