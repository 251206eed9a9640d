package org.keila.charts.internal.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.chart.Balloon;

/** The surface of a {@link Balloon}: a point and a normal for each of its directions. */
final class Surface {
  private final Balloon balloon;
  private final int rows;
  private final int columns;
  private final float[] points;
  private final float[] normals;
  private final float[] radii;

  Surface(Balloon balloon) {
    this.balloon = balloon;
    rows = balloon.levels().rows();
    columns = balloon.levels().columns();
    radii = new float[rows * columns];
    points = new float[3 * radii.length];
    normals = new float[points.length];
    Span range = new Span(balloon.z().min(), balloon.z().max());
    List<Position> around =
        IntStream.range(0, columns)
            .mapToObj(column -> Position.towards(90, balloon.phiDegrees(column)))
            .toList();
    for (int row = 0; row < rows; row++) {
      Position ring = Position.towards(balloon.thetaDegrees(row), 0);
      for (int column = 0; column < columns; column++) {
        int node = row * columns + column;
        radii[node] =
            (float) Math.max(0, Math.min(1, range.shareOf(balloon.levels().get(row, column))));
        put(
            points,
            node,
            new Position(
                    ring.x() * around.get(column).x(), ring.x() * around.get(column).y(), ring.z())
                .times(radii[node]));
      }
    }
    for (int node = 0; node < radii.length; node++) {
      int first = node - node % columns;
      Position normal =
          near(node, node + columns)
              .minus(near(node, node - columns))
              .cross(
                  near(node, first + (node + 1) % columns)
                      .minus(near(node, first + (node + columns - 1) % columns)));
      put(normals, node, normal.length() > 1e-12 ? normal.unit() : new Position(0, 0, 1));
    }
  }

  private static void put(float[] vectors, int node, Position vector) {
    vectors[3 * node] = (float) vector.x();
    vectors[3 * node + 1] = (float) vector.y();
    vectors[3 * node + 2] = (float) vector.z();
  }

  private Position near(int node, int other) {
    return point(other >= 0 && other < radii.length && !Float.isNaN(radii[other]) ? other : node);
  }

  Balloon balloon() {
    return balloon;
  }

  int size() {
    return radii.length;
  }

  /** Returns a point, whose parts are NaN where there is no data. */
  Position point(int node) {
    return new Position(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
  }

  /** Returns how far the surface reaches along a unit vector. */
  double reach(Position direction) {
    return IntStream.range(0, size())
        .mapToDouble(node -> point(node).dot(direction))
        .filter(along -> along > 0)
        .max()
        .orElse(0);
  }

  /**
   * Draws the surface.
   *
   * @param right takes a point to the pixels by which it lies to the right of the origin; {@code
   *     down} and {@code towards} likewise
   */
  void paint(
      Raster raster, double column, double row, Position right, Position down, Position towards) {
    Position light =
        towards.unit().minus(down.unit().times(0.5)).minus(right.unit().times(0.3)).unit();
    float[] corners = new float[Raster.PARTS * radii.length];
    for (int node = 0; node < radii.length; node++) {
      int at = Raster.PARTS * node;
      corners[at] = (float) (column + along(points, node, right));
      corners[at + 1] = (float) (row + along(points, node, down));
      corners[at + 2] = (float) along(points, node, towards);
      corners[at + 3] = radii[node];
      corners[at + 4] = (float) (0.62 + 0.38 * Math.abs(along(normals, node, light)));
    }
    for (int node = 0; node < radii.length - columns; node++) {
      int next = node % columns == columns - 1 ? node + 1 - columns : node + 1;
      raster.fill(
          corners, Raster.PARTS * node, Raster.PARTS * next, Raster.PARTS * (node + columns));
      raster.fill(
          corners,
          Raster.PARTS * next,
          Raster.PARTS * (next + columns),
          Raster.PARTS * (node + columns));
    }
  }

  private static double along(float[] vectors, int node, Position axis) {
    return vectors[3 * node] * axis.x()
        + vectors[3 * node + 1] * axis.y()
        + vectors[3 * node + 2] * axis.z();
  }
}
