package org.keila.calibration.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The x that best explains readings y = W·x, or their magnitudes, by weighted Gauss-Newton steps
 * from a start.
 *
 * <p>The noise of a reading is taken to be a share of it, as that of a meter in dB is, with a floor
 * so that no null counts for too much. The unknowns are the real parts of x and then the imaginary
 * ones.
 */
final class GainFit {
  /** The floor, as a share of the readings' mean power. */
  private static final double FLOOR = 0.02;

  private static final int MOST_STEPS = 60;

  private final ComplexMatrix settings;
  private final ComplexVector readings;
  private final boolean hasPhase;
  private final double[] weights;
  private final ComplexVector x;
  private final ComplexVector residuals;

  private GainFit(
      ComplexMatrix settings, ComplexVector readings, boolean hasPhase, ComplexVector x) {
    this.settings = settings;
    this.readings = readings;
    this.hasPhase = hasPhase;
    this.x = x;
    double floor = FLOOR * Math.pow(readings.norm(), 2) / readings.size();
    weights = readings.mapToDouble(reading -> 1 / Math.sqrt(reading.absSquared() + floor));
    ComplexVector errors = readings.minus(model()).hadamard(ComplexVector.real(weights));
    int count = readings.size();
    residuals =
        hasPhase
            ? ComplexVector.of(
                2 * count,
                r -> Complex.real(r < count ? errors.get(r).re() : errors.get(r - count).im()))
            : errors;
  }

  /** Returns the fit that a start leads to. */
  static GainFit from(
      ComplexMatrix settings, ComplexVector readings, boolean hasPhase, ComplexVector start) {
    GainFit fit = new GainFit(settings, readings, hasPhase, start);
    for (int step = 0; step < MOST_STEPS; step++) {
      ComplexMatrix jacobian = fit.jacobian();
      ComplexVector move = fit.normal(jacobian).solve(jacobian.times(fit.residuals));
      GainFit next = fit.moved(move);
      for (int halving = 1; halving < 12 && !(next.cost() < fit.cost()); halving++) {
        next = fit.moved(move.times(Math.scalb(1.0, -halving)));
      }
      if (!(next.cost() < (1 - 1e-5) * fit.cost())) {
        return next.cost() < fit.cost() ? next : fit;
      }
      fit = next;
    }
    return fit;
  }

  /** Returns how many of the real unknowns some settings determine, at a general x. */
  static int rank(ComplexMatrix settings, boolean hasPhase, ComplexVector general) {
    double[] values =
        new GainFit(settings, settings.times(general), hasPhase, general)
            .jacobian()
            .gram()
            .hermitianEigen()
            .values()
            .mapToDouble(Complex::re);
    return (int)
        Arrays.stream(values).filter(value -> value > 1e-10 * values[values.length - 1]).count();
  }

  private GainFit moved(ComplexVector move) {
    return new GainFit(
        settings,
        readings,
        hasPhase,
        ComplexVector.of(
            x.size(),
            n -> x.get(n).plus(new Complex(move.get(n).re(), move.get(n + x.size()).re()))));
  }

  /** Returns a row for each unknown, and a column for each of the residuals. */
  private ComplexMatrix jacobian() {
    ComplexVector fields = settings.times(x);
    int count = readings.size();
    ComplexVector turns =
        ComplexVector.of(
            residuals.size(),
            r ->
                (hasPhase
                        ? r < count ? Complex.ONE : new Complex(0, -1)
                        : Complex.phasor(-fields.get(r).arg()))
                    .times(weights[r % count]));
    return ComplexMatrix.of(
        2 * x.size(),
        residuals.size(),
        (unknown, r) -> {
          Complex derivative = settings.get(r % count, unknown % x.size()).times(turns.get(r));
          return Complex.real(unknown < x.size() ? derivative.re() : -derivative.im());
        });
  }

  /** Magnitudes leave a common phase free, which is held here. */
  private ComplexMatrix normal(ComplexMatrix jacobian) {
    ComplexMatrix normal = jacobian.gram();
    double trace = normal.diagonalEntries().sum().re();
    ComplexVector turn =
        ComplexVector.of(
            2 * x.size(),
            n ->
                Complex.real(
                    hasPhase ? 0 : n < x.size() ? -x.get(n).im() : x.get(n - x.size()).re()));
    return normal
        .plus(
            turn.asColumn()
                .gram()
                .times(trace / Math.max(Double.MIN_NORMAL, Math.pow(x.norm(), 2))))
        .plus(ComplexMatrix.identity(normal.rows()).times(1e-14 * trace));
  }

  ComplexVector x() {
    return x;
  }

  /** Returns the readings that x gives. */
  ComplexVector model() {
    return hasPhase ? settings.times(x) : settings.times(x).map(field -> Complex.real(field.abs()));
  }

  double cost() {
    return Math.pow(residuals.norm(), 2);
  }

  /** Returns how many more numbers were read than are fitted. */
  int spare() {
    return residuals.size() - 2 * x.size() + (hasPhase ? 0 : 1);
  }

  /** Returns the rms noise of a reading as a share of it, or NaN if none is spare. */
  double noise() {
    return spare() > 0 ? Math.sqrt(cost() / spare()) : Double.NaN;
  }

  /**
   * Returns, for each reading, its residual over what the fit leaves of a unit of noise there. It
   * is 0 for one that no other checks.
   */
  double[] studentised() {
    ComplexMatrix jacobian = jacobian();
    ComplexMatrix solved = normal(jacobian).solve(jacobian);
    double[] each =
        IntStream.range(0, residuals.size())
            .mapToDouble(
                r -> {
                  double free = 1 - solved.column(r).inner(jacobian.column(r)).re();
                  return free < 1e-3 ? 0 : residuals.get(r).abs() / Math.sqrt(free);
                })
            .toArray();
    return IntStream.range(0, readings.size())
        .mapToDouble(
            r -> hasPhase ? Math.hypot(each[r], each[r + readings.size()]) / Math.sqrt(2) : each[r])
        .toArray();
  }

  /**
   * Returns, for a unit of noise, the rms relative error of each x: along it as the real part, and
   * across it as the imaginary one.
   */
  ComplexVector uncertainties() {
    ComplexMatrix covariance = normal(jacobian()).inverse();
    int count = x.size();
    return ComplexVector.of(
        count,
        n -> {
          ToDoubleFunction<Complex> along =
              unit ->
                  Math.sqrt(
                          Math.abs(
                              unit.re() * unit.re() * covariance.get(n, n).re()
                                  + 2 * unit.re() * unit.im() * covariance.get(n, n + count).re()
                                  + unit.im()
                                      * unit.im()
                                      * covariance.get(n + count, n + count).re()))
                      / x.get(n).abs();
          return new Complex(
              along.applyAsDouble(Complex.phasor(x.get(n).arg())),
              along.applyAsDouble(Complex.phasor(x.get(n).arg() + Math.PI / 2)));
        });
  }
}
