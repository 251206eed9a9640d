package org.keila.synthesis;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;

/** The highest level that a pattern may have in each direction, in dB against its beam. */
@FunctionalInterface
public interface Mask {
  /** The limit of a direction that is left free. */
  double FREE = Double.POSITIVE_INFINITY;

  Mask NONE = direction -> FREE;

  /** Returns the limit towards a unit vector, or {@link #FREE}. */
  double limitDb(Position direction);

  /** Limits a range of the signed angle in the cut at an azimuth. */
  static Mask onCut(Sector angles, double phiDegrees, double limitDb) {
    return direction ->
        angles.contains(Cut.meridian(phiDegrees).angleOf(direction)) ? limitDb : FREE;
  }

  /** Limits a range of θ within a range of φ. The direction (−θ, φ) is (θ, φ + 180°). */
  static Mask onSphere(Sector theta, Sector phi, double limitDb) {
    return direction -> {
      double polar = direction.thetaDegrees();
      double azimuth = direction.phiDegrees();
      return (theta.contains(polar) && phi.contains(azimuth))
              || (theta.contains(-polar) && phi.contains(azimuth + 180))
          ? limitDb
          : FREE;
    };
  }

  /** Leaves free a cone of the given full width about a unit vector: the main lobe. */
  default Mask exceptCone(Position beam, double widthDegrees) {
    double edge = Math.cos(Math.toRadians(widthDegrees / 2));
    return direction -> direction.dot(beam) > edge + 1e-15 ? FREE : limitDb(direction);
  }

  /**
   * Leaves free the fan beam of a row: all within half the width of the beam's angle to its axis.
   */
  default Mask exceptFan(Position beam, Position axis, double widthDegrees) {
    ToDoubleFunction<Position> angle =
        direction -> Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, direction.dot(axis)))));
    return direction ->
        Math.abs(angle.applyAsDouble(direction) - angle.applyAsDouble(beam))
                < widthDegrees / 2 - 1e-9
            ? FREE
            : limitDb(direction);
  }

  /** Returns the lower of the two limits in each direction. */
  default Mask and(Mask other) {
    return direction -> Math.min(limitDb(direction), other.limitDb(direction));
  }

  /** Returns the limit in each of some directions. */
  default double[] limitsDb(Directions directions) {
    return directions.unitVectors().stream().mapToDouble(this::limitDb).toArray();
  }

  /**
   * Returns how far a pattern rises above the mask at worst, in dB: negative if it stays under it.
   *
   * @param beamPower the |E|² that the limits are set against
   */
  default double excessDb(Pattern pattern, double beamPower) {
    double[] limits = limitsDb(pattern.directions());
    return IntStream.range(0, limits.length)
        .mapToDouble(i -> Decibels.ofPower(pattern.power(i) / beamPower) - limits[i])
        .max()
        .orElseThrow();
  }
}
