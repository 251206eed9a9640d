package org.keila.simulation.internal.wire;

import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.simulation.internal.MomentMatrix;

/**
 * A straight wire in equal segments. A sinusoidal function peaks at each inner node and, on a
 * grounded wire, at the first too.
 *
 * @param along the unit vector of positive current
 */
record Wire(
    Position start, Position along, double length, double radius, int segments, boolean grounded) {
  /** How many gaps make up a half-wave dipole. */
  private static final double GAPS = 9;

  double step() {
    return length / segments;
  }

  Position at(double distance) {
    return start.plus(along.times(distance));
  }

  Position end() {
    return at(length);
  }

  int firstNode() {
    return grounded ? 0 : 1;
  }

  int functions() {
    return segments - firstNode();
  }

  /** Returns the mirror image in a ground plane. It carries the opposite current. */
  Wire image(double groundZ) {
    return new Wire(
        new Position(start.x(), start.y(), 2 * groundZ - start.z()),
        new Position(along.x(), along.y(), -along.z()),
        length,
        radius,
        segments,
        grounded);
  }

  double distanceTo(Wire other) {
    return MomentMatrix.distance(start, end(), other.start, other.end());
  }

  /**
   * Returns the width of the gap across which the source's field is even. It does not shrink with
   * the segments, so that S converges.
   */
  double gap(double k) {
    return Math.min(grounded ? 2 * length : length, Math.PI / k) / GAPS / (grounded ? 2 : 1);
  }

  /**
   * Returns the mean of each function over the gap, which gives both the source's voltage and the
   * port's current.
   */
  double[] feed(double k) {
    double from = grounded ? 0 : (length - gap(k)) / 2;
    double to = from + gap(k);
    return IntStream.range(firstNode(), segments)
        .mapToDouble(
            node -> (integral(to - node * step(), k) - integral(from - node * step(), k)) / gap(k))
        .toArray();
  }

  /** Integrates a function from its peak. */
  private double integral(double to, double k) {
    return Math.signum(to)
        * (Math.cos(k * Math.max(0, step() - Math.abs(to))) - Math.cos(k * step()))
        / (k * Math.sin(k * step()));
  }
}
