package org.keila.core.internal.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;

/**
 * What positions show of an array, whatever its port order and however it is turned.
 *
 * @param axes x is along a row, along a grid, or else along the longest extent; z is square to a
 *     flat array
 * @param dimensions 0 for one place, 1 for a row, 2 for a flat array and 3 for any other
 * @param gridded whether the places fill a row or a rectangular grid
 */
public record ArrayShape(
    Places places, Frame axes, int dimensions, boolean gridded, Optional<Circle> circle) {
  /**
   * An extent under this fraction of the spacing is an error in the positions, and no dimension.
   */
  private static final double THIN = 0.3;

  public static ArrayShape of(Positions positions) {
    Places places = Places.of(positions);
    if (places.size() == 1) {
      return new ArrayShape(places, Frame.STANDARD, 0, false, Optional.empty());
    }
    Positions points = places.points();
    List<Position> principal = principalAxes(points);
    double thin = THIN * places.spacingMetres();
    int dimensions =
        (int) principal.stream().filter(axis -> points.extent(axis::dot) > thin).count();
    Position along = straightened(principal.get(0), axis -> width(points, axis));
    Position normal = upwards(straightened(principal.get(2), axis -> points.extent(axis::dot)));
    Optional<Lattice> grid = Lattice.find(positions, places).filter(Lattice::isFilled);
    Frame axes =
        dimensions == 1
            ? Frame.facing(broadside(along), along)
            : Frame.facing(normal, grid.map(lattice -> lattice.first().axis()).orElse(along));
    // Any two columns of a tilted grid would pass for a cylinder, so a flat array has only its own
    // plane.
    Stream<Position> views =
        dimensions < 3
            ? Stream.of(normal)
            : Stream.concat(Stream.of(Frame.STANDARD.z()), principal.stream());
    return new ArrayShape(
        places,
        axes,
        dimensions,
        grid.isPresent(),
        views.flatMap(axis -> Circle.fit(points, upwards(axis)).stream()).findFirst());
  }

  public boolean isRow() {
    return dimensions == 1;
  }

  /** Returns the unit vector along a line that points to rising x, or else y, or else z. */
  public static Position forwards(Position line) {
    return line.times(
        Math.copySign(1 / line.length(), line.x() + 1e-3 * line.y() + 1e-6 * line.z()));
  }

  /** Returns the unit vector along a line that points to rising z, or else x, or else y. */
  public static Position upwards(Position line) {
    return line.times(
        Math.copySign(1 / line.length(), line.z() + 1e-3 * line.x() + 1e-6 * line.y()));
  }

  /** Returns the coordinate axis that lies nearest to a vector, with the vector's sign. */
  public static Position nearestAxis(Position vector) {
    return Stream.of(Frame.STANDARD.z(), Frame.STANDARD.x(), Frame.STANDARD.y())
        .flatMap(axis -> Stream.of(axis, Position.ORIGIN.minus(axis)))
        .max(Comparator.comparingDouble(vector::dot))
        .orElseThrow();
  }

  /** The direction square to a row that is nearest to z, or to x for an upright row. */
  private static Position broadside(Position along) {
    return (Math.abs(along.z()) > 0.999 ? Frame.STANDARD.x() : Frame.STANDARD.z())
        .across(along)
        .unit();
  }

  /**
   * Surveyed positions scatter about a coordinate axis, which is taken if it fits nearly as well.
   */
  private static Position straightened(Position fitted, ToDoubleFunction<Position> misfit) {
    Position axis = nearestAxis(fitted);
    boolean fits =
        axis.dot(fitted) > 1 - 1e-12
            || (axis.dot(fitted) > 0.99
                && misfit.applyAsDouble(axis) <= 3 * misfit.applyAsDouble(fitted));
    return forwards(fits ? axis : fitted);
  }

  private static double width(Positions points, Position axis) {
    Position centre = points.centre();
    return points.points().stream()
        .mapToDouble(point -> point.minus(centre).across(axis).length())
        .max()
        .orElseThrow();
  }

  /** The eigenvectors of the second moments, by falling extent. */
  private static List<Position> principalAxes(Positions points) {
    Position centre = points.centre();
    Frame axes = SecondMoments.of(points.map(point -> point.minus(centre)).points(), n -> 1).axes();
    return List.of(axes.x(), axes.y(), axes.z());
  }
}
