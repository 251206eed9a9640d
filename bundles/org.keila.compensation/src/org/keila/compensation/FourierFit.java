package org.keila.compensation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.algebra.Inverse;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;

/**
 * K = C⁻¹, where C holds the Fourier coefficients of each pattern over one period of u = kd·sin θ:
 * C_mn = (1/2π)∫ F_m(u)/g(u)·exp(−j·x_n·u/d) du. The weights play no part.
 *
 * <p>Since T_n = g·exp(j·x_n·u/d), C_mn is the mean of F_m/T_n. The same means of T_m/T_n make the
 * identity; K is multiplied by them as computed, which cancels the error of interpolation and lets
 * the rows of T differ in g.
 *
 * @param reachDegrees the period spans this angle on each side of boresight
 * @param weakestDb the lowest level of g within it, against its highest; dividing by g magnifies
 *     noise there
 */
public record FourierFit(ComplexMatrix matrix, double reachDegrees, double weakestDb) {
  /**
   * Rounded positions may miss half a wavelength, or the plane of the cut, by this share of a step.
   */
  private static final double ROUNDING = 1e-3;

  private static final double NULL_DB = -60;

  /**
   * Fits an evenly spaced row, in the plane through the row and boresight.
   *
   * @throws InputException if the array is no such row, its spacing is under λ/2, or the patterns
   *     or the target do not fill the period
   */
  public static FourierFit of(CouplingProblem problem) {
    PatternSet measured = problem.measured();
    Cut plane = problem.gauge().geometry().scanPlane();
    Position step = stepOf(measured, plane);
    double spacing = step.length() / measured.frequency().wavelengthMetres();
    if (spacing < 0.5 * (1 - ROUNDING)) {
      throw new InputException(
          "A Fourier fit needs a spacing of half a wavelength or more, so that a whole period is visible, and this is "
              + Unit.WAVELENGTH.format(spacing)
              + ".",
          "Use least-squares.");
    }
    double edge = Math.min(1, 0.5 / spacing);
    double reach = Math.toDegrees(Math.asin(edge));
    Directions period = period(measured, plane, edge);
    if (period.within(measured.directions()).filter(period::equals).isEmpty()) {
      throw new InputException(
          "A Fourier fit needs patterns within "
              + Unit.DEGREE.format(reach)
              + " on both sides of boresight, in the plane of the row, and these have "
              + measured.directions()
              + ".",
          "Measure that range, or use least-squares.");
    }
    PatternSet target = problem.target().resampled(period);
    List<double[]> powers =
        IntStream.range(0, target.elements()).mapToObj(n -> target.element(n).powers()).toList();
    DoubleSummaryStatistics range =
        powers.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double weakest = Decibels.ofPower(range.getMin() / range.getMax());
    if (!(weakest > NULL_DB)) {
      throw new InputException(
          "A Fourier fit divides by the target, which has a null within "
              + Unit.DEGREE.format(reach)
              + " of boresight.",
          "Choose another target, or use least-squares.");
    }
    // conj(T)/|T|² is 1/T, and picks the target's polarisation where there are two.
    ComplexMatrix reciprocal =
        ComplexMatrix.of(
            period.columns(),
            target.elements(),
            (column, n) ->
                target
                    .fields()
                    .get(n, column)
                    .conjugate()
                    .times(1 / powers.get(n)[column / period.components()]));
    ComplexMatrix coefficients = measured.resampled(period).fields().times(reciprocal);
    return new FourierFit(
        target
            .fields()
            .times(reciprocal)
            .times(Inverse.of(coefficients, "The matrix of Fourier coefficients")),
        reach,
        weakest);
  }

  /** The step of a uniform linear array that lies in the plane of the scan, in any port order. */
  private static Position stepOf(PatternSet measured, Cut plane) {
    Positions positions = measured.positions();
    Position along = plane.quarter().unit();
    return new Positions(
            positions.points().stream().sorted(Comparator.comparingDouble(along::dot)).toList())
        .evenStep()
        .filter(step -> step.across(along).length() < ROUNDING * step.length())
        .orElseThrow(
            () ->
                new InputException(
                    "A Fourier fit needs an evenly spaced row, square to boresight and in the plane of the cut, and these positions are not one.",
                    "Use least-squares."));
  }

  /** The midpoints of equal steps in sin θ, on which the harmonics are exactly orthogonal. */
  private static Directions period(PatternSet measured, Cut plane, double edge) {
    int count = Math.max(512, 2 * measured.elements());
    double[] angles =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.toDegrees(Math.asin(edge * ((2 * i + 1.0) / count - 1))))
            .toArray();
    return CutMesh.along(measured.directions(), plane, angles);
  }
}
