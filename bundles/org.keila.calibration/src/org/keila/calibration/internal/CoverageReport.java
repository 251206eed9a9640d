package org.keila.calibration.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.chart.Axis;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;

/** The figures and charts of a table of beams at one frequency. */
final class CoverageReport {
  static final Unit DBM = new Unit("dBm", 1, 2);
  private static final int BISECTIONS = 16;

  private final ArrayUnderStudy array;
  private final SectorSamples sector;
  private final Settings settings;
  private final double offsetDb;
  private final Coverage coverage;

  /** Takes the EIRP in dBm of a unit |E|². */
  CoverageReport(ArrayUnderStudy array, SectorSamples sector, Settings settings, double offsetDb) {
    this.array = array;
    this.sector = sector;
    this.settings = settings;
    this.offsetDb = offsetDb;
    coverage = new Coverage(settings.waves(), sector.patterns(), sector.measure());
  }

  private double dbm(double power) {
    return offsetDb + Decibels.ofPower(power);
  }

  Result coverage() {
    double[] percentiles = Directions.evenly(0, 100, 21);
    return Result.at(Frequency.UNSTATED)
        .figure("coverage.peakDbm", "EIRP, peak", dbm(coverage.quantile(1)), DBM)
        .figure("coverage.medianDbm", "EIRP, median", dbm(coverage.quantile(0.5)), DBM)
        .figure(
            "coverage.tenthPercentileDbm",
            "EIRP, tenth percentile",
            dbm(coverage.quantile(0.1)),
            DBM)
        .figure("coverage.leastDbm", "EIRP, least", dbm(coverage.quantile(0)), DBM)
        .add(
            "distribution",
            "Distribution of the EIRP",
            Table.EMPTY
                .numbers("percentile", "Percentile", Unit.COUNT, percentiles)
                .numbers(
                    "eirpDbm",
                    "EIRP",
                    DBM,
                    Arrays.stream(percentiles)
                        .map(percent -> dbm(coverage.quantile(percent / 100)))
                        .toArray()))
        .detail()
        .build();
  }

  /** Returns the peak of each beam, between the samples. */
  List<Position> peaks() {
    return figures(Collections.nCopies(settings.beams().size(), array.geometry().boresight()))
        .stream()
        .map(BeamFigures::peak)
        .toList();
  }

  private List<BeamFigures> figures(List<Position> near) {
    BeamGauge gauge = array.gauge();
    ComplexMatrix feeds = settings.waves().unitRows();
    return IntStream.range(0, near.size())
        .parallel()
        .mapToObj(beam -> gauge.measure(new Feed(feeds.row(beam)), near.get(beam)))
        .toList();
  }

  /** Takes the peaks in the middle of the band, against which the beams squint. */
  Result beams(List<Position> designed) {
    List<BeamFigures> beams = figures(designed);
    Optional<Cut> cut = array.gauge().cut();
    double[] crossovers = beams.stream().mapToDouble(beam -> crossoverDb(beam, beams)).toArray();
    double[] squints =
        IntStream.range(0, beams.size())
            .mapToDouble(n -> beams.get(n).peak().degreesTo(designed.get(n)))
            .toArray();
    Table table =
        Table.named("beam", "Beam", settings.beams())
            .numbers(
                "thetaDeg",
                cut.isPresent() ? "Angle" : "θ",
                Unit.DEGREE,
                beams,
                BeamFigures::directionDegrees)
            .numbers(
                "phiDeg",
                "φ",
                Unit.DEGREE,
                beams,
                beam -> cut.isPresent() ? Double.NaN : beam.peak().phiDegrees())
            .numbers("peakDbm", "Peak EIRP", DBM, beams, beam -> dbm(beam.peakPower()))
            .numbers("share", "Serves", Unit.SHARE, coverage.shares(beams.size()))
            .numbers("crossoverDb", "Crossover loss", Unit.DECIBEL, crossovers)
            .numbers("squintDeg", "Squint", Unit.DEGREE, squints);
    Result.Builder result =
        Result.at(Frequency.UNSTATED)
            .figure("crossoverDb", "Crossover loss, worst", highest(crossovers), Unit.DECIBEL)
            .figure(
                "squintDeg",
                "Squint against the middle of the band, worst",
                highest(squints),
                Unit.DEGREE);
    Optional<double[]> reflections =
        array
            .network()
            .map(
                network ->
                    beams.stream()
                        .mapToDouble(beam -> highest(network.activeReflectionsDb(beam.feed())))
                        .toArray());
    reflections.ifPresent(
        levels ->
            result.figure(
                "worstActiveReflectionDb",
                "Active reflection, worst",
                highest(levels),
                Unit.DECIBEL));
    return result
        .add(
            "beams",
            "Beams",
            reflections
                .map(
                    levels ->
                        table.numbers(
                            "activeReflectionDb", "Worst active reflection", Unit.DECIBEL, levels))
                .orElse(table))
        .build();
  }

  private static double highest(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
  }

