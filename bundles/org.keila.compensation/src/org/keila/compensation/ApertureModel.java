package org.keila.compensation;

import org.keila.core.InputException;
import org.keila.core.internal.algebra.Inverse;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * S reduced from the connectors to the apertures: D = κ·exp(jφ₁)·diag(S), O = exp(jφ₂)·offdiag(S),
 * and K = ((I + D)(I + S_ap))⁻¹.
 *
 * @param reflectionRadians φ₁
 * @param couplingRadians φ₂
 * @param reflectionScale κ
 */
public record ApertureModel(
    Form form, double reflectionRadians, double couplingRadians, double reflectionScale) {
  /** How the coupling between the apertures, S_ap, follows from D and O. */
  public enum Form {
    /** (I + D)⁻¹·O·(I − D)⁻¹. */
    DIRECT,
    /** (I + D)·O·(I + D), which is reciprocal when S is. */
    RECIPROCAL
  }

  /**
   * Returns K.
   *
   * @throws InputException if the model cannot be inverted
   */
  public ComplexMatrix matrix(ComplexMatrix s) {
    return Inverse.of(coupling(s), "The aperture model");
  }

  /** Returns (I + D)(I + S_ap), which is K⁻¹. */
  ComplexMatrix coupling(ComplexMatrix s) {
    ComplexVector d = s.diagonalEntries().times(Complex.polar(reflectionScale, reflectionRadians));
    ComplexVector plus = d.map(Complex.ONE::plus);
    ComplexVector left =
        plus.map(entry -> form == Form.DIRECT ? Complex.ONE : entry.times(entry))
            .times(Complex.phasor(couplingRadians));
    ComplexVector right =
        form == Form.DIRECT ? d.map(entry -> Complex.ONE.minus(entry).reciprocal()) : plus;
    return s.offDiagonal().scaleRows(left).scaleColumns(right).plus(ComplexMatrix.diagonal(plus));
  }
}
