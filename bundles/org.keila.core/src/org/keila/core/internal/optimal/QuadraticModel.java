package org.keila.core.internal.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keila.numerics.Backends;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * A real quadratic ½·xᵀHx + gᵀx over the changes x of a point: Re z and Im z of each free entry,
 * and last τ. The Hessian is H = 2·(A − shift·I) + E, for a Hermitian A that acts on z and a real
 * E.
 *
 * @param extra E, whose imaginary part is ignored
 * @param flat vectors s for which the change must keep Re(sᵀz) as it is
 */
record QuadraticModel(ComplexMatrix hermitian, ComplexMatrix extra, List<ComplexVector> flat) {
  /**
   * The changes of z and τ that reach the bottom, and twice the depth: the squared Newton
   * decrement.
   */
  record Step(ComplexVector change, double tau, double decrement) {}

  /** Returns the way to the bottom, or nothing if H is not positive definite. */
  Optional<Step> descend(double[] gradient, double shift) {
    return Backends.standard()
        .cholesky(hessian(shift))
        .map(lower -> descend(lower, ComplexVector.real(gradient)));
  }

  /** In the coordinates u = Lᵀx the quadratic is round, so a constraint only projects the step. */
  private Step descend(ComplexMatrix lower, ComplexVector gradient) {
    int free = lower.rows() / 2;
    ComplexVector u = forwards(lower, gradient).times(-1);
    List<ComplexVector> normals = new ArrayList<>();
    for (ComplexVector s : flat) {
      ComplexVector normal =
          forwards(
              lower,
              ComplexVector.of(
                  lower.rows(),
                  i ->
                      Complex.real(
                          i == 2 * free
                              ? 0
                              : i % 2 == 0 ? s.get(i / 2).re() : -s.get(i / 2).im())));
      for (ComplexVector earlier : normals) {
        normal = normal.minus(earlier.times(normal.inner(earlier)));
      }
      if (normal.norm() > 0) {
        normal = normal.times(1 / normal.norm());
        normals.add(normal);
        u = u.minus(normal.times(u.inner(normal)));
      }
    }
    double[] x = u.mapToDouble(Complex::re);
    for (int r = x.length - 1; r >= 0; r--) {
      x[r] /= lower.get(r, r).re();
      for (int c = 0; c < r; c++) {
        x[c] -= lower.get(r, c).re() * x[r];
      }
    }
    return new Step(
        ComplexVector.of(
            free + 1, k -> k < free ? new Complex(x[2 * k], x[2 * k + 1]) : Complex.ZERO),
        x[2 * free],
        u.inner(u).re());
  }

  /** Returns L⁻¹·b. */
  private static ComplexVector forwards(ComplexMatrix lower, ComplexVector right) {
    double[] x = right.mapToDouble(Complex::re);
    for (int r = 0; r < x.length; r++) {
      for (int c = 0; c < r; c++) {
        x[r] -= lower.get(r, c).re() * x[c];
      }
      x[r] /= lower.get(r, r).re();
    }
    return ComplexVector.real(x);
  }

  private ComplexMatrix hessian(double shift) {
    int size = extra.rows();
    return ComplexMatrix.of(
        size,
        size,
        (r, c) -> {
          if (Math.max(r, c) == size - 1) {
            return Complex.real(extra.get(r, c).re());
          }
          // A complex entry a + jb acts on the parts of z as [[a, −b], [b, a]].
          Complex entry = hermitian.get(r / 2, c / 2);
          double part = r % 2 == c % 2 ? entry.re() : (r % 2 - c % 2) * entry.im();
          return Complex.real(extra.get(r, c).re() + 2 * (r == c ? part - shift : part));
        });
  }
}
