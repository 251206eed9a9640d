package org.keila.core.pattern;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.numerics.ComplexVector;

/**
 * The figures of a pattern on a sphere, at its strongest sample.
 *
 * @param directivityDbi NaN unless the whole sphere is covered
 * @param realisedGainDbi NaN unless the incident power is known
 * @param coPolarDb the main polarisation's share of the peak
 * @param crossPolarDb the strongest cross-polar level in the sector, against the peak
 * @param rightHandDb the right-hand circular share of the peak
 * @param leftHandDb the left-hand circular share of the peak
 */
public record SphereBeam(
    double thetaDegrees,
    double phiDegrees,
    double directivityDbi,
    double realisedGainDbi,
    double coPolarDb,
    double crossPolarDb,
    double rightHandDb,
    double leftHandDb,
    double axialRatioDb) {
  /** The impedance of free space, η, in ohms. */
  public static final double FREE_SPACE_OHMS = 376.730313668;

  /**
   * Measures a pattern.
   *
   * @param incidentWatts the total incident power for which the field is r·E in peak volts, or NaN
   */
  public static SphereBeam of(
      Pattern pattern, Sector sector, Polarisation main, double incidentWatts) {
    Directions directions = pattern.directions();
    double[] powers = pattern.powers();
    int[] inside =
        IntStream.range(0, powers.length).filter(i -> directions.isIn(i, sector)).toArray();
    int peak =
        Arrays.stream(inside)
            .reduce((best, i) -> powers[i] > powers[best] * (1 + 1e-9) ? i : best)
            .orElseThrow();
    double radiated =
        directions.isWholeSphere()
            ? Math.pow(Weights.of(directions).norm(pattern.field()), 2)
            : Double.NaN;
    ComplexVector cross = pattern.component(main.orthogonal());
    ToDoubleFunction<Polarisation> share =
        part ->
            Decibels.ofPower(
                part.of(pattern.vector(peak), directions.phi(peak)).absSquared() / powers[peak]);
    return new SphereBeam(
        directions.theta(peak),
        directions.phi(peak),
        Decibels.ofPower(4 * Math.PI * powers[peak] / radiated),
        Decibels.ofPower(realisedGain(powers[peak], incidentWatts)),
        share.applyAsDouble(main),
        Decibels.ofPower(
            Arrays.stream(inside).mapToDouble(i -> cross.get(i).absSquared()).max().orElseThrow()
                / powers[peak]),
        share.applyAsDouble(Polarisation.RIGHT_HAND),
        share.applyAsDouble(Polarisation.LEFT_HAND),
        Decibels.ofAmplitude(pattern.vector(peak).axialRatio()));
  }

  /** Returns 2π·|r·E|²/(η·P), for a field in peak volts. */
  public static double realisedGain(double voltsSquared, double incidentWatts) {
    return 2 * Math.PI * voltsSquared / (FREE_SPACE_OHMS * incidentWatts);
  }
}
