package org.keila.core.pattern;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Directions in one plane through the z axis, weighted by their angular step. */
final class PlaneSampling implements Sampling {
  private final double planeDegrees;
  private final int[] signs;
  private final AngleAxis axis;

  PlaneSampling(double[] theta, double[] phi) {
    planeDegrees = plane(phi[0]);
    signs = Arrays.stream(phi).mapToInt(angle -> side(angle, planeDegrees)).toArray();
    axis =
        new AngleAxis(
            IntStream.range(0, theta.length).mapToDouble(i -> signs[i] * theta[i]).toArray());
  }

  /** Returns the azimuth, from 0 to under 180, of the plane that holds an azimuth. */
  static double plane(double phiDegrees) {
    return AngleAxis.from(0, 2 * phiDegrees) / 2;
  }

  /** Returns +1 for an azimuth along the plane, −1 for the opposite one, and 0 for any other. */
  static int side(double phiDegrees, double planeDegrees) {
    double off = AngleAxis.from(0, phiDegrees - planeDegrees);
    return Math.abs(off) <= AngleAxis.SAME ? 1 : Math.abs(off - 180) <= AngleAxis.SAME ? -1 : 0;
  }

  @Override
  public double[] measure() {
    return IntStream.range(0, signs.length)
        .mapToDouble(i -> Math.toRadians(axis.width(i)))
        .toArray();
  }

  @Override
  public @Nullable Stencil at(double thetaDegrees, double phiDegrees) {
    int side = side(phiDegrees, planeDegrees);
    Stencil nodes = side == 0 ? null : axis.nodesAround(side * thetaDegrees);
    for (int i = 0; nodes != null && i < nodes.samples.length; i++) {
      nodes.samples[i] = axis.firstSample(nodes.samples[i]);
      nodes.coefficients[i] *= side * signs[nodes.samples[i]];
    }
    return nodes;
  }

  @Override
  public double[] cutAngles() {
    return IntStream.range(0, axis.size())
        .mapToDouble(node -> -AngleAxis.from(-180, -axis.angle(node)) + 0.0)
        .sorted()
        .toArray();
  }

  @Override
  public double stepDegrees() {
    return axis.step();
  }

  @Override
  public double widestStepDegrees() {
    return axis.widestStep();
  }
}
