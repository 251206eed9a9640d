package org.keila.core.pattern;

import java.util.List;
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

  /** Measures the strongest lobe within a sector of a {@linkplain Pattern#cut cut}. */
  public static Beam of(Pattern cut, Sector sector) {
    return new Lobes(cut.cut(0), sector).beam();
  }
}
