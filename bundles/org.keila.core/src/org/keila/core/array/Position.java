package org.keila.core.array;

import org.keila.numerics.Complex;

/** A point in metres, or a direction when its length is 1. */
public record Position(double x, double y, double z) {
  public static final Position ORIGIN = new Position(0, 0, 0);

  /** Returns the unit vector towards θ, φ. */
  public static Position towards(double thetaDegrees, double phiDegrees) {
    Complex theta = Complex.phasor(Math.toRadians(thetaDegrees));
    Complex across = Complex.polar(theta.im(), Math.toRadians(phiDegrees));
    return new Position(across.re(), across.im(), theta.re());
  }

  /** Returns the unit vector θ̂ at θ, φ. */
  public static Position alongTheta(double thetaDegrees, double phiDegrees) {
    return towards(thetaDegrees + 90, phiDegrees);
  }

  /** Returns the unit vector φ̂ at φ. */
  public static Position alongPhi(double phiDegrees) {
    return towards(90, phiDegrees + 90);
  }

  public Position plus(Position other) {
    return new Position(x + other.x, y + other.y, z + other.z);
  }

  public Position minus(Position other) {
    return plus(other.times(-1));
  }

  public Position times(double factor) {
    return new Position(x * factor, y * factor, z * factor);
  }

  public double dot(Position other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the angle from the z axis, from 0 to 180. */
  public double thetaDegrees() {
    return Math.toDegrees(Math.atan2(Math.hypot(x, y), z));
  }

  /** Returns the azimuth from the x axis towards y, from −180 to 180. */
  public double phiDegrees() {
    return Math.toDegrees(Math.atan2(y, x));
  }

  /**
   * Returns the vector product.
   *
   * @since 0.2.0
   */
  public Position cross(Position other) {
    return new Position(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /**
   * Returns the direction of this vector, which must not be zero.
   *
   * @since 0.2.0
   */
  public Position unit() {
    return times(1 / length());
  }

  /**
   * Returns the part of this vector that is square to a unit vector.
   *
   * @since 0.2.0
   */
  public Position across(Position axis) {
    return minus(axis.times(dot(axis)));
  }

  /**
   * Returns the angle to another vector, from 0 to 180.
   *
   * @since 0.2.0
   */
  public double degreesTo(Position other) {
    return Math.toDegrees(Math.atan2(cross(other).length(), dot(other)));
  }
}
