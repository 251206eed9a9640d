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
import org.keila.core.units.Sector;

/** The plane and the sector in which array patterns are measured and charted. */
final class PatternView {
  private final double azimuth;
  private final Directions plane;
  private final Sector sector;

  PatternView(PatternSet patterns, Run run) {
    azimuth = FitInputs.cut(run, patterns);
    plane = patterns.directions().plane(azimuth);
    sector = patterns.directions().inPlane(run.get(FitInputs.SECTOR));
  }

  /** Returns words that name the plane, where there is a choice of planes. */
  String place() {
    return PatternCharts.place(plane);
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

  XyChart inSector(XyChart whole) {
    return whole.withX(PatternCharts.angleAxis(plane, sector));
  }
}
