package org.keila.compensation;

import org.keila.core.InputException;
import org.keila.core.internal.algebra.Inverse;
import org.keila.core.internal.algebra.SmallAperture;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * The small-aperture model, which corrects from S alone: K = (I ± Sᵀ)⁻¹. It holds for elements that
 * carry one mode, with the reference planes at their apertures.
 */
public enum CouplingModel {
  /** Elements that radiate their voltage, as slots and patches do. */
  PLUS(1),
  /** Elements that radiate their current, as dipoles do. */
  MINUS(-1);

  /** What is taken of S. */
  public enum Variant {
    /** All of it: (I ± Sᵀ)⁻¹. */
    FULL,
    /** The magnitudes: (I ± |S|ᵀ)⁻¹. */
    MAGNITUDE,
    /** The reflections: 1/(1 ± S_ii). */
    DIAGONAL,
    /** The mismatch losses, for either sign: 1/√(1 − |S_ii|²). */
    MISMATCH
  }

  private final int sign;

  CouplingModel(int sign) {
    this.sign = sign;
  }

  /**
   * Returns K.
   *
   * @throws InputException if the model cannot be inverted
   */
  public ComplexMatrix matrix(ComplexMatrix s, Variant variant) {
    return switch (variant) {
      case FULL -> SmallAperture.correction(s, sign);
      case MAGNITUDE -> SmallAperture.correction(s.map(entry -> Complex.real(entry.abs())), sign);
      case DIAGONAL -> SmallAperture.correction(ComplexMatrix.diagonal(s.diagonalEntries()), sign);
      case MISMATCH ->
          Inverse.of(
              ComplexMatrix.diagonal(
                  s.diagonalEntries()
                      .map(entry -> Complex.real(Math.sqrt(Math.max(0, 1 - entry.absSquared()))))),
              "1 − |S_ii|²");
    };
  }
}
