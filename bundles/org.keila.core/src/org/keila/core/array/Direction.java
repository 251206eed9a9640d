package org.keila.core.array;

import java.util.OptionalDouble;
import org.keila.core.units.Numbers;

/**
 * A direction as users write it: θ/φ, or a single angle in a plane that the array decides.
 *
 * @since 0.2.0
 */
public record Direction(double degrees, OptionalDouble phiDegrees) {
  /** Returns the θ, from 0 to 180, and the φ of a vector. A pole has φ = 0. */
  public static Direction of(Position vector) {
    boolean pole = Math.hypot(vector.x(), vector.y()) < 1e-6 * Math.abs(vector.z());
    return new Direction(vector.thetaDegrees(), OptionalDouble.of(pole ? 0 : vector.phiDegrees()));
  }

  /** Reads {@code 20} or {@code 20/45}. */
  public static Direction parse(String text) {
    String[] angles = text.split("/", 2);
    return new Direction(
        Numbers.parseDegrees(angles[0]),
        angles.length == 2
            ? OptionalDouble.of(Numbers.parseDegrees(angles[1]))
            : OptionalDouble.empty());
  }

  /** Returns the unit vector, with a single angle taken along a cut. */
  public Position in(Cut plane) {
    return phiDegrees.isPresent()
        ? Position.towards(degrees, phiDegrees.getAsDouble())
        : plane.at(degrees);
  }

  /** Returns text such as "30°" or "θ 30°, φ 45°". */
  @Override
  public String toString() {
    return phiDegrees.isPresent()
        ? "θ " + rounded(degrees) + ", φ " + rounded(phiDegrees.getAsDouble())
        : rounded(degrees);
  }

  private static String rounded(double angle) {
    return Numbers.significant(Math.rint(10 * angle) / 10 + 0.0, 5) + "°";
  }
}
