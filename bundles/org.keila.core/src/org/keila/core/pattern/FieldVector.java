package org.keila.core.pattern;

import org.keila.numerics.Complex;

/** The components Eθ and Eφ of a far field in one direction. */
public record FieldVector(Complex theta, Complex phi) {
  public FieldVector times(Complex factor) {
    return new FieldVector(theta.times(factor), phi.times(factor));
  }

  public double power() {
    return theta.absSquared() + phi.absSquared();
  }

  /** Returns the major over the minor axis of the ellipse: 1 if circular, infinite if linear. */
  public double axialRatio() {
    double right = Polarisation.RIGHT_HAND.of(this, 0).abs();
    double left = Polarisation.LEFT_HAND.of(this, 0).abs();
    return (right + left) / Math.abs(right - left);
  }
}
