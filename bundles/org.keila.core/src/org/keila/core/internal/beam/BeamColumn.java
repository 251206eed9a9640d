package org.keila.core.internal.beam;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keila.core.array.Direction;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.units.Unit;

/** A figure of a beam on a sphere, under the one key and label that it has in every engine. */
public record BeamColumn(String key, String label, Unit unit, ToDoubleFunction<BeamFigures> value) {
  /** Where the beam points, and its shape. */
  public static final List<BeamColumn> SHAPE =
      List.of(
          new BeamColumn("thetaDeg", "Peak θ", Unit.DEGREE, beam -> beam.peak().thetaDegrees()),
          new BeamColumn("phiDeg", "Peak φ", Unit.DEGREE, beam -> phi(beam.peak())),
          new BeamColumn(
              "narrowWidthDeg", "Narrow width", Unit.DEGREE, BeamFigures::narrowWidthDegrees),
          new BeamColumn("wideWidthDeg", "Wide width", Unit.DEGREE, BeamFigures::wideWidthDegrees),
          new BeamColumn("sidelobeDb", "Highest sidelobe", Unit.DECIBEL, BeamFigures::sidelobeDb),
          new BeamColumn(
              "sidelobeThetaDeg",
              "Sidelobe θ",
              Unit.DEGREE,
              beam -> sidelobe(beam, Position::thetaDegrees)),
          new BeamColumn(
              "sidelobePhiDeg", "Sidelobe φ", Unit.DEGREE, beam -> sidelobe(beam, BeamColumn::phi)),
          new BeamColumn(
              "frontToBackDb", "Front to back", Unit.DECIBEL, BeamFigures::frontToBackDb),
          new BeamColumn("directivityDbi", "Directivity", Unit.DBI, BeamFigures::directivityDbi));

  /** The figures that need the incident power. */
  public static final List<BeamColumn> POWER =
      List.of(
          new BeamColumn(
              "realisedGainDbi", "Realised gain", Unit.DBI, BeamFigures::realisedGainDbi),
          new BeamColumn("efficiency", "Total efficiency", Unit.SHARE, BeamFigures::efficiency));

  private static double sidelobe(BeamFigures beam, ToDoubleFunction<Position> angle) {
    return beam.sidelobes().stream()
        .map(BeamFigures.Level::direction)
        .mapToDouble(angle)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** From 0 to under 360, with what rounds to 360 as 0. */
  private static double phi(Position direction) {
    double phi = Direction.of(direction).phiDegrees().orElseThrow();
    return phi < -0.05 ? phi + 360 : Math.max(0, phi);
  }
}
