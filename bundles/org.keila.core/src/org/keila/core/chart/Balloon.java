package org.keila.core.chart;

import java.util.List;
import org.keila.core.array.Position;

/**
 * A beam in three dimensions, whose radius and colour are its level, with the array under it.
 *
 * @param z its lower end is the level of radius 0, and its upper end that of radius 1
 * @param levels a row for each θ from 0° to 180°, and a column for each φ from 0° to a step short
 *     of 360°; NaN where there is no data
 * @param elements their places, if they are known
 * @param front the unit vector that points from the array to its beam's side
 * @since 0.2.0
 */
public record Balloon(
    String title, Axis z, HeatMap.Cells levels, List<Position> elements, Position front)
    implements Gallery.Coloured {
  public Balloon {
    elements = List.copyOf(elements);
  }

  public double thetaDegrees(int row) {
    return 180.0 * row / (levels.rows() - 1);
  }

  public double phiDegrees(int column) {
    return 360.0 * column / levels.columns();
  }

  @Override
  public Balloon with(String otherTitle, Axis otherZ) {
    return new Balloon(otherTitle, otherZ, levels, elements, front);
  }
}
