package org.keila.core.internal.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;

/**
 * The circle that a ring or an arc lies on, or that a cylinder shows along its axis.
 *
 * @param middle the direction from the centre to the middle of an arc; empty for a whole ring
 */
public record Circle(
    Position centre, Position axis, double radiusMetres, Optional<Position> middle) {
  /** Places may lie off the circle by this fraction of their spacing. */
  private static final double OFF = 0.05;

  /** An arc that subtends less than this many radians is straight. */
  private static final double STRAIGHT = 0.05;

  /** A gap this many times as wide as any other opens a ring into an arc. */
  private static final double OPEN = 2.5;

  /** Fits the places as they are seen along an axis, if that shows three or more on a circle. */
  static Optional<Circle> fit(Positions places, Position axis) {
    Position mean = places.centre();
    Frame frame = Frame.facing(axis, Frame.STANDARD.x());
    Places seen = Places.of(places.map(point -> frame.own(point.minus(mean).across(axis))));
    Position origin = seen.points().centre();
    List<Position> points = seen.points().map(point -> point.minus(origin)).points();
    // About the mean, |p|² = 2·p·c + constant is linear in the centre c.
    double xx = sum(points, p -> p.x() * p.x());
    double xy = sum(points, p -> p.x() * p.y());
    double yy = sum(points, p -> p.y() * p.y());
    double xr = sum(points, p -> p.x() * p.dot(p)) / 2;
    double yr = sum(points, p -> p.y() * p.dot(p)) / 2;
    double determinant = xx * yy - xy * xy;
    if (points.size() < 3 || !(determinant > 1e-9 * (xx + yy) * (xx + yy))) {
      return Optional.empty();
    }
    Position centre = new Position(yy * xr - xy * yr, xx * yr - xy * xr, 0).times(1 / determinant);
    double radius = sum(points, p -> p.minus(centre).length()) / points.size();
    double spacing = seen.spacingMetres();
    if (spacing * points.size() < STRAIGHT * radius
        || points.stream()
            .anyMatch(p -> Math.abs(p.minus(centre).length() - radius) > OFF * spacing)) {
      return Optional.empty();
    }
    double[] angles =
        points.stream().mapToDouble(p -> p.minus(centre).phiDegrees()).sorted().toArray();
    return Optional.of(
        new Circle(
            mean.plus(frame.turn(origin.plus(centre))),
            axis,
            radius,
            middle(angles).map(frame::turn)));
  }

  private static Optional<Position> middle(double[] angles) {
    int count = angles.length;
    IntToDoubleFunction gap = n -> (angles[(n + 1) % count] - angles[n] + 360) % 360;
    List<Integer> widest =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> -gap.applyAsDouble(n)))
            .toList();
    double opening = gap.applyAsDouble(widest.get(0));
    return opening > 179 || opening > OPEN * gap.applyAsDouble(widest.get(1))
        ? Optional.of(Position.towards(90, angles[widest.get(0)] + opening / 2 + 180))
        : Optional.empty();
  }

  /** Returns the direction from the axis to a point. */
  public Position outwards(Position point) {
    return point.minus(centre).across(axis).unit();
  }

  /** Returns an arc rolled out along x, with its axis along y. A whole ring has no ends to part. */
  Optional<Positions> unrolled(Positions positions) {
    return middle.map(
        towards -> {
          Cut round = new Cut(towards, ArrayShape.forwards(axis.cross(towards)), Position.ORIGIN);
          return positions.map(
              point ->
                  new Position(
                      radiusMetres * Math.toRadians(round.angleOf(outwards(point))),
                      point.dot(axis),
                      0));
        });
  }

  private static double sum(List<Position> points, ToDoubleFunction<Position> term) {
    return points.stream().mapToDouble(term).sum();
  }
}
