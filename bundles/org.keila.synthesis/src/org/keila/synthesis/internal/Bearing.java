package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Numbers;

/** A direction as users write it: a cut angle, or θ/φ. */
public record Bearing(double thetaDegrees, OptionalDouble phiDegrees) {
  public static final InputType<List<Bearing>> LIST =
      InputType.text("ANGLE", Bearing::parse).list();

  /** Returns the θ, from 0 to 180, and the φ of a vector. */
  public static Bearing of(Position direction) {
    return new Bearing(direction.thetaDegrees(), OptionalDouble.of(direction.phiDegrees()));
  }

  private static Bearing parse(String text) {
    String[] angles = text.split("/", 2);
    return new Bearing(
        Numbers.parseDegrees(angles[0]),
        angles.length == 2
            ? OptionalDouble.of(Numbers.parseDegrees(angles[1]))
            : OptionalDouble.empty());
  }

  /**
   * Returns bearings as directions of the same kind as a given one, in whose plane lie those
   * without an azimuth.
   */
  public static Directions like(Directions kind, List<Bearing> bearings) {
    double[] theta = bearings.stream().mapToDouble(Bearing::thetaDegrees).toArray();
    double[] phi = bearings.stream().mapToDouble(b -> b.phiDegrees.orElse(kind.phi(0))).toArray();
    if (kind.isSphere()) {
      return Directions.sphere(theta, phi);
    }
    if (Arrays.stream(phi).anyMatch(angle -> angle != 0)) {
      throw new InputException(
          "The patterns are a single cut, so a direction cannot have an azimuth φ.",
          "Give the signed cut angle alone.");
    }
    return Directions.cut(theta);
  }

  /** Returns signed angles at one azimuth, as directions of the same kind as the given ones. */
  public static Directions inPlane(Directions kind, double phiDegrees, double... degrees) {
    return kind.isSphere()
        ? Directions.grid(degrees, new double[] {phiDegrees})
        : Directions.cut(degrees);
  }

  /** Throws {@link InputException} if the data does not cover one of the wanted directions. */
  public static void requireWithin(Directions wanted, Directions data) {
    if (wanted.within(data).map(Directions::size).orElse(0) < wanted.size()) {
      int missing =
          IntStream.range(0, wanted.size())
              .filter(i -> wanted.select(i).within(data).isEmpty())
              .findFirst()
              .orElseThrow();
      throw new InputException(
          "The patterns hold no data at " + describe(wanted, missing) + ".",
          "Choose among their " + data + ".");
    }
  }

  /** Returns text such as "30°" or "θ 30°, φ 45°". */
  public static String describe(Directions directions, int index) {
    String theta = Numbers.significant(directions.theta(index), 5) + "°";
    return directions.isSphere()
        ? "θ " + theta + ", φ " + Numbers.significant(directions.phi(index), 5) + "°"
        : theta;
  }

  /** Returns the signed angle of a unit vector in the cut at an azimuth, in degrees. */
  public static double cutAngle(Position direction, double phiDegrees) {
    return Math.toDegrees(
        Math.atan2(direction.dot(Position.towards(90, phiDegrees)), direction.z()));
  }
}
