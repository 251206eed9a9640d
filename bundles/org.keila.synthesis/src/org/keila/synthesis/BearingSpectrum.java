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
   */
  public double[] peaksDegrees(int count) {
    return IntStream.range(1, dips.length - 1)
        .filter(i -> dips[i] < dips[i - 1] && dips[i] <= dips[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> dips[i]))
        .limit(count)
        .mapToDouble(this::vertex)
        .sorted()
        .toArray();
  }

  private double vertex(int i) {
    double fall = (dips[i] - dips[i - 1]) / (angles[i] - angles[i - 1]);
    double rise = (dips[i + 1] - dips[i]) / (angles[i + 1] - angles[i]);
    return (angles[i - 1] + angles[i]) / 2
        - fall / (rise - fall) * (angles[i + 1] - angles[i - 1]) / 2;
  }
}
