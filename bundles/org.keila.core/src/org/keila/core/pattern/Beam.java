package org.keila.core.pattern;

import java.util.List;
import java.util.Optional;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;

/**
 * The figures of a cut. Levels are in dB against the peak, and a figure that the data does not show
 * is NaN.
 *
 * @param sidelobeDb the highest level outside the main lobe, within the sector and on the beam's
 *     side (front or back) of the array
 * @param nulls the minima in that same range
 * @param frontToBackDb the peak over the level in the opposite direction
 */
public record Beam(
    double directionDegrees,
    double halfPowerWidthDegrees,
    double sidelobeDb,
    List<Null> nulls,
    double frontToBackDb) {
  /** A sampled minimum. */
  public record Null(double degrees, double depthDb) {}

  public Beam {
    nulls = List.copyOf(nulls);
  }

  /**
   * Measures the strongest lobe within a sector of a {@linkplain Pattern#cut cut}, with a {@link
   * BeamGauge}.
   */
  public static Beam of(Pattern cut, Sector sector) {
    Pattern plane = cut.cut(0);
    Cut along = plane.directions().onlyCut().orElseThrow();
    ArrayManifold alone =
        ArrayManifold.of(
            PatternSet.of(Frequency.UNSTATED, plane.directions(), plane.field().asRow()));
    BeamFigures beam =
        BeamGauge.of(
                alone, ArrayGeometry.of(alone), Optional.of(sector).filter(range -> !range.isAll()))
            .measure(Feed.of(1), along.at(0));
    return new Beam(
        beam.directionDegrees(),
        beam.narrowWidthDegrees(),
        beam.sidelobeDb(),
        beam.nulls().stream()
            .map(each -> new Null(along.angleOf(each.direction()), each.db()))
            .toList(),
        beam.frontToBackDb());
  }
}
