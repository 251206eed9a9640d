package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.beam.BeamGauge;
import org.keila.core.chart.Axis;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.units.Sector;
import org.keila.synthesis.Mask;

/** The cut in which a beam is charted. */
public final class BeamView {
  private final BeamGauge gauge;
  private final CutChart chart;
  private final double sidelobeDb;

  /** Takes the gauge of a cut, and the level that the chart must be deep enough to show. */
  BeamView(BeamGauge gauge, Sector sector, double sidelobeDb) {
    this.gauge = gauge;
    this.sidelobeDb = sidelobeDb;
    chart = new CutChart(gauge, sector);
  }

  public BeamGauge gauge() {
    return gauge;
  }

  public CutChart cut() {
    return chart;
  }

  /** Returns a mask as a trace over the cut. */
  public Series trace(Mask mask) {
    return Series.line(
            "Mask",
            chart.angles(),
            Arrays.stream(mask.limitsDb(chart.samples()))
                .map(limit -> limit == Mask.FREE ? Double.NaN : limit)
                .toArray())
        .as(Series.Style.LIMIT);
  }

  /** Returns a chart of levels over the sector, deep enough to show the sidelobes and any mask. */
  public XyChart chart(String id, String title, List<Series> levels) {
    double deepest =
        DoubleStream.concat(
                DoubleStream.of(sidelobeDb),
                levels.stream()
                    .filter(series -> series.style() == Series.Style.LIMIT)
                    .flatMapToDouble(
                        series -> IntStream.range(0, series.size()).mapToDouble(series::y)))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return XyChart.of(
        id,
        title,
        chart.inSector(id, title, levels).x(),
        Axis.of("Relative level", "dB")
            .between(
                Math.min(-PatternCharts.DYNAMIC_RANGE_DB, 10 * Math.round(deepest / 10) - 20.0),
                Double.NaN),
        levels);
  }
}
