package org.keila.simulation.internal.patch;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.keila.core.array.Position;

/**
 * Currents on a rectangle about the origin. Jx, Jy and the divergence of each are sums of the
 * scalars T_m(2x/L)·T_n(2y/W), over √(1 − (2x/L)²)·√(1 − (2y/W)²), which have the right singularity
 * at every edge.
 *
 * @param along the number of degrees m
 * @param across the number of degrees n
 * @param parts for Jx, Jy and the divergence, a row of coefficients for each function
 * @param probeX where the probe stands on the x axis
 */
record PatchFunctions(
    double length, double width, int along, int across, List<RealMatrix> parts, double probeX) {
  static final int DIVERGENCE = 2;

  /**
   * Returns, for each scalar up to given degrees but the constant one, the currents along x and
   * along y that have it as their divergence.
   */
  static PatchFunctions all(double length, double width, int degreeX, int degreeY, double probeX) {
    int across = degreeY + 2;
    int count = degreeX * (degreeY + 1) + degreeY * (degreeX + 1);
    List<RealMatrix> parts =
        Stream.<RealMatrix>generate(() -> new Array2DRowRealMatrix(count, (degreeX + 2) * across))
            .limit(3)
            .toList();
    int function = 0;
    for (int m = 0; m <= degreeX; m++) {
      for (int n = 0; n <= degreeY; n++) {
        for (int axis = 0; axis < 2; axis++) {
          int degree = axis == 0 ? m : n;
          if (degree > 0) {
            double size = (axis == 0 ? length : width) / (4 * degree);
            parts.get(axis).setEntry(function, m * across + n - (axis == 0 ? across : 1), -size);
            parts.get(axis).setEntry(function, m * across + n + (axis == 0 ? across : 1), size);
            parts.get(DIVERGENCE).setEntry(function++, m * across + n, 1);
          }
        }
      }
    }
    return new PatchFunctions(length, width, degreeX + 2, across, parts, probeX);
  }

  int count() {
    return parts.get(0).getRowDimension();
  }

  /** Returns the functions that are the given rows of sums of these. */
  PatchFunctions combined(RealMatrix rows) {
    return new PatchFunctions(
        length, width, along, across, parts.stream().map(rows::multiply).toList(), probeX);
  }

  /**
   * Returns the functions as weights at so many Chebyshev nodes a side. A sum over those is the
   * integral against anything that the nodes can interpolate.
   */
  Sampled sampled(int side) {
    double[][] chebyshev = new double[side][Math.max(along, across)];
    for (int i = 0; i < side; i++) {
      for (int m = 0; m < Math.min(side, chebyshev[i].length); m++) {
        chebyshev[i][m] = Math.cos(m * Math.PI * (i + 0.5) / side);
      }
    }
    double cell = Math.PI * Math.PI * length * width / (4 * side * side);
    double[][][] weights = new double[3][side * side][count()];
    for (int part = 0; part < 3; part++) {
      for (int f = 0; f < count(); f++) {
        double[] row = parts.get(part).getRow(f);
        for (int i = 0; i < side; i++) {
          double[] byDegree = new double[across];
          for (int at = 0; at < row.length; at++) {
            byDegree[at % across] += cell * row[at] * chebyshev[i][at / across];
          }
          for (int at = 0; at < side * across; at++) {
            weights[part][i * side + at / across][f] +=
                byDegree[at % across] * chebyshev[at / across][at % across];
          }
        }
      }
    }
    return new Sampled(
        IntStream.range(0, side * side)
            .mapToObj(
                node ->
                    new Position(
                        length / 2 * chebyshev[node / side][1],
                        width / 2 * chebyshev[node % side][1],
                        0))
            .toList(),
        weights,
        new Position(probeX, 0, 0));
  }
}
