package org.keila.synthesis;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.keila.numerics.ComplexMatrix;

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

  static ComplexMatrix rows(ComplexMatrix left) {
    return rounded(left, left.rows(), part -> part / (2 * left.columns()));
  }

  static ComplexMatrix columns(ComplexMatrix right) {
    return rounded(right, right.columns(), part -> part / 2 % right.columns());
  }

  private static ComplexMatrix rounded(
      ComplexMatrix matrix, int lines, IntUnaryOperator lineOfPart) {
    double[] parts = matrix.toArray();
    double[] squares = new double[lines];
    for (int part = 0; part < parts.length; part++) {
      squares[lineOfPart.applyAsInt(part)] += parts[part] * parts[part];
    }
    double[] steps =
        Arrays.stream(squares)
            .map(square -> Math.scalb(1.0, Math.getExponent(Math.sqrt(square)) + 1 - BITS))
            .toArray();
    for (int part = 0; part < parts.length; part++) {
      double step = steps[lineOfPart.applyAsInt(part)];
      parts[part] = Math.rint(parts[part] / step) * step;
    }
    return ComplexMatrix.wrap(matrix.rows(), matrix.columns(), parts);
  }
}
