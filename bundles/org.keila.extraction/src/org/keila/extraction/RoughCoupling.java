package org.keila.extraction;

import org.keila.core.InputException;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/**
 * Likenesses of |S| that need only the matched patterns. They follow its trend with distance, but
 * are not S: each has a unit diagonal, and its phases mean something else.
 */
public final class RoughCoupling {
  private RoughCoupling() {}

  /** Returns the normalised correlations of the patterns; 0 for an empty one. */
  public static ComplexMatrix correlations(PatternSet matched, Weights weights) {
    ComplexMatrix gram = weights.gram(matched.fields());
    ComplexVector scale =
        gram.diagonalEntries()
            .map(power -> Complex.real(power.re() > 0 ? 1 / Math.sqrt(power.re()) : 0));
    return gram.scaleRows(scale).scaleColumns(scale);
  }

  /**
   * Returns the transpose of K⁻¹ for the least-squares correction K = T·F⁺, with each column
   * divided by its diagonal entry. Small apertures have K⁻¹ = I ± Sᵀ.
   *
   * @throws InputException if K has no inverse
   */
  public static ComplexMatrix inverseCorrection(
      PatternSet matched, PatternSet target, Weights weights) {
    try {
      ComplexMatrix inverse = weights.fit(target.fields(), matched.fields()).solution().inverse();
      return inverse.scaleRows(inverse.diagonalEntries().map(Complex::reciprocal)).transpose();
    } catch (SingularMatrixException e) {
      throw new InputException(
          "The correction matrix K has no inverse.", "Look for a repeated or empty pattern.");
    }
  }
}
