package org.keila.simulation.internal.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.simulation.internal.Gauss;

/**
 * The singular, quasi-static reactions of a patch with itself. They are integrals over the
 * spectrum, in which each scalar is a product of two Bessel functions and the kernels have no pole,
 * so they separate into two matrix products.
 */
final class StaticIntegrals {
  /** Beyond this argument, a product of two Bessel functions is replaced by its mean. */
  private static final double OSCILLATING = 150;

  private final PatchFunctions functions;
  private final Slab slab;
  private final double[] nodes;
  private final double[] weights;
  private final double[][] bessel;

  StaticIntegrals(PatchFunctions functions, Slab slab) {
    this.functions = functions;
    this.slab = slab;
    List<double[]> rule = new ArrayList<>();
    Gauss gauss = new Gauss(6);
    for (int from = 0; from < OSCILLATING; from += 3) {
      gauss.over(from, from + 3, (x, weight) -> rule.add(new double[] {x, weight}));
    }
    for (int from = 0; from < 14; from += 2) {
      gauss.over(
          from,
          from + 2,
          (s, weight) ->
              rule.add(
                  new double[] {OSCILLATING * Math.exp(s), weight * OSCILLATING * Math.exp(s)}));
    }
    nodes = rule.stream().mapToDouble(node -> node[0]).toArray();
    weights = rule.stream().mapToDouble(node -> node[1]).toArray();
    bessel =
        Arrays.stream(nodes)
            .mapToObj(
                x ->
                    Bessel.orders(
                        Math.max(functions.along(), functions.across()), Math.min(x, OSCILLATING)))
            .toArray(double[][]::new);
  }

  /**
   * The reactions between the scalars and, in the last row, from each to a unit at the probe's
   * place.
   */
  ComplexMatrix of(int kernel) {
    int along = functions.along();
    int across = functions.across();
    ComplexMatrix spectrum =
        ComplexMatrix.ofIndependentRows(
            nodes.length,
            nodes.length,
            i ->
                ComplexVector.of(
                    nodes.length,
                    j ->
                        slab.quasiStatic(
                            kernel,
                            2
                                * Math.sqrt(
                                    Math.pow(nodes[i] / functions.length(), 2)
                                        + Math.pow(nodes[j] / functions.width(), 2)))));
    ComplexMatrix sums =
        factors(along, 2 * functions.probeX() / functions.length())
            .times(spectrum)
            .times(factors(across, 0).transpose());
    double area = Math.PI * Math.PI * functions.length() * functions.width() / 4;
    return ComplexMatrix.of(
        along * across + 1,
        along * across,
        (r, c) ->
            r == along * across
                ? sums.get(row(along, along, c / across), row(across, across, c % across))
                : (r / across + c / across) % 2 + (r % across + c % across) % 2 > 0
                    ? Complex.ZERO
                    : sums.get(
                            row(along, r / across, c / across), row(across, r % across, c % across))
                        .times(area));
  }

  /**
   * Degrees of unlike parity do not react, so they share a row. The degree {@code count} stands for
   * the probe.
   */
  private static int row(int count, int first, int second) {
    int high = Math.max(first, second);
    return first == count
        ? count * (count / 2 + 1) + second
        : high * (count / 2 + 1) + Math.min(first, second) / 2;
  }

  private ComplexMatrix factors(int count, double probe) {
    int pairs = count / 2 + 1;
    return ComplexMatrix.of(
        count * pairs + count,
        nodes.length,
        (row, i) ->
            Complex.real(
                weights[i]
                    * (row >= count * pairs
                        ? toProbe(row - count * pairs, i, probe)
                        : product(
                            row / pairs,
                            Math.min(row / pairs, 2 * (row % pairs) + row / pairs % 2),
                            i))));
  }

  private double product(int m, int n, int node) {
    double x = nodes[node];
    return x < OSCILLATING
        ? ((m - n) / 2 % 2 == 0 ? 1 : -1) * bessel[node][m] * bessel[node][n]
        : Math.cos((m * m - n * n) / (2 * x)) / (Math.PI * x);
  }

  private double toProbe(int m, int node, double probe) {
    double x = nodes[node];
    return x < OSCILLATING
        ? bessel[node][m] * Math.cos(x * probe - m * Math.PI / 2) * GreenTable.fade(x / OSCILLATING)
        : 0;
  }
}
