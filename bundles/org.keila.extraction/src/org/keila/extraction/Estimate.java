package org.keila.extraction;

import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * An S-matrix on the way to the answer.
 *
 * @param variances E|δS|² of each entry, as real parts
 * @param gains the gain error h of each matched pattern that has been taken out of S
 * @param misfit of the equations that it was fitted to
 */
record Estimate(ComplexMatrix s, ComplexMatrix variances, ComplexVector gains, Misfit misfit) {
  /** The sum of squared residuals in units of their variance, and how many equations were spare. */
  record Misfit(double chiSquared, int freedom) {
    static final Misfit NONE = new Misfit(0, 0);

    Misfit plus(Misfit other) {
      return new Misfit(chiSquared + other.chiSquared, freedom + other.freedom);
    }

    /** Returns how many times the noise the residuals are, and at least 1. */
    double excess() {
      return freedom > 0 ? Math.max(1, Math.sqrt(chiSquared / freedom)) : 1;
    }
  }

  double variance(int row, int column) {
    return variances.get(row, column).re();
  }
}
