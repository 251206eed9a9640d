package org.keila.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.Eigensystem;

/**
 * A spectrum over the angles of a cut, whose peaks are the bearings of sources. Each has the form
 * ‖v‖²/(vᴴMv) for the response v that the receiver expects at an angle, so that the element pattern
 * does not pull the peaks.
 */
public final class BearingSpectrum {
  private final double[] angles;

  /** The reciprocal of the spectrum, which is a parabola near a peak. */
  private final double[] dips;

  private BearingSpectrum(double[] angles, double[] dips) {
    this.angles = angles.clone();
    this.dips = dips;
  }

  /**
   * Returns the MUSIC spectrum, for which M projects onto the noise subspace of the covariance.
   *
   * @param responses one column for each of the rising angles, in degrees
   * @throws InputException unless there are fewer sources than elements
   */
  public static BearingSpectrum music(
      ComplexMatrix covariance, int sources, ComplexMatrix responses, double[] angles) {
    int noise = covariance.rows() - sources;
    if (noise < 1) {
      throw new InputException(
          "An array of "
              + covariance.rows()
              + " elements cannot tell "
              + sources
              + " sources apart.",
          "Give fewer sources than elements.");
    }
    ComplexMatrix subspace =
        covariance.hermitianEigen().vectors().block(0, 0, covariance.rows(), noise);
    return of(subspace.adjoint(), responses, angles);
  }

  /**
   * Returns Capon's spectrum, for which M is the inverse of the covariance; otherwise as {@link
   * #music}.
   */
  public static BearingSpectrum capon(
      ComplexMatrix covariance, ComplexMatrix responses, double[] angles) {
    Eigensystem eigen = covariance.hermitianEigen();
    return of(
        eigen
            .vectors()
            .adjoint()
            .scaleRows(eigen.values().map(value -> Complex.real(1 / Math.sqrt(value.re())))),
        responses,
        angles);
  }

  /**
   * Returns the MUSIC spectrum of each of some sources when it is alone and its covariance exact.
   * Capon's has the same peak.
   *
   * @param arrivals one column a source
   */
  public static List<BearingSpectrum> ofLoneSources(
      ComplexMatrix arrivals, ComplexMatrix responses, double[] angles) {
    ComplexMatrix overlaps = arrivals.adjoint().times(responses);
    double[] sources = powers(arrivals);
    double[] norms = powers(responses);
    return IntStream.range(0, sources.length)
        .mapToObj(
            s ->
                new BearingSpectrum(
                    angles,
                    IntStream.range(0, norms.length)
                        .mapToDouble(
                            i -> 1 - overlaps.get(s, i).absSquared() / (sources[s] * norms[i]))
                        .toArray()))
        .toList();
  }

  private static BearingSpectrum of(ComplexMatrix root, ComplexMatrix responses, double[] angles) {
    double[] dips = powers(root.times(responses));
    double[] norms = powers(responses);
    Arrays.setAll(dips, i -> dips[i] / norms[i]);
    return new BearingSpectrum(angles, dips);
  }

  private static double[] powers(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.columns())
        .mapToDouble(i -> Math.pow(matrix.column(i).norm(), 2))
        .toArray();
  }

  /** Returns the spectrum in dB over its lowest value; NaN where no element responds. */
  public double[] levelsDb() {
    double most = Arrays.stream(dips).filter(Double::isFinite).max().orElse(Double.NaN);
    return Arrays.stream(dips)
        .map(dip -> Decibels.ofPower(most / Math.max(dip, 1e-12 * most)))
        .toArray();
  }

  /**
   * Returns the rising angles of at most so many of the highest peaks, refined between the samples.
   * Angles that go all round are searched across their seam.
   */
  public double[] peaksDegrees(int count) {
    int last = angles.length - 1;
    int turn = last > 0 && angles[last] - angles[0] > 360 - 1e-6 ? last : angles.length;
    boolean closed =
        turn > 2
            && angles[0] + 360 - angles[turn - 1]
                < 2.001 * Math.max(angles[1] - angles[0], angles[turn - 1] - angles[turn - 2]);
    return IntStream.range(closed ? 0 : 1, closed ? turn : last)
        .filter(
            i ->
                dips[i] < dips[closed && i == 0 ? turn - 1 : i - 1]
                    && dips[i] <= dips[closed ? (i + 1) % turn : i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> dips[i]))
        .limit(count)
        .mapToDouble(i -> vertex(i, closed ? turn : angles.length))
        .sorted()
        .toArray();
  }

  private double vertex(int i, int turn) {
    int before = Math.floorMod(i - 1, turn);
    int after = (i + 1) % turn;
    double from = angles[before] - (before > i ? 360 : 0);
    double to = angles[after] + (after < i ? 360 : 0);
    double fall = (dips[i] - dips[before]) / (angles[i] - from);
    double rise = (dips[after] - dips[i]) / (to - angles[i]);
    double vertex = (from + angles[i]) / 2 - fall / (rise - fall) * (to - from) / 2;
    return vertex > 180 && angles[angles.length - 1] <= 180 ? vertex - 360 : vertex;
  }
}
