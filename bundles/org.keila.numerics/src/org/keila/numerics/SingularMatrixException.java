package org.keila.numerics;

/** A matrix that had to be inverted is singular to working precision. */
public final class SingularMatrixException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  public SingularMatrixException(int size) {
    super("A " + size + "×" + size + " matrix is singular");
  }

  /**
   * Checks the pivots of an LU factorisation.
   *
   * @param factors the factors, laid out as {@link ComplexMatrix#wrap} describes
   * @throws SingularMatrixException if one is lost in the rounding error of the largest
   */
  public static void checkPivots(double[] factors, int size) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < size; i++) {
      double pivot = Kernels.size(factors, i * size + i);
      least = Math.min(least, pivot);
      most = Math.max(most, pivot);
    }
    if (!(least > most * Math.ulp(1.0))) {
      throw new SingularMatrixException(size);
    }
  }
}
