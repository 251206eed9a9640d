package org.keila.core.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;

/** Charts of pattern cuts. */
public final class PatternCharts {
  /** How far under the peak a chart of levels reaches at first, in dB. */
  public static final double DYNAMIC_RANGE_DB = 50;

  private PatternCharts() {}

  /** Returns a {@linkplain Pattern#cut cut} in dB against its own peak within a sector. */
  public static Series level(String name, Pattern cut, Sector sector) {
    Directions directions = cut.directions();
    return level(
        name,
        cut,
        IntStream.range(0, directions.size())
            .filter(i -> directions.isIn(i, sector))
            .mapToDouble(cut::power)
            .max()
            .orElse(1));
  }

  /** Returns a {@linkplain Pattern#cut cut} in dB against a given |E|². */
  public static Series level(String name, Pattern cut, double referencePower) {
    return Series.line(
        name,
        cut.directions().thetas(),
        Arrays.stream(cut.powers())
            .map(power -> Decibels.ofPower(power / referencePower))
            .toArray());
  }

  /**
   * Returns " in the plane φ = 45°" for a cut through a sphere, and nothing where the data is one
   * cut.
   */
  public static String place(Directions cut) {
    return cut.isSphere() ? " in the plane φ = " + Numbers.significant(cut.phi(0), 5) + "°" : "";
  }

  /** Returns the axis of signed angles over a cut. */
  public static Axis angleAxis(Directions cut) {
    String label = cut.isSphere() ? "θ" + place(cut) : "Angle from boresight";
    double first = cut.theta(0);
    double last = cut.theta(cut.size() - 1);
    // A whole turn holds only one of ±180°, but its axis should show both.
    return first >= -180 && last <= 180 && last - first >= 345
        ? Axis.of(label, "°").between(-180, 180)
        : Axis.of(label, "°").between(first, last);
  }

  /**
   * Returns that axis narrowed to a sector, unless the sector crosses the back or misses the cut.
   */
  public static Axis angleAxis(Directions cut, Sector sector) {
    Axis whole = angleAxis(cut);
    double from = Math.max(whole.min(), sector.fromDegrees());
    double to = Math.min(whole.max(), sector.toDegrees());
    return sector.fromDegrees() >= -180 && sector.toDegrees() <= 180 && from < to
        ? whole.between(from, to)
        : whole;
  }

  /** Returns a chart of levels near 0 dB over the angles of a cut. */
  public static XyChart cuts(String id, String title, Directions cut, List<Series> levels) {
    return XyChart.of(
        id,
        title,
        angleAxis(cut),
        Axis.of("Relative level", "dB").between(-DYNAMIC_RANGE_DB, Double.NaN),
        levels);
  }
}
