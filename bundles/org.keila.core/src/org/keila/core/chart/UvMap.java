package org.keila.core.chart;

import java.util.Optional;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;

/**
 * Levels over a half-space, against the direction cosines u and v.
 *
 * @param frame u lies along its x and v along its y, and the half-space is that of its z
 * @param beam the unit vector towards the beam
 * @since 0.2.0
 */
public record UvMap(HeatMap map, Frame frame, Position beam) implements Gallery.Coloured {
  /** Returns the unit vector at u and v, unless they lie outside the visible circle. */
  public static Optional<Position> direction(Frame frame, double u, double v) {
    double rest = 1 - u * u - v * v;
    return rest < 0
        ? Optional.empty()
        : Optional.of(frame.turn(new Position(u, v, Math.sqrt(rest))));
  }

  @Override
  public String title() {
    return map.title();
  }

  @Override
  public Axis z() {
    return map.z();
  }

  @Override
  public UvMap with(String otherTitle, Axis otherZ) {
    return new UvMap(
        new HeatMap(
            map.id(),
            otherTitle,
            map.layout(),
            map.x(),
            map.y(),
            otherZ,
            map.cells(),
            map.overlays()),
        frame,
        beam);
  }
}
