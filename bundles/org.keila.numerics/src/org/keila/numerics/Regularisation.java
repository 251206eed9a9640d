package org.keila.numerics;

/**
 * A filter on singular values that steadies an ill-conditioned inverse.
 *
 * @param strength a share of the largest singular value, not negative
 */
public record Regularisation(Kind kind, double strength) {
  public static final Regularisation NONE = new Regularisation(Kind.TRUNCATED, 0);

  /** How 1/σ is replaced, with λ = strength·σ₁. */
  public enum Kind {
    /** By σ/(σ² + λ²). */
    TIKHONOV,
    /** By 0 where σ &lt; λ. */
    TRUNCATED
  }

  public Regularisation {
    if (!(strength >= 0)) {
      throw new IllegalArgumentException("Regularisation strength " + strength);
    }
  }

  double invert(double value, double largest) {
    double lambda = strength * largest;
    return switch (kind) {
      case TIKHONOV -> 1 / (value + lambda * (lambda / value));
      case TRUNCATED -> value < lambda ? 0 : 1 / value;
    };
  }
}
