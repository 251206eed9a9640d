package org.keila.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.chart.Panels;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.pattern.CurrentSheet;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.EquivalentCurrents;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.numerics.ComplexVector;

/** Charts of equivalent currents: traces along a line, or maps of a plane. */
final class CurrentCharts {
  private static final double RANGE_DB = 40;

  /** The phase of a current weaker than this share of the strongest is noise, and is not drawn. */
  private static final double FAINT = 0.1;

  /** Maps of single elements are made for no more than this many. */
  private static final int MAPS = 16;

  private final PatternSet patterns;
  private final EquivalentCurrents currents;
  private final CurrentSheet sheet;
  private final Feed feed;

  CurrentCharts(PatternSet patterns, EquivalentCurrents currents, Feed feed) {
    this.patterns = patterns;
    this.currents = currents;
    this.feed = feed;
    sheet = currents.sheet();
  }

  List<Chart> all(double cutDegrees) {
    List<Chart> charts = new ArrayList<>();
    ComplexVector sum = currents.sum(feed);
    if (sheet.rows() == 1) {
      charts.add(elementsAlongLine());
      charts.add(sumAlongLine(sum));
    } else {
      charts.add(map("sum", "Currents for the feed", sum));
      for (int n = 0; n < Math.min(MAPS, patterns.elements()); n++) {
        charts.add(
            map(
                "element-" + (n + 1),
                "Currents of element " + patterns.names().get(n),
                currents.currents().row(n)));
      }
    }
    charts.add(rebuilt(cutDegrees));
    return charts;
  }

  private Chart elementsAlongLine() {
    double strongest = currents.currents().maxAbs();
    List<Series> levels =
        IntStream.range(0, patterns.elements())
            .mapToObj(
                n ->
                    Series.line(
                        "Element " + patterns.names().get(n),
                        places(),
                        levelsDb(currents.currents().row(n), strongest)))
            .toList();
    return XyChart.of("currents", "Equivalent current of each element", along(), level(), levels);
  }

  private Chart sumAlongLine(ComplexVector sum) {
    ComplexVector main = currents.component(sum, Polarisation.mainOf(patterns));
    double faint = FAINT * main.maxAbs();
    double[] phases =
        main.mapToDouble(current -> current.abs() < faint ? Double.NaN : current.degrees());
    return new Panels(
        "sum",
        "Currents for the feed",
        List.of(
            XyChart.of(
                "level",
                "",
                along(),
                level(),
                List.of(
                    Series.line("", places(), levelsDb(sum, sum.maxAbs()))
                        .as(Series.Style.LINE_AND_POINTS))),
            XyChart.of(
                "phase",
                "",
                along(),
                Axis.of("Phase", "°").between(-180, 180),
                List.of(Series.line("", places(), phases).as(Series.Style.POINTS)))));
  }

  private Chart map(String id, String title, ComplexVector distribution) {
    double[] levels =
        levelsDb(
            distribution, Arrays.stream(currents.magnitudes(distribution)).max().orElseThrow());
    Position first = sheet.points().get(0).times(1e3);
    Position last = sheet.points().get(levels.length - 1).times(1e3);
    double half = (last.y() - first.y()) / (sheet.rows() - 1) / 2;

    return new HeatMap(
            id,
            title,
            HeatMap.Layout.SQUARE_MAP,
            Axis.of("x", "mm").between(first.x() - half, last.x() + half),
            Axis.of("y", "mm").between(first.y() - half, last.y() + half),
            level().between(-RANGE_DB, 0),
            new HeatMap.Cells(
                sheet.rows(),
                sheet.columns(),
                (row, column) -> levels[row * sheet.columns() + column]))
        .with(LayoutCharts.points("Elements", patterns.positions(), Position::y));
  }

  private Chart rebuilt(double cutDegrees) {
    Pattern measured = patterns.array(feed).cut(cutDegrees);
    Directions plane = measured.directions();
    double peak = measured.peakPower();
    XyChart whole =
        PatternCharts.cuts(
            "rebuilt",
            "Array pattern rebuilt from the currents",
            plane,
            List.of(
                PatternCharts.level("Given", measured, peak).as(Series.Style.REFERENCE),
                PatternCharts.level("Rebuilt", currents.rebuilt(plane).array(feed), peak)));
    return whole.withX(whole.x().between(-90, 90));
  }

  private double[] levelsDb(ComplexVector distribution, double reference) {
    return Arrays.stream(currents.magnitudes(distribution))
        .map(magnitude -> Decibels.ofAmplitude(magnitude / reference))
        .toArray();
  }

  /** The place of each point along the line, in millimetres. */
  private double[] places() {
    Position axis = Position.towards(90, patterns.directions().plane(0).phi(0));
    return sheet.points().points().stream().mapToDouble(point -> 1e3 * point.dot(axis)).toArray();
  }

  private static Axis along() {
    return Axis.of("Position along the cut", "mm");
  }

  private static Axis level() {
    return Axis.of("Current", "dB").between(-RANGE_DB, Double.NaN);
  }
}
