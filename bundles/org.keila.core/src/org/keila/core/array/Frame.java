package org.keila.core.array;

import java.util.function.UnaryOperator;

/**
 * Three orthogonal unit vectors: the own axes of an element or of an array, whose boresight is z. A
 * frame is also the turn that takes the standard axes to its own. A left-handed one mirrors.
 *
 * @since 0.2.0
 */
public record Frame(Position x, Position y, Position z) {
  public static final Frame STANDARD =
      new Frame(new Position(1, 0, 0), new Position(0, 1, 0), new Position(0, 0, 1));

  /** Rolls about z, from x towards y, and then tilts z towards an azimuth by the shortest way. */
  public static Frame of(double tiltDegrees, double azimuthDegrees, double rollDegrees) {
    return about(Position.alongPhi(azimuthDegrees), tiltDegrees)
        .turn(about(STANDARD.z, rollDegrees));
  }

  /** Returns the right-handed turn about a unit vector. */
  public static Frame about(Position axis, double degrees) {
    if (degrees == 0) {
      return STANDARD;
    }
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return STANDARD.map(v -> v.plus(v.across(axis).times(cos - 1)).plus(axis.cross(v).times(sin)));
  }

  /** Returns the mirror that is square to a unit vector. */
  public static Frame mirror(Position normal) {
    return STANDARD.map(v -> v.minus(normal.times(2 * v.dot(normal))));
  }

  /** Returns the frame with this z, whose x is as near as it can be to a given direction. */
  public static Frame facing(Position z, Position nearX) {
    Position across = nearX.across(z);
    if (across.length() < 1e-6) {
      return of(z.thetaDegrees(), z.phiDegrees(), 0);
    }
    return new Frame(across.unit(), z.cross(across.unit()), z);
  }

  /** Returns the coordinates of a vector along these axes. */
  public Position own(Position vector) {
    return new Position(vector.dot(x), vector.dot(y), vector.dot(z));
  }

  /** Returns the vector that has the given coordinates along these axes. */
  public Position turn(Position own) {
    return x.times(own.x()).plus(y.times(own.y())).plus(z.times(own.z()));
  }

  /** Returns another frame after this turn. */
  public Frame turn(Frame other) {
    return other.map(this::turn);
  }

  /** Returns the turn that undoes this one. */
  public Frame inverse() {
    return STANDARD.map(this::own);
  }

  /** Tells whether the two differ by no more than rounding. */
  public boolean matches(Frame other) {
    return x.minus(other.x).length() + y.minus(other.y).length() + z.minus(other.z).length() < 1e-9;
  }

  private Frame map(UnaryOperator<Position> move) {
    return new Frame(move.apply(x), move.apply(y), move.apply(z));
  }
}
