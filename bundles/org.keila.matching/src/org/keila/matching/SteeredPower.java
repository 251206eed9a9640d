package org.keila.matching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.Progress;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * ‖M·p‖² over a grid of directions, for the steering phases p_n = exp(−jk r̂·r_n).
 *
 * <p>That is Σ A_mn·exp(jk r̂·(r_m − r_n)) with A = Mᴴ·M. On a lattice, pairs that are equally far
 * apart share their exponential, which leaves a short Fourier series in u and v: N steps a
 * direction in place of N². Any other flat array still limits how fast the power can vary, so it is
 * computed in as few directions as fix it, and interpolated to rounding error.
 */
final class SteeredPower {
  /** Directions taken at a time off a lattice. */
  private static final int BLOCK = 1024;

  private final ComplexMatrix matrix;
  private final Positions positions;
  private final double wavenumber;

  SteeredPower(ComplexMatrix matrix, Positions positions, Frequency frequency) {
    this.matrix = matrix;
    this.positions = positions;
    wavenumber = frequency.wavenumber();
  }

  /** Returns the power at each u, a row for each v. */
  double[][] over(double[] u, double[] v, Progress progress) {
    boolean alongU = Arrays.stream(v).allMatch(value -> value == 0);
    Optional<LatticeAxis> x = LatticeAxis.of(positions, Position::x, LatticeAxis.EXACT);
    Optional<LatticeAxis> y =
        LatticeAxis.of(positions, point -> alongU ? 0 : point.y(), LatticeAxis.EXACT);
    if (x.isPresent()
        && y.isPresent()
        && positions.extent(Position::z) == 0
        && (long) x.get().points() * y.get().points() <= 64L * positions.size()) {
      return byLags(x.get(), y.get(), u, v, progress);
    }
    return positions.extent(Position::z) == 0
        ? byInterpolation(u, v, progress)
        : byProducts(u, v, progress);
  }

  private double[][] byInterpolation(double[] u, double[] v, Progress progress) {
    BandLimitedAxis alongU = new BandLimitedAxis(u, wavenumber * positions.extent(Position::x));
    BandLimitedAxis alongV = new BandLimitedAxis(v, wavenumber * positions.extent(Position::y));
    List<double[]> rows =
        Stream.of(byProducts(alongU.samples(), alongV.samples(), progress))
            .map(alongU::interpolate)
            .toList();
    double[][] powers = new double[v.length][u.length];
    for (int i = 0; i < u.length; i++) {
      int at = i;
      double[] column = alongV.interpolate(rows.stream().mapToDouble(row -> row[at]).toArray());
      for (int row = 0; row < v.length; row++) {
        powers[row][i] = Math.max(0, column[row]);
      }
    }
    return powers;
  }

  private double[][] byLags(
      LatticeAxis x, LatticeAxis y, double[] u, double[] v, Progress progress) {
    ComplexMatrix lags = lagSums(x, y);
    ComplexVector turns =
        ComplexVector.of(u.length, i -> Complex.phasor(wavenumber * x.stepMetres() * u[i]));
    double[] cos = turns.mapToDouble(Complex::re);
    double[] sin = turns.mapToDouble(Complex::im);
    int centre = y.points() - 1;
    double[][] powers = new double[v.length][];
    for (int row = 0; row < v.length; row++) {
      progress.report("Scanning", (double) row / v.length);
      double phase = wavenumber * y.stepMetres() * v[row];
      powers[row] =
          series(
              lags.times(
                  ComplexVector.of(lags.columns(), lag -> Complex.phasor(phase * (lag - centre)))),
              cos,
              sin);
    }
    return powers;
  }

  /**
   * Sums A over the pairs of each lag: a row for each lag in x from 0, a column for each in y from
   * the most negative. A is Hermitian, so doubling stands for the negative lags in x.
   */
  private ComplexMatrix lagSums(LatticeAxis x, LatticeAxis y) {
    int count = positions.size();

    ComplexMatrix form = matrix.adjoint().gram();
    int centre = y.points() - 1;
    int columns = 2 * centre + 1;
    double[] sums = new double[2 * x.points() * columns];
    for (int m = 0; m < count; m++) {
      for (int n = 0; n < count; n++) {
        int lag = x.index(m) - x.index(n);
        if (lag >= 0) {
          Complex term = form.get(m, n).times(lag == 0 ? 1 : 2);
          int at = 2 * (lag * columns + y.index(m) - y.index(n) + centre);
          sums[at] += term.re();
          sums[at + 1] += term.im();
        }
      }
    }
    return ComplexMatrix.wrap(x.points(), columns, sums);
  }

  /**
   * Returns Re Σ c_l·z^l at each z by Horner's rule, with the directions innermost so that it
   * vectorises.
   */
  private static double[] series(ComplexVector coefficients, double[] cos, double[] sin) {
    double[] re = new double[cos.length];
    double[] im = new double[cos.length];
    for (int lag = coefficients.size() - 1; lag >= 0; lag--) {
      turnAndAdd(re, im, cos, sin, coefficients.get(lag));
    }
    Arrays.setAll(re, i -> Math.max(0, re[i]));
    return re;
  }

  private static void turnAndAdd(
      double[] re, double[] im, double[] cos, double[] sin, Complex term) {
    double termRe = term.re();
    double termIm = term.im();
    for (int i = 0; i < re.length; i++) {
      double was = re[i];
      re[i] = was * cos[i] - im[i] * sin[i] + termRe;
      im[i] = was * sin[i] + im[i] * cos[i] + termIm;
    }
  }

  /** The phases in u are made once for a block, and serve every v, on all cores. */
  private double[][] byProducts(double[] u, double[] v, Progress progress) {
    double[][] powers = new double[v.length][u.length];
    AtomicLong done = new AtomicLong();
    for (int first = 0; first < u.length; first += BLOCK) {
      int from = first;
      double[] part = Arrays.copyOfRange(u, first, Math.min(u.length, first + BLOCK));
      ComplexMatrix inU =
          ComplexMatrix.of(
              positions.size(),
              part.length,
              (n, i) -> Complex.phasor(-wavenumber * positions.get(n).x() * part[i]));
      IntStream.range(0, v.length)
          .parallel()
          .forEach(
              row -> {
                progress.report(
                    "Scanning", done.getAndAdd(part.length) / ((double) u.length * v.length));
                ComplexMatrix waves = matrix.times(phases(inU, part, v[row]));
                for (int n = 0; n < waves.rows(); n++) {
                  for (int i = 0; i < part.length; i++) {
                    powers[row][from + i] += waves.get(n, i).absSquared();
                  }
                }
              });
    }
    return powers;
  }

  /** Completes the phases in u with those in v and, off a plane, in depth. */
  private ComplexMatrix phases(ComplexMatrix inU, double[] u, double v) {
    ComplexMatrix flat =
        inU.scaleRows(
            ComplexVector.of(
                positions.size(), n -> Complex.phasor(-wavenumber * positions.get(n).y() * v)));
    if (positions.extent(Position::z) == 0) {
      return flat;
    }
    return ComplexMatrix.of(
        positions.size(),
        u.length,
        (n, i) ->
            flat.get(n, i)
                .times(
                    Complex.phasor(
                        -wavenumber * positions.get(n).z() * Scan.towards(u[i], v).z())));
  }
}
