package org.keila.matching;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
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
 * direction in place of N². The pairs of any other flat array are first spread onto a lattice: see
 * {@link LagAxis}.
 */
final class SteeredPower {
  /** Directions taken at a time off a lattice. */
  private static final int BLOCK = 1024;

  /** The most lags that are summed: 64 MB. */
  private static final double MOST_LAGS = 4e6;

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
    LagAxis x = LagAxis.of(positions, Position::x, wavenumber, u);
    LagAxis y = LagAxis.of(positions, Position::y, wavenumber, v);
    double lags = (x.margin() + x.last() + 1.0) * (2.0 * y.last() + 1);
    double pairs = Math.pow(positions.size(), 2);
    double directions = (double) u.length * v.length;
    // The work of each way, in multiplications that plain Java would take as long for.
    double byLags =
        pairs * (positions.size() / 5.0 + x.width() * y.width())
            + lags * v.length
            + directions * x.last();
    double byProducts = directions * (pairs / 2 + 20.0 * positions.size());
    return positions.extent(Position::z) == 0 && lags <= MOST_LAGS && byLags < byProducts
        ? byLags(x, y, u, v, progress)
        : byProducts(u, v, progress);
  }

  private double[][] byLags(LagAxis x, LagAxis y, double[] u, double[] v, Progress progress) {
    ComplexMatrix lags = lagSums(x, y);
    ComplexVector turns = ComplexVector.of(u.length, i -> Complex.phasor(x.radians(u[i])));
    ComplexVector firsts =
        ComplexVector.of(
            u.length, i -> Complex.polar(1 / x.gain(u[i]), -x.margin() * x.radians(u[i])));
    double[] cos = turns.mapToDouble(Complex::re);
    double[] sin = turns.mapToDouble(Complex::im);
    double[][] powers = new double[v.length][];
    for (int row = 0; row < v.length; row++) {
      progress.report("Scanning", (double) row / v.length);
      double phase = y.radians(v[row]);
      double scale = 1 / y.gain(v[row]);
      powers[row] =
          series(
              lags.times(
                  ComplexVector.of(
                      lags.columns(), lag -> Complex.polar(scale, phase * (lag - y.last())))),
              cos,
              sin,
              firsts);
    }
    return powers;
  }

  /**
   * Sums A over the pairs of each lag: a row for each lag in x from its margin under 0, a column
   * for each in y from the most negative. A is Hermitian, so each pair is taken one way round, and
   * doubled.
   */
  private ComplexMatrix lagSums(LagAxis x, LagAxis y) {
    ComplexMatrix form = matrix.adjoint().gram();
    int rows = x.margin() + x.last() + 1;
    int columns = 2 * y.last() + 1;
    double[] re = new double[rows * columns];
    double[] im = new double[rows * columns];
    double[] inX = new double[x.width()];
    double[] inY = new double[y.width()];
    for (int first = 0; first < form.rows(); first++) {
      for (int second = 0; second <= first; second++) {
        int m = x.lag(first, second) < 0 ? second : first;
        int n = first + second - m;
        int corner =
            (x.margin() + x.share(x.lag(m, n), inX)) * columns
                + y.last()
                + y.share(y.lag(m, n), inY);
        addPair(form.get(m, n).times(m == n ? 1 : 2), inX, inY, re, im, corner, columns);
      }
    }
    return ComplexMatrix.of(
        rows, columns, (r, c) -> new Complex(re[r * columns + c], im[r * columns + c]));
  }

  private static void addPair(
      Complex term, double[] inX, double[] inY, double[] re, double[] im, int corner, int columns) {
    for (int row = 0; row < inX.length; row++) {
      double rowRe = inX[row] * term.re();
      double rowIm = inX[row] * term.im();
      int start = corner + row * columns;
      for (int column = 0; column < inY.length; column++) {
        re[start + column] += rowRe * inY[column];
        im[start + column] += rowIm * inY[column];
      }
    }
  }

  /**
   * Returns Re f·Σ c_l·z^l at each z and its factor f, by Horner's rule, with the directions
   * innermost so that it vectorises.
   */
  private static double[] series(
      ComplexVector coefficients, double[] cos, double[] sin, ComplexVector factors) {
    double[] re = new double[cos.length];
    double[] im = new double[cos.length];
    for (int lag = coefficients.size() - 1; lag >= 0; lag--) {
      turnAndAdd(re, im, cos, sin, coefficients.get(lag));
    }
    Arrays.setAll(re, i -> Math.max(0, re[i] * factors.get(i).re() - im[i] * factors.get(i).im()));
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