  /**
   * How far under its peak a beam is where the nearest other one takes over, on the way to that
   * one's peak.
   */
  private static double crossoverDb(BeamFigures beam, List<BeamFigures> all) {
    return all.stream()
        .filter(other -> other.peak().degreesTo(beam.peak()) > 0.01)
        .min(Comparator.comparingDouble(other -> other.peak().degreesTo(beam.peak())))
        .map(
            other -> {
              Cut way = Cut.through(beam.peak(), other.peak());
              double lead = Decibels.ofPower(beam.peakPower() / other.peakPower());
              double near = 0;
              double far = beam.peak().degreesTo(other.peak());
              for (int step = 0; step < BISECTIONS; step++) {
                Position middle = way.at((near + far) / 2);
                if (lead + beam.levelDb(middle) > other.levelDb(middle)) {
                  near = (near + far) / 2;
                } else {
                  far = (near + far) / 2;
                }
              }
              return 0 - beam.levelDb(way.at(near));
            })
        .orElse(Double.NaN);
  }

  Result charts() {
    double top = Math.ceil(dbm(coverage.quantile(1)));
    Axis eirp =
        Axis.of("EIRP", "dBm")
            .between(
                Math.max(top - 30, Math.min(top - 5, Math.floor(dbm(coverage.quantile(0.01))))),
                top);
    double[] percentiles = Directions.evenly(0, 100, 201);
    XyChart distribution =
        XyChart.of(
                "coverage",
                "Coverage of the sector",
                eirp,
                Axis.of("Share of the sector under it", "%").between(0, 100),
                List.of(
                    Series.line(
                        "Best beam",
                        Arrays.stream(percentiles)
                            .map(percent -> dbm(coverage.quantile(percent / 100)))
                            .toArray(),
                        percentiles)))
            .with(Mark.at("Median", dbm(coverage.quantile(0.5))));
    return Result.at(Frequency.UNSTATED)
        .include(array.gauge().cut().isPresent() ? onCut(top) : onSphere(eirp))
        .chart(distribution)
        .build();
  }

  private Result onCut(double top) {
    CutChart cut = new CutChart(array.gauge(), sector.sector());
    ComplexMatrix feeds = settings.waves().unitRows();
    List<Series> traces =
        IntStream.range(0, feeds.rows())
            .mapToObj(
                beam ->
                    cut.level(
                        "Beam " + settings.beams().get(beam),
                        array.manifold().array(new Feed(feeds.row(beam)), cut.samples()),
                        Decibels.toPower(-offsetDb)))
            .toList();
    return Result.at(Frequency.UNSTATED)
        .chart(
            XyChart.of(
                "eirp",
                "EIRP of each beam",
                cut.inSector("eirp", "", traces).x(),
                Axis.of("EIRP", "dBm").between(top - 30, top),
                traces))
        .build();
  }

  /** The maps have cells of 2°, or as much coarser as a large array needs. */
  private Result onSphere(Axis eirp) {
    DoubleSummaryStatistics thetas =
        sector.patterns().directions().unitVectors().stream()
            .mapToDouble(Position::thetaDegrees)
            .summaryStatistics();
    int columns = array.geometry().ports() > 256 ? 90 : 180;
    int rows = (int) Math.max(2, Math.ceil((thetas.getMax() - thetas.getMin()) * columns / 360));
    Axis theta = Axis.of("θ", "°").between(thetas.getMin(), thetas.getMax());
    Axis phi = Axis.of("φ", "°").between(-180, 180);
    List<Position> cells =
        IntStream.range(0, rows * columns)
            .mapToObj(
                cell ->
                    Position.towards(
                        theta.min()
                            + (theta.max() - theta.min())
                                * (Math.floorDiv(cell, columns) + 0.5)
                                / rows,
                        360 * (cell % columns + 0.5) / columns - 180))
            .toList();
    Directions data = array.manifold().directions();
    int[] covered =
        IntStream.range(0, cells.size()).filter(cell -> data.covers(cells.get(cell))).toArray();
    if (covered.length == 0) {
      return Result.EMPTY;
    }
    Coverage map =
        new Coverage(
            settings.waves(),
            array.manifold().at(data.towards(IntStream.of(covered).mapToObj(cells::get).toList())),
            new double[covered.length]);
    Function<IntToDoubleFunction, HeatMap.Cells> grid =
        value ->
            new HeatMap.Cells(
                rows,
                columns,
                (row, column) -> {
                  int at = Arrays.binarySearch(covered, row * columns + column);
                  return at < 0 ? Double.NaN : value.applyAsDouble(at);
                });
    return Result.at(Frequency.UNSTATED)
        .chart(
            new HeatMap(
                "eirp",
                "EIRP of the best beam",
                HeatMap.Layout.MAP,
                phi,
                theta,
                eirp,
                grid.apply(i -> dbm(map.power(i)))))
        .chart(
            new HeatMap(
                "serving",
                "Which beam serves where",
                HeatMap.Layout.MAP,
                phi,
                theta,
                Axis.counting("Beam, in the order of the table", settings.beams().size()),
                grid.apply(i -> map.server(i) + 1.0)))
        .build();
  }
}
