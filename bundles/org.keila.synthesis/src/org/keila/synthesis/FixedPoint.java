package org.keila.synthesis;

import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Rounds the factors of a matrix product so that the product itself is exact. A library that splits
 * the sums among its threads then gives the same bits however it splits them.
 *
 * <p>Each row of the left factor and each column of the right becomes whole multiples of a power of
 * two, with a length of about 2²⁶ of them at most. By Cauchy and Schwarz no partial sum passes 2⁵³,
 * so a double holds each exactly. The rounding lies some 150 dB under the peak of a pattern.
 */
final class FixedPoint {
  private static final int BITS = 26;

  private FixedPoint() {}

  /** Rounds the left factor, or the transpose of the right one. */
  static ComplexMatrix rows(ComplexMatrix matrix) {
    return ComplexMatrix.ofRows(matrix.rows(), matrix.columns(), r -> rounded(matrix.row(r)));
  }

  private static ComplexVector rounded(ComplexVector line) {
    double step = Math.scalb(1.0, Math.getExponent(line.norm()) + 1 - BITS);
    double[] parts = line.asRow().toArray();
    for (int part = 0; part < parts.length; part++) {
      parts[part] = Math.rint(parts[part] / step) * step;
    }
    return ComplexVector.wrap(parts);
  }
}
