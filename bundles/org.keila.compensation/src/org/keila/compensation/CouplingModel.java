package org.keila.compensation;

import org.keila.core.InputException;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * The small-aperture model, which corrects from S alone: K = (I ± S)⁻¹. It holds for elements that
 * carry one mode, with the reference planes at their apertures.
 */
public enum CouplingModel {
  /** Elements that radiate their voltage, as slots and patches do. */
  PLUS(1, "I + S"),
  /** Elements that radiate their current, as dipoles do. */
  MINUS(-1, "I − S");

  /** What is taken of S. */
  public enum Variant {
    /** All of it: (I ± S)⁻¹. */
    FULL,
    /** The magnitudes: (I ± |S|)⁻¹. */
    MAGNITUDE,
    /** The reflections: 1/(1 ± S_ii). */
    DIAGONAL,
    /** The mismatch losses, for either sign: 1/√(1 − |S_ii|²). */
    MISMATCH
  }

  private final int sign;
  private final String formula;

  CouplingModel(int sign, String formula) {
    this.sign = sign;
    this.formula = formula;
  }

  /**
   * Returns K.
   *
   * @throws InputException if the model cannot be inverted
   */
  public ComplexMatrix matrix(ComplexMatrix s, Variant variant) {
    ComplexMatrix identity = ComplexMatrix.identity(s.rows());
    ComplexMatrix model =
        switch (variant) {
          case FULL -> identity.plus(s.times(sign));
          case MAGNITUDE -> identity.plus(s.map(entry -> Complex.real(sign * entry.abs())));
          case DIAGONAL -> identity.plus(ComplexMatrix.diagonal(s.diagonalEntries().times(sign)));
          case MISMATCH ->
              ComplexMatrix.diagonal(
                  s.diagonalEntries()
                      .map(entry -> Complex.real(Math.sqrt(Math.max(0, 1 - entry.absSquared())))));
        };
    return Inverse.of(model, variant == Variant.MISMATCH ? "1 − |S_ii|²" : formula);
  }
}
