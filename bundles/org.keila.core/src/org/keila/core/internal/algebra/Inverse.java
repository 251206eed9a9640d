package org.keila.core.internal.algebra;

import org.keila.core.InputException;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.SingularMatrixException;

/** The inverse of a matrix that comes from the user's data, and so may have none. */
public final class Inverse {
  /** Beyond this condition number the inverse is rounding error. */
  private static final double SINGULAR = 1e12;

  private Inverse() {}

  /** Returns A⁻¹, or throws an {@link InputException} whose message begins with the name. */
  public static ComplexMatrix of(ComplexMatrix matrix, String name) {
    try {
      ComplexMatrix inverse = matrix.inverse();
      if (inverse.norm() * matrix.norm() < SINGULAR) {
        return inverse;
      }
    } catch (SingularMatrixException e) {
      throw singular(name);
    }
    throw singular(name);
  }

  private static InputException singular(String name) {
    return new InputException(
        name + " is singular, so it gives no correction.",
        "Look for a repeated, empty or fully reflecting port, or use least-squares.");
  }
}
