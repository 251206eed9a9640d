package org.keila.core.internal.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;

/** The symmetric tensor Σ w·p·pᵀ of some vectors, by its rows. */
public record SecondMoments(Position x, Position y, Position z) {
  /** Jacobi's method converges quadratically, so this many sweeps reach the rounding error. */
  private static final int SWEEPS = 8;

  public static SecondMoments of(List<Position> vectors, IntToDoubleFunction weight) {
    Position x = Position.ORIGIN;
    Position y = Position.ORIGIN;
    Position z = Position.ORIGIN;
    for (int n = 0; n < vectors.size(); n++) {
      Position weighted = vectors.get(n).times(weight.applyAsDouble(n));
      x = x.plus(weighted.times(vectors.get(n).x()));
      y = y.plus(weighted.times(vectors.get(n).y()));
      z = z.plus(weighted.times(vectors.get(n).z()));
    }
    return new SecondMoments(x, y, z);
  }

  /** Returns aᵀ·M·b. */
  public double between(Position a, Position b) {
    return a.dot(new Position(x.dot(b), y.dot(b), z.dot(b)));
  }

  /** Returns a frame turned about its z, so that the moment across z is greatest along its x. */
  public Frame aligned(Frame frame) {
    return Frame.about(frame.z(), toGreatestDegrees(frame)).turn(frame);
  }

  private double toGreatestDegrees(Frame frame) {
    return Math.toDegrees(
            Math.atan2(
                2 * between(frame.x(), frame.y()),
                between(frame.x(), frame.x()) - between(frame.y(), frame.y())))
        / 2;
  }

  /** Returns the principal axes, by falling moment. */
  Frame axes() {
    Frame frame = Frame.STANDARD;
    double rounding = 1e-12 * (x.x() + y.y() + z.z());
    for (int step = 0; step < 3 * SWEEPS; step++) {
      // A turn of over 45° would exchange the axes, and the cycle could then miss a pair.
      double degrees = Math.IEEEremainder(toGreatestDegrees(frame), 90);
      Frame turned =
          Math.abs(between(frame.x(), frame.y())) > rounding
              ? Frame.about(frame.z(), degrees).turn(frame)
              : frame;
      frame = new Frame(turned.y(), turned.z(), turned.x());
    }
    List<Position> sorted =
        Stream.of(frame.x(), frame.y(), frame.z())
            .sorted(
                Comparator.comparingDouble(
                    axis -> -Math.rint(between(axis, axis) / (1e3 * rounding))))
            .toList();
    return new Frame(sorted.get(0), sorted.get(1), sorted.get(0).cross(sorted.get(1)));
  }
}
