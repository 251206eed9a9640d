package org.keila.compensation.internal;

import java.util.List;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.pattern.Beam;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;

/** The plane and the sector in which array patterns are measured and charted. */
final class PatternView {
  private final double azimuth;
  private final Directions plane;
  private final Sector sector;

  PatternView(PatternSet patterns, Run run) {
    azimuth = FitInputs.cut(run, patterns);
    plane = patterns.directions().plane(azimuth);
    Sector given = run.get(FitInputs.SECTOR);
    // A range of θ on a sphere lies on both sides of boresight in a cut.
    double reach = Math.max(Math.abs(given.fromDegrees()), Math.abs(given.toDegrees()));
    sector = patterns.directions().isPlanar() ? given : new Sector(-reach, reach);
  }

  /** Returns words that name the plane, where there is a choice of planes. */
  String place() {
    return plane.isSphere()
        ? " in the plane φ = " + Numbers.significant(plane.phi(0), 5) + "°"
        : "";
  }

  Pattern cut(Pattern pattern) {
    return pattern.cut(azimuth);
  }

  Beam beam(Pattern cut) {
    return Beam.of(cut, sector);
  }

  Series level(String name, Pattern cut) {
    return PatternCharts.level(name, cut, sector);
  }

  /** Returns a chart over all the angles of the cut. */
  XyChart chart(String title, List<Series> levels) {
    return PatternCharts.cuts("patterns", title, plane, levels);
  }

  /** Narrows a chart to the sector, unless that crosses the back. */
  XyChart inSector(XyChart whole) {
    double from = Math.max(whole.x().min(), sector.fromDegrees());
    double to = Math.min(whole.x().max(), sector.toDegrees());
    return sector.fromDegrees() >= -180 && sector.toDegrees() <= 180 && from < to
        ? XyChart.of(
            whole.id(), whole.title(), whole.x().between(from, to), whole.y(), whole.series())
        : whole;
  }
}
