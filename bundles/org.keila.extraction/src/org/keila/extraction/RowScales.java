package org.keila.extraction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The factors q that make a matrix symmetric, q_i·S_ij = q_j·S_ji, by weighted least squares on
 * their logarithms. Ports that are linked by measurable coupling form a group, within which only
 * the ratios of q are determined.
 */
final class RowScales {
  /** A pair whose ratio S_ij/S_ji has a larger relative variance than this says nothing. */
  private static final double LOST = 0.25;

  /** Nor does one with less than this share of the best pair's weight. */
  private static final double SLIGHT = 1e-12;

  private final ComplexMatrix s;
  private final int ports;
  private final double[][] weights;
  private final int[] groups;
  private final ComplexMatrix covariance;
  private final ComplexVector logarithms;

  RowScales(Estimate estimate) {
    s = estimate.s();
    ports = s.rows();
    weights = weights(estimate);
    groups = new int[ports];
    ComplexVector rough = alongStrongestPairs();
    covariance = laplacian().inverse();
    ComplexVector pull =
        ComplexVector.of(
            ports,
            i ->
                linked(i)
                    .mapToObj(j -> asymmetry(rough, i, j).times(weights[i][j]))
                    .reduce(Complex.ZERO, Complex::plus));
    logarithms = rough.minus(covariance.times(pull));
  }

  private double[][] weights(Estimate estimate) {
    double[][] result = new double[ports][ports];
    double best = 0;
    for (int i = 0; i < ports; i++) {
      for (int j = 0; j < ports; j++) {
        double relative =
            estimate.variance(i, j) / s.get(i, j).absSquared()
                + estimate.variance(j, i) / s.get(j, i).absSquared();
        result[i][j] = i != j && relative < LOST ? 1 / relative : 0;
        best = Math.max(best, result[i][j]);
      }
    }
    double least = SLIGHT * best;
    for (double[] row : result) {
      Arrays.setAll(row, j -> row[j] < least ? 0 : row[j]);
    }
    return result;
  }

  /** Grows a spanning tree by Prim's method, which unwraps the phases and finds the groups. */
  private ComplexVector alongStrongestPairs() {
    Complex[] result = new Complex[ports];
    Arrays.fill(result, Complex.ZERO);
    Arrays.fill(groups, -1);
    double[] strongest = new double[ports];
    int[] parents = new int[ports];
    for (int reached = 0; reached < ports; reached++) {
      int next =
          IntStream.range(0, ports)
              .filter(i -> groups[i] < 0)
              .reduce((i, j) -> strongest[j] > strongest[i] ? j : i)
              .orElseThrow();
      int parent = parents[next];
      groups[next] = strongest[next] > 0 ? groups[parent] : next;
      if (strongest[next] > 0) {
        result[next] =
            result[parent].plus(Logarithm.of(s.get(parent, next).over(s.get(next, parent))));
      }
      linked(next)
          .filter(j -> weights[next][j] > strongest[j])
          .forEach(
              j -> {
                strongest[j] = weights[next][j];
                parents[j] = next;
              });
    }
    return ComplexVector.of(result);
  }

  /** The normal matrix, with the first port of each group held in place. */
  private ComplexMatrix laplacian() {
    double[] sums = Arrays.stream(weights).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double hold = Math.max(1, Arrays.stream(sums).max().orElseThrow());
    return ComplexMatrix.of(
        ports,
        ports,
        (i, j) -> Complex.real(i == j ? sums[i] + (groups[i] == i ? hold : 0) : -weights[i][j]));
  }

  private IntStream linked(int port) {
    return IntStream.range(0, ports).filter(other -> weights[port][other] > 0);
  }

  private Complex asymmetry(ComplexVector scales, int i, int j) {
    return Logarithm.of(
        s.get(i, j).over(s.get(j, i)).times(Logarithm.toGain(scales.get(i).minus(scales.get(j)))));
  }

  /** Returns log q of a port, on any branch. */
  Complex logarithm(int port) {
    return logarithms.get(port);
  }

  /** Returns the variance of log(q_i/q_j) for two ports of one group. */
  double variance(int i, int j) {
    return Math.abs(
        covariance.get(i, i).re() + covariance.get(j, j).re() - 2 * covariance.get(i, j).re());
  }

  /** Returns the ports in the group of one. */
  IntStream group(int port) {
    return IntStream.range(0, ports).filter(other -> groups[other] == groups[port]);
  }

  /** Returns how many ratios were fitted. */
  int fitted() {
    return (int) IntStream.range(0, ports).filter(port -> groups[port] != port).count();
  }
}
