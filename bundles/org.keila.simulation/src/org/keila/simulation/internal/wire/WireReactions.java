package org.keila.simulation.internal.wire;

import org.keila.core.array.Position;
import org.keila.core.pattern.SphereBeam;
import org.keila.numerics.ComplexMatrix;
import org.keila.simulation.internal.Gauss;

/**
 * The mutual impedances of the functions on two wires. The field of a sinusoidal current has a
 * closed form with a term for each node, and that is integrated along the other wire.
 */
final class WireReactions {
  static final double OHMS = SphereBeam.FREE_SPACE_OHMS / (4 * Math.PI);

  private static final Gauss FAR = new Gauss(2);
  private static final Gauss NEAR = new Gauss(4);

  private final Wire test;
  private final Wire source;
  private final double k;
  private final double cosine;
  private final int width;

  /** For each node of the test wire and each term, the integral of its function times the term. */
  private final double[] sums;

  private WireReactions(Wire test, Wire source, double k) {
    this.test = test;
    this.source = source;
    this.k = k;
    cosine = test.along().dot(source.along());
    width = 2 * (source.segments() + 2);
    sums = new double[(test.segments() + 1) * width];
  }

  static ComplexMatrix between(Wire test, Wire source, double k) {
    WireReactions reactions = new WireReactions(test, source, k);
    boolean far = test.distanceTo(source) > 3 * test.step();
    for (int segment = 0; segment < test.segments(); segment++) {
      int own = segment;
      if (far) {
        FAR.over(0, test.step(), (x, weight) -> reactions.add(own, x, weight));
      } else {
        reactions.refine(segment, 0, test.step());
      }
    }
    return reactions.impedances();
  }

  /**
   * Halves a piece until it is no longer than its distance from where the field peaks: the nodes of
   * a parallel wire, or any other wire's line.
   */
  private void refine(int segment, double from, double to) {
    Position middle = test.at(segment * test.step() + (from + to) / 2);
    double z =
        Math.max(0, Math.min(source.length(), middle.minus(source.start()).dot(source.along())));
    Position nearest =
        source.at(Math.abs(cosine) > 1 - 1e-9 ? Math.rint(z / source.step()) * source.step() : z);
    if (to - from > Math.hypot(middle.minus(nearest).length(), source.radius())) {
      refine(segment, from, (from + to) / 2);
      refine(segment, (from + to) / 2, to);
    } else {
      NEAR.over(from, to, (x, weight) -> add(segment, x, weight));
    }
  }

  /**
   * Adds one point, so far along a segment. The last term is that of a current which begins on the
   * ground.
   */
  private void add(int segment, double x, double weight) {
    Position offset = test.at(segment * test.step() + x).minus(source.start());
    double z = offset.dot(source.along());
    double squared =
        Math.max(0, offset.dot(offset) - z * z)
            + (source.radius() * source.radius() + test.radius() * test.radius()) / 2;
    double radial = (offset.dot(test.along()) - z * cosine) / squared;
    double scale = weight / Math.sin(k * test.step());
    double falling = scale * Math.sin(k * (test.step() - x));
    double rising = scale * Math.sin(k * x);
    int at = segment * width;
    double step = source.step();
    for (int node = 0; node <= source.segments(); node++) {
      double along = z - node * step;
      double distance = Math.sqrt(squared + along * along);
      double re = Math.cos(k * distance);
      double im = -Math.sin(k * distance);
      double level = (cosine - along * radial) / distance;
      accumulate(at + 2 * node, level * re, level * im, falling, rising);
      if (node == 0) {
        accumulate(at + width - 2, radial * re, radial * im, falling, rising);
      }
    }
  }

  private void accumulate(int at, double re, double im, double falling, double rising) {
    sums[at] += falling * re;
    sums[at + 1] += falling * im;
    sums[at + width] += rising * re;
    sums[at + width + 1] += rising * im;
  }

  private ComplexMatrix impedances() {
    double sin = Math.sin(k * source.step());
    double cos = Math.cos(k * source.step());
    double[] values = new double[2 * test.functions() * source.functions()];
    int i = 0;
    for (int m = test.firstNode(); m < test.segments(); m++) {
      for (int n = source.firstNode(); n < source.segments(); n++) {
        int at = m * width + 2 * n;
        int base = (m + 1) * width - 2;
        double re =
            (cos * sums[at] - sums[at + 2] + (n == 0 ? 0 : cos * sums[at] - sums[at - 2])) / sin;
        double im =
            (cos * sums[at + 1] - sums[at + 3] + (n == 0 ? 0 : cos * sums[at + 1] - sums[at - 1]))
                / sin;
        values[i++] = OHMS * (im - (n == 0 ? sums[base] : 0));
        values[i++] = -OHMS * (re + (n == 0 ? sums[base + 1] : 0));
      }
    }
    return ComplexMatrix.wrap(test.functions(), source.functions(), values);
  }
}
