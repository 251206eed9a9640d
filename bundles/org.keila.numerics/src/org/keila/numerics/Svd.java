package org.keila.numerics;

/** The thin singular value decomposition A = U·diag(σ)·Vᴴ, with σ falling. */
public final class Svd {
  private final ComplexMatrix u;
  private final double[] values;
  private final ComplexMatrix v;

  public Svd(ComplexMatrix u, double[] values, ComplexMatrix v) {
    this.u = u;
    this.values = values.clone();
    this.v = v;
  }

  /** Returns the share of σ₁ under which a singular value is rounding error, as LAPACK takes it. */
  public static double tolerance(int rows, int columns) {
    return Math.max(rows, columns) * Math.ulp(1.0);
  }

  /** Returns the left singular vectors, one a column. */
  public ComplexMatrix u() {
    return u;
  }

  public double[] values() {
    return values.clone();
  }

  /** Returns the right singular vectors, one a column. */
  public ComplexMatrix v() {
    return v;
  }

  /** Returns V·diag(1/σ)·Uᴴ, filtered, without the values at or under {@code tolerance·σ₁}. */
  public ComplexMatrix inverse(Regularisation regularisation, double tolerance) {
    ComplexVector inverted =
        ComplexVector.of(
            values.length,
            i ->
                Complex.real(
                    values[i] > tolerance * values[0]
                        ? regularisation.invert(values[i], values[0])
                        : 0));
    return v.scaleColumns(inverted).times(u.adjoint());
  }
}
