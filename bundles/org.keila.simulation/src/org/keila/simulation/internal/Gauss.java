package org.keila.simulation.internal;

import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule. */
public final class Gauss {
  /** Takes a node and its weight. */
  @FunctionalInterface
  public interface Node {
    void accept(double x, double weight);
  }

  private final double[] nodes;
  private final double[] weights;

  public Gauss(int points) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    nodes = IntStream.range(0, points).mapToDouble(rule::getPoint).toArray();
    weights = IntStream.range(0, points).mapToDouble(rule::getWeight).toArray();
  }

  public void over(double from, double to, Node node) {
    for (int i = 0; i < nodes.length; i++) {
      node.accept(from + (to - from) * nodes[i], (to - from) * weights[i]);
    }
  }
}
