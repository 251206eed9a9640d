package org.keila.core.internal.algebra;

import org.keila.core.InputException;
import org.keila.numerics.ComplexMatrix;

/** The correction of elements that carry one mode, with the reference planes at their apertures. */
public final class SmallAperture {
  private SmallAperture() {}

  /**
   * Returns K = (I ± Sᵀ)⁻¹, so that the corrected feed Kᵀa is (I ± S)⁻¹a.
   *
   * @param sign +1 for elements that radiate their voltage, and −1 for those that radiate their
   *     current
   * @throws InputException if there is no inverse
   */
  public static ComplexMatrix correction(ComplexMatrix s, int sign) {
    return Inverse.of(
        ComplexMatrix.identity(s.rows()).plus(s.transpose().times(sign)),
        sign > 0 ? "I + S" : "I − S");
  }
}
