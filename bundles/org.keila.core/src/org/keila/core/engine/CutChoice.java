package org.keila.core.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Position;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.units.Numbers;

/** The plane that a user asks for with {@code --cut}, which may depend on where the beam is. */
@FunctionalInterface
interface CutChoice {
  Input<CutChoice> INPUT =
      Input.of(
              "cut",
              InputType.text("PLANE", CutChoice::parse)
                  .suggesting(() -> List.of("0", "90", "azimuth")),
              "The plane of the charts and of one-plane figures: an azimuth φ; azimuth, or azimuth:θ, for a turn about z; or two directions, as in 90/0:45/90. Default: through the beam, along the array. For patterns that are one cut, it says which plane that is.")
          .withUnit("°")
          .advanced();

  /** Returns the cut, for a beam towards a unit vector. */
  Cut through(Position beam);

  /**
   * Returns the user's choice. A program may also give an azimuth as a ready value of {@link
   * FitInputs#CUT}.
   */
  static Optional<CutChoice> of(Run run) {
    Optional<?> given = run.find(INPUT);
    return given.map(
        value -> value instanceof Double phi ? beam -> Cut.meridian(phi) : (CutChoice) value);
  }

  private static CutChoice parse(String text) {
    String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
    if (parts[0].equals("azimuth")) {
      OptionalDouble theta =
          Stream.of(parts).skip(1).mapToDouble(Numbers::parseDegrees).findFirst();
      if (!(theta.orElse(90) > 0 && theta.orElse(90) < 180)) {
        throw new InputException(
            "There is no turn in azimuth at θ = " + parts[1] + ".", "Give a θ between 0 and 180.");
      }
      return beam -> theta.isPresent() ? Cut.azimuth(theta.getAsDouble()) : round(beam);
    }
    if (parts.length == 1) {
      Cut plane = Cut.meridian(Numbers.parseDegrees(parts[0]));
      return beam -> plane;
    }
    Position zero = Direction.parse(parts[0]).in(Cut.meridian(0));
    Position other = Direction.parse(parts[1]).in(Cut.meridian(0));
    if (zero.cross(other).length() < 1e-6) {
      throw new InputException(
          "The two directions of '" + text + "' lie on one line, so they give no plane.",
          "Give two such as 90/0:45/90.");
    }
    return beam -> Cut.through(zero, other);
  }

  /** The turn in azimuth through a beam, or the horizon if the beam is near a pole. */
  private static Cut round(Position beam) {
    return Cut.azimuth(Math.abs(beam.z()) > 0.99 ? 90 : Math.rint(beam.thetaDegrees() * 1e6) / 1e6);
  }

  /**
   * Returns the plane that shows a beam of an array best: that of its scan, or else one through the
   * beam.
   */
  static Cut natural(ArrayGeometry geometry, Position beam) {
    Cut scan = geometry.scanPlane();
    if (Math.abs(scan.axis().z()) > 0.999 && geometry.rowAxis().isEmpty()) {
      return Math.abs(beam.z()) > 0.99
          ? Cut.meridian(0)
          : scan.holds(beam) && !geometry.isRing() ? scan : round(beam);
    }
    if (beam.degreesTo(geometry.boresight()) < 1e-3 && scan.isMeridian()) {
      return alongArray(geometry);
    }
    return scan.holds(beam) ? scan : folded(Cut.through(scan.zero(), beam));
  }

  /** Returns the plane through z along a row, or along the longer of x and y. */
  static Cut alongArray(ArrayGeometry geometry) {
    Optional<Position> row = geometry.rowAxis().filter(axis -> Math.abs(axis.z()) < 0.999);
    boolean alongY =
        geometry
            .positions()
            .filter(at -> at.extent(Position::y) > 1.01 * at.extent(Position::x))
            .isPresent();
    return Cut.meridian(row.map(Position::phiDegrees).orElse(alongY ? 90.0 : 0.0));
  }

  /** A plane through z is named by its azimuth from 0° to under 180°. */
  static Cut folded(Cut cut) {
    return cut.isMeridian()
        ? Cut.meridian(cut.phiDegrees() - 180 * Math.floor(cut.phiDegrees() / 180))
        : cut;
  }
}
