package org.keila.core.pattern;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samples on a circle, in any order and with repeats. The distinct angles are its nodes. */
final class AngleAxis {
  /** Angles closer than this many degrees are one. */
  static final double SAME = 1e-4;

  /**
   * A gap this many times its neighbours is a hole in the data, and nothing is interpolated in it.
   */
  private static final double HOLE = 4;

  /** A hole this many degrees wide is where the data ends, so it gives its edges no weight. */
  private static final double END = 90;

  /** The nodes that a cubic passes through. */
  static final int CUBIC = 4;

  private final double[] nodes;
  private final boolean[] holes;
  private final int[] nodeOfSample;
  private final int[] firstSample;
  private final int[] repeats;

  AngleAxis(double[] degrees) {
    double start = Arrays.stream(degrees).min().orElseThrow();
    double[] turned = Arrays.stream(degrees).map(angle -> from(start, angle)).toArray();
    double[] sorted = turned.clone();
    Arrays.sort(sorted);
    nodes =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > SAME)
            .mapToDouble(i -> sorted[i])
            .toArray();
    nodeOfSample = Arrays.stream(turned).mapToInt(this::floor).toArray();
    firstSample = new int[nodes.length];
    repeats = new int[nodes.length];
    for (int i = degrees.length - 1; i >= 0; i--) {
      firstSample[nodeOfSample[i]] = i;
      repeats[nodeOfSample[i]]++;
    }
    holes = new boolean[nodes.length];
    for (int node = 0; node < holes.length; node++) {
      double neighbour = Math.max(gap(node - 1), gap(node + 1));
      holes[node] = gap(node) >= 180 || gap(node) > (isSeam(node) ? 2 : HOLE) * neighbour + SAME;
    }
  }

  /** Returns the equal angle in the turn that begins at {@code start}. */
  static double from(double start, double degrees) {
    return degrees - 360 * Math.floor((degrees - start + SAME) / 360);
  }

  int size() {
    return nodes.length;
  }

  double angle(int node) {
    return nodes[node];
  }

  int node(int sample) {
    return nodeOfSample[sample];
  }

  int firstSample(int node) {
    return firstSample[node];
  }

  /**
   * Returns the degrees that a sample stands for: half of each gap beside it, shared with repeats.
   */
  double width(int sample) {
    int node = nodeOfSample[sample];
    return size() == 1
        ? 1.0 / repeats[0]
        : (reach(node, node - 1) + reach(node - 1, node)) / 2 / repeats[node];
  }

  /**
   * The last sample before an end counts the step on its other side, as every sample of an even cut
   * does.
   */
  private double reach(int gap, int opposite) {
    boolean end = isSeam(gap) || (gap(gap) >= END && isHole(gap));
    return end ? Math.min(gap(gap), gap(opposite)) : gap(gap);
  }

  /** Returns the cubic through the nearest nodes, or null where the data does not reach. */
  @Nullable Stencil nodesAround(double degrees) {
    double angle = from(nodes[0], degrees);
    int below = floor(angle);
    if (angle - nodes[below] <= SAME) {
      return Stencil.of(below);
    }
    if (nodes[below] + gap(below) - angle <= SAME) {
      return Stencil.of((below + 1) % size());
    }
    if (isHole(below)) {
      return null;
    }
    int first = below;
    int last = below + 1;
    for (int round = 0; round < 2; round++) {
      first -= last - first < Math.min(3, size() - 1) && !isHole(first - 1) ? 1 : 0;
      last += last - first < Math.min(3, size() - 1) && !isHole(last) ? 1 : 0;
    }
    return lagrange(first, last, angle);
  }

  private Stencil lagrange(int first, int last, double angle) {
    Stencil cubic = new Stencil(new int[last - first + 1], new double[last - first + 1]);
    for (int node = first; node <= last; node++) {
      double coefficient = 1;
      for (int other = first; other <= last; other++) {
        if (other != node) {
          coefficient *= (angle - unrolled(other)) / (unrolled(node) - unrolled(other));
        }
      }
      cubic.samples[node - first] = wrapped(node);
      cubic.coefficients[node - first] = coefficient;
    }
    return cubic;
  }

  /** Returns the median gap between nodes, or 0 if there is one node. */
  double step() {
    double[] gaps = IntStream.range(0, size() - 1).mapToDouble(this::gap).sorted().toArray();
    return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
  }

  /** See {@link Sampling#widestStepDegrees}. */
  double widestStep() {
    double widest = 0;
    for (int node = 0; node < size(); node++) {
      Stencil between = nodesAround(nodes[node] + gap(node) / 2);
      if (between != null && between.samples.length > 1) {
        widest = Math.max(widest, between.samples.length == CUBIC ? gap(node) : 360);
      }
    }
    return widest;
  }

  /** Tells whether the data is broken between a node and the next. */
  boolean isHole(int node) {
    return holes[wrapped(node)];
  }

  private boolean isSeam(int node) {
    return wrapped(node) == size() - 1;
  }

  private int wrapped(int node) {
    return node >= 0 && node < nodes.length ? node : Math.floorMod(node, nodes.length);
  }

  private double gap(int node) {
    return unrolled(node + 1) - unrolled(node);
  }

  private double unrolled(int node) {
    return node >= 0 && node < nodes.length
        ? nodes[node]
        : nodes[wrapped(node)] + 360.0 * Math.floorDiv(node, size());
  }

  private int floor(double angle) {
    int found = Arrays.binarySearch(nodes, angle);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
