package org.keila.core.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Directions on rings of equal θ, weighted by solid angle. A sample at (−θ, φ) is folded to (θ, φ +
 * 180°) with its components negated, so a repeated seam, pole or whole sphere counts once.
 */
final class SphereSampling implements Sampling {
  private final int[] signs;
  private final AngleAxis polar;
  private final List<int[]> members = new ArrayList<>();
  private final List<AngleAxis> rings = new ArrayList<>();

  /**
   * The axis along which each ring is interpolated. At a pole each sample also serves, negated, for
   * the opposite azimuth.
   */
  private final List<AngleAxis> azimuths = new ArrayList<>();

  SphereSampling(double[] theta, double[] phi) {
    signs = Arrays.stream(theta).mapToInt(SphereSampling::sign).toArray();
    polar = new AngleAxis(Arrays.stream(theta).map(SphereSampling::fold).toArray());
    List<IntStream.Builder> byRing =
        Stream.generate(IntStream::builder).limit(polar.size()).toList();
    for (int i = 0; i < theta.length; i++) {
      byRing.get(polar.node(i)).add(i);
    }
    double[] before = {};
    for (IntStream.Builder ring : byRing) {
      int[] samples = ring.build().toArray();
      members.add(samples);
      double[] angles = new double[samples.length];
      for (int i = 0; i < angles.length; i++) {
        angles[i] = AngleAxis.from(0, phi[samples[i]] + (signs[samples[i]] < 0 ? 180 : 0));
      }
      // The rings of a grid share one axis.
      AngleAxis axis =
          Arrays.equals(angles, before) ? rings.get(rings.size() - 1) : new AngleAxis(angles);
      before = angles;
      rings.add(axis);
      azimuths.add(
          isPole(rings.size() - 1)
              ? new AngleAxis(
                  DoubleStream.concat(
                          Arrays.stream(angles), Arrays.stream(angles).map(angle -> angle + 180))
                      .toArray())
              : axis);
    }
  }

  /** Returns the angle from the z axis, 0 to 180. */
  static double fold(double thetaDegrees) {
    return Math.abs(signed(thetaDegrees));
  }

  private static int sign(double thetaDegrees) {
    return signed(thetaDegrees) < 0 ? -1 : 1;
  }

  private static double signed(double degrees) {
    return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
  }

  @Override
  public double[] measure() {
    double[] measure = new double[signs.length];
    for (int ring = 0; ring < rings.size(); ring++) {
      double band =
          rings.size() == 1
              ? 1
              : Math.cos(Math.toRadians(edge(ring, -1))) - Math.cos(Math.toRadians(edge(ring, 1)));
      // A pole is one point however often it is listed: its cap is as wide as the ring beside it.
      int like = isPole(ring) && rings.size() > 1 ? (ring == 0 ? 1 : ring - 1) : ring;
      double scale = band * turn(like) / turn(ring);
      for (int i = 0; i < members.get(ring).length; i++) {
        measure[members.get(ring)[i]] = scale * Math.toRadians(rings.get(ring).width(i));
      }
    }
    return measure;
  }

  /**
   * A band ends halfway to the next ring; the outermost ends at its ring, or at a pole in reach.
   */
  private double edge(int ring, int way) {
    double theta = polar.angle(ring);
    if (ring + way >= 0 && ring + way < polar.size()) {
      return (theta + polar.angle(ring + way)) / 2;
    }
    double pole = way < 0 ? 0 : 180;
    return Math.abs(pole - theta) <= Math.abs(polar.angle(ring - way) - theta) / 2 + AngleAxis.SAME
        ? pole
        : theta;
  }

  private double turn(int ring) {
    return IntStream.range(0, members.get(ring).length).mapToDouble(rings.get(ring)::width).sum();
  }

  private boolean isPole(int ring) {
    return Math.abs(polar.angle(ring) - 90) >= 90 - AngleAxis.SAME;
  }

  @Override
  public @Nullable Stencil at(double thetaDegrees, double phiDegrees) {
    int sign = sign(thetaDegrees);
    Stencil across = polar.nodesAround(fold(thetaDegrees));
    if (across == null) {
      return null;
    }
    int[] samples = new int[AngleAxis.CUBIC * across.samples.length];
    double[] coefficients = new double[samples.length];
    int size = 0;
    AngleAxis axis = null;
    Stencil along = null;
    for (int r = 0; r < across.samples.length; r++) {
      int[] ring = members.get(across.samples[r]);
      if (azimuths.get(across.samples[r]) != axis) {
        axis = azimuths.get(across.samples[r]);
        along = axis.nodesAround(phiDegrees + (sign < 0 ? 180 : 0));
      }
      if (along == null) {
        return null;
      }
      for (int i = 0; i < along.samples.length; i++) {
        int place = axis.firstSample(along.samples[i]);
        boolean opposite = place >= ring.length;
        int sample = ring[opposite ? place - ring.length : place];
        samples[size] = sample;
        coefficients[size++] =
            (opposite ? -sign : sign)
                * signs[sample]
                * across.coefficients[r]
                * along.coefficients[i];
      }
    }
    return size == samples.length
        ? new Stencil(samples, coefficients)
        : new Stencil(Arrays.copyOf(samples, size), Arrays.copyOf(coefficients, size));
  }

  @Override
  public double[] cutAngles() {
    return IntStream.range(0, polar.size())
        .boxed()
        .flatMapToDouble(
            ring ->
                isPole(ring)
                    ? DoubleStream.of(polar.angle(ring))
                    : DoubleStream.of(-polar.angle(ring), polar.angle(ring)))
        .sorted()
        .toArray();
  }

  @Override
  public double stepDegrees() {
    return Math.max(
        polar.step(), Collections.max(rings, Comparator.comparingInt(AngleAxis::size)).step());
  }

  @Override
  public double widestStepDegrees() {
    double widest = polar.widestStep();
    for (AngleAxis ring : new HashSet<>(azimuths)) {
      widest = Math.max(widest, ring.widestStep());
    }
    return widest;
  }
}
