package org.keila.core.chart;

import java.util.Arrays;
import java.util.List;
import org.keila.core.array.Cut;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;

/**
 * Traces and charts over one cut through an array's patterns.
 *
 * @since 0.2.0
 */
public final class CutChart {
  private final Cut cut;
  private final Directions samples;
  private final double[] angles;
  private final Sector sector;

  /**
   * Takes the cut of a gauge, which must have one.
   *
   * @param sector as the user gave it for the whole data
   */
  public CutChart(BeamGauge gauge, Sector sector) {
    cut = gauge.cut().orElseThrow();
    samples = gauge.samples();
    angles =
        samples.unitVectors().stream()
            .mapToDouble(cut::angleOf)
            .map(angle -> angle == -180 ? 180 : angle)
            .toArray();
    Directions data = gauge.array().directions();
    this.sector =
        cut.isMeridian() || data.onlyCut().isPresent() ? data.inPlane(sector) : Sector.ALL;
  }

  public Cut cut() {
    return cut;
  }

  /** Returns the sector as a range of the cut's angle. */
  public Sector sector() {
    return sector;
  }

  /** Returns the directions of the traces. */
  public Directions samples() {
    return samples;
  }

  /** Returns the angle of each of the {@link #samples}. */
  public double[] angles() {
    return angles.clone();
  }

  /**
   * Returns words such as " in the plane φ = 45°", or nothing for a cut of one component, whose
   * plane is not stated.
   */
  public String place() {
    return samples.isSphere() ? " " + cut.describe() : "";
  }

  /** Returns a pattern on the {@link #samples}, in dB against a given |E|². */
  public Series level(String name, Pattern pattern, double referencePower) {
    return Series.line(
        name,
        angles,
        Arrays.stream(pattern.powers())
            .map(power -> Decibels.ofPower(power / referencePower))
            .toArray());
  }

  /** Returns a beam that was measured on this cut, against its own peak there. */
  public Series level(String name, BeamFigures beam) {
    return level(name, beam.sampled(), beam.exists() ? beam.peakPower() : 1);
  }

  /** Returns the axis over the whole cut. */
  public Axis axis() {
    return named(PatternCharts.angleAxis(Directions.cut(angles)));
  }

  /** Returns a chart of levels near 0 dB over the whole cut. */
  public XyChart whole(String id, String title, List<Series> levels) {
    return PatternCharts.cuts(id, title, Directions.cut(angles), levels).withX(axis());
  }

  /** Returns that chart narrowed to the sector. */
  public XyChart inSector(String id, String title, List<Series> levels) {
    return whole(id, title, levels)
        .withX(named(PatternCharts.angleAxis(Directions.cut(angles), sector)));
  }

  private Axis named(Axis plain) {
    String angle = cut.isMeridian() ? "θ" : cut.isAzimuth() ? "φ" : "Angle";
    return samples.isSphere()
        ? Axis.of(angle + place(), "°").between(plain.min(), plain.max())
        : plain;
  }
}
