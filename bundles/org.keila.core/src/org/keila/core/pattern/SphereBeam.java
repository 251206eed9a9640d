package org.keila.core.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;
import org.keila.numerics.ComplexVector;

/**
 * The figures of a pattern on a sphere, in a given polarisation. {@link BeamFigures} has these and
 * more.
 *
 * @param directivityDbi NaN unless the whole sphere or the upper half-space is covered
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
    ArrayManifold alone =
        ArrayManifold.of(PatternSet.of(Frequency.UNSTATED, directions, pattern.field().asRow()));
    int[] inside =
        IntStream.range(0, directions.size()).filter(i -> directions.isIn(i, sector)).toArray();
    int strongest =
        Arrays.stream(inside)
            .reduce((best, i) -> pattern.power(i) > pattern.power(best) * (1 + 1e-9) ? i : best)
            .orElseThrow();
    Position start = directions.unitVectors().get(strongest);
    BeamFigures beam =
        BeamGauge.of(alone, ArrayGeometry.of(alone), Optional.of(sector))
            .measure(Feed.of(1), start);
    boolean sampled = !beam.exists() || beam.peak().degreesTo(start) < 1e-3;
    Directions there =
        sampled ? directions.select(strongest) : directions.towards(List.of(beam.peak()));
    Pattern peak = alone.array(Feed.of(1), there);
    ComplexVector cross = pattern.component(main.orthogonal());
    ToDoubleFunction<Polarisation> share =
        part -> Decibels.ofPower(peak.component(part).get(0).absSquared() / peak.power(0));
    return new SphereBeam(
        there.theta(0),
        there.phi(0),
        beam.directivityDbi(),
        Decibels.ofPower(realisedGain(peak.power(0), incidentWatts)),
        share.applyAsDouble(main),
        Decibels.ofPower(
            Arrays.stream(inside).mapToDouble(i -> cross.get(i).absSquared()).max().orElseThrow()
                / peak.power(0)),
        share.applyAsDouble(Polarisation.RIGHT_HAND),
        share.applyAsDouble(Polarisation.LEFT_HAND),
        Decibels.ofAmplitude(peak.vector(0).axialRatio()));
  }

  /** Returns 2π·|r·E|²/(η·P), for a field in peak volts. */
  public static double realisedGain(double voltsSquared, double incidentWatts) {
    return 2 * Math.PI * voltsSquared / (FREE_SPACE_OHMS * incidentWatts);
  }
}
