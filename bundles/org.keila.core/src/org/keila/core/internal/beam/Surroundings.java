package org.keila.core.internal.beam;

import java.util.function.ToDoubleFunction;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;

/**
 * A pattern's power at a direction and at eight around it, which give its slope and its curvature.
 */
final class Surroundings {
  private final ToDoubleFunction<Position> power;
  private final Frame frame;
  private final double step;
  private final double[] powers = new double[9];

  /** Reads the power about the z of a frame, a step in radians away along its x and y. */
  Surroundings(ToDoubleFunction<Position> power, Frame frame, double step) {
    this.power = power;
    this.frame = frame;
    this.step = step;
    for (int i = 0; i < powers.length; i++) {
      powers[i] = power.applyAsDouble(towards(i % 3 - 1, Math.floorDiv(i, 3) - 1));
    }
  }

  /** Returns the highest of the nine and of the top of the quadric through them. */
  Summit highest() {
    int best = 4;
    for (int i = 0; i < powers.length; i++) {
      best = powers[i] > powers[best] ? i : best;
    }
    Summit sampled = new Summit(towards(best % 3 - 1, Math.floorDiv(best, 3) - 1), powers[best]);
    if (!isWhole()) {
      return sampled;
    }
    double radians = steepestRadians();
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double first = toTop(cos, sin);
    double second = toTop(-sin, cos);
    Position top = towards(first * cos - second * sin, first * sin + second * cos);
    double height = power.applyAsDouble(top);
    return height > sampled.power() ? new Summit(top, height) : sampled;
  }

  /**
   * Returns the frame turned so that the power falls fastest along its x. A round peak, or one at
   * the edge of the data, has no such axis, and keeps the frame.
   */
  Frame principal() {
    double radians = steepestRadians();
    double steepest = curvature(Math.cos(radians), Math.sin(radians));
    boolean oval = curvature(-Math.sin(radians), Math.cos(radians)) > 0.98 * steepest;
    return isWhole() && oval ? Frame.about(frame.z(), Math.toDegrees(radians)).turn(frame) : frame;
  }

  private boolean isWhole() {
    for (double each : powers) {
      if (each < 0) {
        return false;
      }
    }
    return true;
  }

  private double steepestRadians() {
    return Math.atan2(-2 * twist(), curvature(0, 1) - curvature(1, 0)) / 2;
  }

  /** How many steps away the top lies along a unit vector, and at most one. */
  private double toTop(double x, double y) {
    double slope = (x * (powers[5] - powers[3]) + y * (powers[7] - powers[1])) / 2;
    double curvature = curvature(x, y);
    return Math.abs(slope) < -curvature ? -slope / curvature : Math.signum(slope);
  }

  private double curvature(double x, double y) {
    return x * x * (powers[3] - 2 * powers[4] + powers[5])
        + 2 * x * y * twist()
        + y * y * (powers[1] - 2 * powers[4] + powers[7]);
  }

  private double twist() {
    return (powers[0] - powers[2] - powers[6] + powers[8]) / 4;
  }

  private Position towards(double x, double y) {
    return frame.turn(new Position(x * step, y * step, 1)).unit();
  }
}
