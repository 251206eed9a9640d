package org.keila.core.array;

import org.keila.core.units.Numbers;

/**
 * A circle of directions with a signed angle along it: a plane through the origin, or a cone about
 * z. The direction at the angle α is offset + zero·cos α + quarter·sin α.
 *
 * @since 0.2.0
 */
public record Cut(Position zero, Position quarter, Position offset) {
  /** A direction this close to the circle, in radians, lies on it. */
  private static final double ON = 2e-6;

  /** Returns the plane through z at an azimuth, whose angle is θ, and −θ on the other side. */
  public static Cut meridian(double phiDegrees) {
    double phi = Math.toRadians(phiDegrees);
    return new Cut(
        Frame.STANDARD.z(), new Position(Math.cos(phi), Math.sin(phi), 0), Position.ORIGIN);
  }

  /** Returns the directions of one θ, whose angle is φ. The horizon is at 90°. */
  public static Cut azimuth(double thetaDegrees) {
    Position first = Position.towards(thetaDegrees, 0);
    return new Cut(
        new Position(first.x(), 0, 0),
        new Position(0, first.x(), 0),
        new Position(0, 0, thetaDegrees == 90 ? 0 : first.z()));
  }

  /** Returns the plane whose angle is 0 at one unit vector, and rises towards another. */
  public static Cut through(Position zero, Position towards) {
    Frame frame = Frame.facing(zero, towards);
    return new Cut(zero, frame.x(), Position.ORIGIN);
  }

  /** Returns the unit vector at an angle. */
  public Position at(double degrees) {
    double radians = Math.toRadians(degrees);
    return offset.plus(zero.times(Math.cos(radians))).plus(quarter.times(Math.sin(radians)));
  }

  /** Returns the angle, from −180 to 180, at which the circle is nearest to a direction. */
  public double angleOf(Position direction) {
    return Math.rint(1e9 * Math.toDegrees(Math.atan2(direction.dot(quarter), direction.dot(zero))))
            / 1e9
        + 0.0;
  }

  public boolean holds(Position direction) {
    return at(angleOf(direction)).minus(direction).length() < ON;
  }

  /** Returns the unit vector that the circle turns about, anticlockwise. */
  public Position axis() {
    return zero.cross(quarter).unit();
  }

  /** Tells whether the angle is θ. */
  public boolean isMeridian() {
    return zero.z() > 1 - 1e-12;
  }

  /** Tells whether the angle is φ. */
  public boolean isAzimuth() {
    return zero.unit().x() > 1 - 1e-12 && quarter.unit().y() > 1 - 1e-12;
  }

  /** Returns the azimuth of a {@linkplain #isMeridian meridian}. */
  public double phiDegrees() {
    return azimuth(90).angleOf(quarter);
  }

  /** Returns words such as "in the plane φ = 45°" or "in azimuth at θ = 90°". */
  public String describe() {
    if (isMeridian()) {
      return "in the plane φ = " + Numbers.significant(phiDegrees(), 5) + "°";
    }
    return isAzimuth()
        ? "in azimuth at θ = " + Numbers.significant(at(0).thetaDegrees(), 5) + "°"
        : "in the plane from " + Direction.of(zero) + " to " + Direction.of(quarter);
  }
}
