package org.keila.core.internal.beam;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.geometry.ArrayShape;
import org.keila.core.internal.geometry.Circle;
import org.keila.core.pattern.ArrayManifold;

/**
 * Which way an array faces, from its shape and from where its elements radiate.
 *
 * @param frame z is the front or, if there is none, the broadside or the axis of a ring
 * @param scan the plane in which a single angle lies
 * @param boresight where the beam is expected unless it is steered
 * @param mirror the normal of a plane in which the array radiates its own mirror image
 * @param row the axis of a row, about which its beam is a fan
 * @param hasAxis whether the x of the frame is the array's own, and not just the nearest to that of
 *     the data
 */
public record Facing(
    Sides sides,
    Frame frame,
    Cut scan,
    Position boresight,
    Optional<Position> mirror,
    Optional<Position> row,
    boolean hasAxis) {
  /** Where sidelobes count. */
  public enum Sides {
    /** Before the array. */
    FRONT,
    /** On the side of the beam, since the other side is its mirror image. */
    EITHER,
    /** Everywhere. */
    ALL_ROUND
  }

  /**
   * The mean direction of the power is 0.5 for a half-space, and at least this if there is a front.
   */
  private static final double ONE_SIDED = 0.1;

  /** Elements are weak in a direction that gets under this fraction of the power of another. */
  private static final double WEAK = 0.25;

  /** Elements squint, so a front within 15° of a coordinate axis is that axis. */
  private static final double SQUINT = Math.cos(Math.toRadians(15));

  /** Fewer places than this lie on a circle by chance, as the corners of any rectangle do. */
  public static final int LEAST_RING = 5;

  /** Finds how an array of known patterns faces. */
  public static Facing of(Optional<ArrayShape> shape, ArrayManifold array) {
    Radiation radiation = new Radiation(array);
    Optional<Cut> only = array.directions().onlyCut();
    Facing facing =
        shape
            .filter(known -> known.dimensions() > 0)
            .map(known -> of(known, radiation.mean(), radiation::along))
            .orElseGet(() -> unplaced(radiation.mean(), only));
    return only.map(facing::confinedTo).orElse(facing);
  }

  /** Finds how an array faces from its positions alone, or takes it for a row along x. */
  public static Facing of(Optional<Positions> positions, Optional<ArrayShape> shape) {
    Position mean =
        positions
            .filter(Positions::isOriented)
            .map(
                all ->
                    Positions.of(all.size(), n -> all.mounting(n).frame().z()).centre().times(0.5))
            .orElse(Position.ORIGIN);
    return shape
        .filter(known -> known.dimensions() > 0)
        .map(known -> of(known, mean, line -> 1))
        .orElseGet(() -> flat(Sides.EITHER, Frame.STANDARD, false));
  }

  /**
   * Tells whether the array looks all round an axis, so that its polarisations are θ̂ and φ̂ about
   * it.
   */
  public boolean isRing() {
    return sides == Sides.ALL_ROUND && Math.abs(scan.axis().dot(frame.z())) > 0.999;
  }

  private static Facing of(ArrayShape shape, Position mean, ToDoubleFunction<Position> power) {
    Frame axes = shape.axes();
    if (shape.isRow()) {
      return row(axes, mean.across(axes.x()), power);
    }
    Position normal = shape.circle().map(Circle::axis).orElse(axes.z());
    Frame plane = Frame.facing(normal, axes.x());
    double rim = Math.max(power.applyAsDouble(plane.x()), power.applyAsDouble(plane.y()));
    boolean broadside = power.applyAsDouble(normal) >= WEAK * rim;
    boolean round = shape.circle().isPresent() && shape.places().size() >= LEAST_RING;
    if (round ? rim >= WEAK * power.applyAsDouble(normal) : shape.dimensions() == 2 && !broadside) {
      return edgeOn(shape, normal, mean, broadside);
    }
    return facingOut(shape, normal, mean);
  }

  private static Facing facingOut(ArrayShape shape, Position normal, Position mean) {
    Position along = shape.gridded() ? shape.axes().x() : Frame.STANDARD.x();
    if (shape.dimensions() == 2 && Math.abs(mean.dot(normal)) > ONE_SIDED) {
      // Scattered places give a plane that is only roughly square to the way the elements face.
      Position front = normal.times(Math.signum(mean.dot(normal)));
      Position axis = ArrayShape.nearestAxis(mean);
      boolean rough =
          !shape.gridded() && axis.dot(mean) > front.dot(mean) && axis.dot(mean.unit()) > SQUINT;
      return flat(Sides.FRONT, Frame.facing(rough ? axis : front, along), shape.gridded());
    }
    if (mean.length() > ONE_SIDED) {
      Facing front = flat(Sides.FRONT, Frame.facing(snapped(mean), along), false);
      return new Facing(
          front.sides,
          front.frame,
          front.scan,
          front.boresight,
          shape.dimensions() == 2 ? Optional.of(normal) : Optional.empty(),
          Optional.empty(),
          false);
    }
    return shape.dimensions() == 2
        ? flat(Sides.EITHER, Frame.facing(normal, along), shape.gridded())
        : flat(Sides.ALL_ROUND, Frame.STANDARD, false);
  }

  private static Facing row(Frame axes, Position mean, ToDoubleFunction<Position> power) {
    boolean oneSided = mean.length() > ONE_SIDED;
    Position front = axes.z();
    if (oneSided) {
      front = snapped(mean).across(axes.x()).unit();
    } else if (power.applyAsDouble(axes.z()) < WEAK * power.applyAsDouble(axes.y())) {
      front = ArrayShape.upwards(axes.y());
    }
    Frame frame = Frame.facing(front, axes.x());
    return new Facing(
        oneSided ? Sides.FRONT : Sides.EITHER,
        frame,
        Cut.through(front, axes.x()),
        front,
        Optional.empty(),
        Optional.of(axes.x()),
        true);
  }

  /** A ring, an arc or any array that radiates along its own plane, and scans in that. */
  private static Facing edgeOn(
      ArrayShape shape, Position normal, Position mean, boolean broadside) {
    Position forwards = mean.across(normal);
    boolean oneSided = forwards.length() > 2 * ONE_SIDED;
    Optional<Position> middle =
        shape
            .circle()
            .flatMap(Circle::middle)
            .filter(any -> shape.places().size() >= LEAST_RING || oneSided);
    Optional<Position> front =
        oneSided
            ? middle
                .filter(towards -> towards.dot(forwards.unit()) > SQUINT)
                .or(() -> Optional.of(snapped(forwards).across(normal).unit()))
            : middle;
    boolean level = Math.abs(normal.z()) > 0.999;
    Position zero =
        front.orElse((level ? Frame.STANDARD.x() : Frame.STANDARD.z()).across(normal).unit());
    Cut scan =
        Cut.through(zero, level ? normal.cross(zero) : ArrayShape.forwards(normal.cross(zero)));
    return new Facing(
        oneSided ? Sides.FRONT : Sides.ALL_ROUND,
        oneSided ? Frame.facing(zero, scan.quarter()) : Frame.facing(normal, zero),
        scan,
        broadside && front.isEmpty() && level ? normal : zero,
        shape.dimensions() == 2 && Math.abs(mean.dot(normal)) < ONE_SIDED
            ? Optional.of(normal)
            : Optional.empty(),
        Optional.empty(),
        oneSided);
  }

  /** Without positions, a plane through z is taken to be that of a row across z. */
  private static Facing unplaced(Position mean, Optional<Cut> only) {
    boolean meridian = only.filter(Cut::isMeridian).isPresent();
    Position front =
        meridian
            ? new Position(0, 0, mean.z())
            : only.isPresent() ? mean.across(Frame.STANDARD.z()) : mean;
    if (front.length() > ONE_SIDED) {
      return flat(Sides.FRONT, Frame.facing(snapped(front), Frame.STANDARD.x()), true);
    }
    return flat(
        only.isPresent() && !meridian ? Sides.ALL_ROUND : Sides.EITHER, Frame.STANDARD, true);
  }

  private static Facing flat(Sides sides, Frame frame, boolean hasAxis) {
    return new Facing(
        sides,
        frame,
        Cut.through(frame.z(), frame.x()),
        frame.z(),
        Optional.empty(),
        Optional.empty(),
        hasAxis);
  }

  /** Data on one cut can be scanned only along that, by its own angle. */
  private Facing confinedTo(Cut cut) {
    boolean seen = sides == Sides.FRONT || cut.holds(boresight);
    return new Facing(
        sides, frame, cut, cut.at(seen ? cut.angleOf(boresight) : 0), mirror, row, hasAxis);
  }

  private static Position snapped(Position direction) {
    Position axis = ArrayShape.nearestAxis(direction);
    return axis.dot(direction.unit()) > SQUINT ? axis : direction.unit();
  }
}
