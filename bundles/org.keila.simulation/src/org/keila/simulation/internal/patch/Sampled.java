package org.keila.simulation.internal.patch;

import java.util.List;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * A patch's functions as weights at some points, with its probe. In matrices the probe comes after
 * the functions.
 */
final class Sampled {
  private final List<Position> points;

  /** For Jx, Jy and the divergence, for each point, for each function. */
  private final double[][][] weights;

  private final Position probe;

  Sampled(List<Position> points, double[][][] weights, Position probe) {
    this.points = points;
    this.weights = weights;
    this.probe = probe;
  }

  /** Returns a unit of Jx, of Jy and of divergence at one point, as three functions. */
  static Sampled source(Position at) {
    return new Sampled(List.of(at), new double[][][] {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}, at);
  }

  int count() {
    return weights[0][0].length;
  }

  /** Returns the same patch turned about z, and then moved. */
  Sampled placed(Frame turn, Position place) {
    double[][][] turned = {
      new double[points.size()][count()], new double[points.size()][count()], weights[2]
    };
    for (int i = 0; i < points.size(); i++) {
      for (int f = 0; f < count(); f++) {
        turned[0][i][f] = turn.x().x() * weights[0][i][f] + turn.y().x() * weights[1][i][f];
        turned[1][i][f] = turn.x().y() * weights[0][i][f] + turn.y().y() * weights[1][i][f];
      }
    }
    return new Sampled(
        points.stream().map(point -> turn.turn(point).plus(place)).toList(),
        turned,
        turn.turn(probe).plus(place));
  }

  /** Returns the mutual impedances, with this patch's functions as rows. */
  ComplexMatrix reactions(Sampled other, GreenTable table) {
    int columns = other.count();
    double[][] re = new double[count() + 1][columns + 1];
    double[][] im = new double[count() + 1][columns + 1];
    double[] kernels = new double[4];
    for (int i = 0; i < points.size(); i++) {
      double[][] fields = other.fields(points.get(i), table, kernels);
      for (int part = 0; part < 3; part++) {
        for (int f = 0; f < count(); f++) {
          add(weights[part][i][f], fields[2 * part], re[f]);
          add(weights[part][i][f], fields[2 * part + 1], im[f]);
        }
      }
    }
    for (int j = 0; j < other.points.size(); j++) {
      table.at(other.points.get(j).minus(probe).length(), Slab.TO_PROBE, kernels);
      add(kernels[0], other.weights[2][j], re[count()]);
      add(kernels[1], other.weights[2][j], im[count()]);
    }
    table.at(other.probe.minus(probe).length(), Slab.TO_PROBE, kernels);
    re[count()][columns] = kernels[2];
    im[count()][columns] = kernels[3];
    return ComplexMatrix.of(count() + 1, columns + 1, (r, c) -> new Complex(re[r][c], im[r][c]));
  }

  /**
   * Returns the real and imaginary parts of the potentials at a point, of Jx, Jy and the charge.
   */
  private double[][] fields(Position at, GreenTable table, double[] kernels) {
    double[][] fields = new double[6][count() + 1];
    for (int j = 0; j < points.size(); j++) {
      double x = points.get(j).x() - at.x();
      double y = points.get(j).y() - at.y();
      table.at(Math.sqrt(x * x + y * y), Slab.CURRENTS, kernels);
      for (int part = 0; part < 6; part++) {
        add(kernels[part < 4 ? part % 2 : part - 2], weights[part / 2][j], fields[part]);
      }
    }
    table.at(probe.minus(at).length(), Slab.TO_PROBE, kernels);
    fields[4][count()] = kernels[0];
    fields[5][count()] = kernels[1];
    return fields;
  }

  private static void add(double factor, double[] terms, double[] sums) {
    for (int i = 0; i < terms.length; i++) {
      sums[i] += factor * terms[i];
    }
  }

  /**
   * Returns each function's transform ∫J·exp(jk·r) dS: its part along k and its part across, each
   * as two numbers.
   *
   * @param probeFactor what the probe's radial part is, over its position factor
   */
  double[][] transform(double transverse, double cos, double sin, Complex probeFactor) {
    double[][] parts = new double[4][count() + 1];
    for (int j = 0; j < points.size(); j++) {
      double phase = transverse * (cos * points.get(j).x() + sin * points.get(j).y());
      double re = Math.cos(phase);
      double im = Math.sin(phase);
      for (int f = 0; f < count(); f++) {
        double radial = cos * weights[0][j][f] + sin * weights[1][j][f];
        double across = cos * weights[1][j][f] - sin * weights[0][j][f];
        parts[0][f] += re * radial;
        parts[1][f] += im * radial;
        parts[2][f] += re * across;
        parts[3][f] += im * across;
      }
    }
    Complex own =
        probeFactor.times(Complex.phasor(transverse * (cos * probe.x() + sin * probe.y())));
    parts[0][count()] = own.re();
    parts[1][count()] = own.im();
    return parts;
  }
}
