package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.matching.ActivePorts;
import org.keila.matching.BlindRegion;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The figures, tables and charts of a scan in one plane through boresight. */
final class PlaneScan {
  /**
   * Blind directions are sought in steps of 0.1°, which even steps of u would not give near the
   * horizon.
   */
  private static final int STEPS_A_DEGREE = 10;

  private static final double[] FINE =
      Arrays.stream(Directions.evenly(-90, 90, 180 * STEPS_A_DEGREE + 1))
          .map(PlaneScan::sine)
          .toArray();
  private static final double[] ANGLES = Directions.evenly(-90, 90, 181);
  private static final double[] IN_PLANE = {0};
  private static final Unit COSINE = new Unit("", 1, 4);

  private record Blind(ScannedFeed feed, BlindRegion region) {}

  private final List<ScannedFeed> feeds;
  private final double[] u;
  private final double blindShare;
  private final Progress progress;

  /** Scans the feeds, of which the first is the plain one. */
  PlaneScan(List<ScannedFeed> feeds, double[] u, double blindShare, Progress progress) {
    this.feeds = feeds;
    this.u = u;
    this.blindShare = blindShare;
    this.progress = progress;
  }

  Result result(Optional<PatternSet> patterns) {
    Result.Builder figures = Result.at(Frequency.UNSTATED);
    Table table =
        Table.EMPTY
            .numbers("u", "u", COSINE, u)
            .numbers(
                "angleDeg",
                "Angle",
                Unit.DEGREE,
                Arrays.stream(u).map(PlaneScan::degrees).toArray());
    List<Blind> blind = new ArrayList<>();
    List<Series> reflected = new ArrayList<>();
    List<Series> levels = new ArrayList<>();
    double reference =
        patterns
            .map(
                set ->
                    Arrays.stream(beam(feeds.get(0), set))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN))
            .orElse(Double.NaN);
    for (ScannedFeed feed : feeds) {
      double[] visible = feed.scan().reflectedShares(FINE, progress);
      BlindRegion.in(new double[][] {visible}, FINE, IN_PLANE, blindShare)
          .forEach(region -> blind.add(new Blind(feed, region)));
      addFigures(figures, feed, visible);
      double[] shares = feed.scan().reflectedShares(u, progress);
      double[] powers =
          reference > 0
              ? Arrays.stream(beam(feed, patterns.orElseThrow()))
                  .map(power -> power / reference)
                  .toArray()
              : Arrays.stream(shares).map(share -> 1 - share).toArray();
      double[] levelsDb = Arrays.stream(powers).map(Decibels::ofPower).toArray();
      table =
          table
              .numbers(
                  feed.key() + "ReflectedPower", feed.label() + ", reflected", Unit.SHARE, shares)
              .numbers(
                  feed.key() + (reference > 0 ? "BeamDb" : "AcceptedDb"),
                  feed.label() + (reference > 0 ? ", beam" : ", accepted"),
                  Unit.DECIBEL,
                  levelsDb);
      reflected.add(Series.line(feed.label(), u, shares).inPercent());
      levels.add(Series.line(feed.label(), u, levelsDb));
    }
    OptionalDouble period = feeds.get(0).scan().period();
    period.ifPresent(value -> figures.figure("period", "Period in u", value, COSINE));
    Result.Builder result =
        Result.at(Frequency.UNSTATED)
            .add("scan", "Along the scan", table)
            .detail()
            .include(figures.build())
            .figure(
                "blindRanges",
                "Blind ranges, reflecting "
                    + Numbers.significant(100 * blindShare, 4)
                    + " % or more",
                blind.size(),
                Unit.COUNT)
            .add("blind", "Blind directions", blindTable(blind));
    if (blind.isEmpty()) {
      result.detail();
    }
    Axis level = Axis.of(reference > 0 ? "Beam level" : "Accepted power", "dB");
    return result.chart(chart(reflected, level, levels, marks(period, blind))).build();
  }

  private Panels chart(List<Series> reflected, Axis level, List<Series> levels, List<Mark> marks) {
    Axis x = Axis.of("u = sin θ", "").between(u[0], u[u.length - 1]);
    Axis share = Axis.of("Reflected power", "%").between(0, Double.NaN);
    return new Panels(
        "scan",
        "Scan through and beyond the visible range",
        List.of(
            new XyChart("reflected", "", XyChart.Projection.CARTESIAN, x, share, reflected, marks),
            new XyChart("level", "", XyChart.Projection.CARTESIAN, x, level, levels, marks)));
  }

  private double[] beam(ScannedFeed feed, PatternSet patterns) {
    return feed.scan().beamPowers(patterns, u, IN_PLANE, progress)[0];
  }

  private static void addFigures(Result.Builder result, ScannedFeed feed, double[] visible) {
    int worst =
        IntStream.range(0, FINE.length)
            .reduce((i, j) -> visible[j] > visible[i] || Double.isNaN(visible[i]) ? j : i)
            .orElseThrow();
    String name = feed.label().toLowerCase(Locale.ROOT);
    result
        .figure(
            feed.key() + ".boresightReflectedPower",
            "Reflected power, " + name + " at boresight",
            visible[FINE.length / 2],
            Unit.SHARE)
        .figure(
            feed.key() + ".worstReflectedPower",
            "Reflected power, " + name + " at worst",
            visible[worst],
            Unit.SHARE)
        .figure(
            feed.key() + ".worstAngleDeg",
            "Worst angle, " + name,
            degrees(FINE[worst]),
            Unit.DEGREE)
        .figures(
            feed.key() + ".reflectedByDegree",
            "Reflected power, " + name + ", from −90° by 1°",
            IntStream.range(0, ANGLES.length)
                .mapToDouble(i -> visible[i * STEPS_A_DEGREE])
                .toArray(),
            Unit.SHARE)
        .detail();
  }

  private static Table blindTable(List<Blind> blind) {
    return Table.named("feed", "Feed", blind.stream().map(one -> one.feed().key()).toList())
        .numbers("fromDeg", "From", Unit.DEGREE, blind, one -> degrees(one.region().fromU()))
        .numbers("toDeg", "To", Unit.DEGREE, blind, one -> degrees(one.region().toU()))
        .numbers("angleDeg", "Worst at", Unit.DEGREE, blind, one -> degrees(one.region().u()))
        .numbers(
            "reflectedPower", "Reflected", Unit.SHARE, blind, one -> one.region().reflectedShare());
  }

  private List<Mark> marks(OptionalDouble period, List<Blind> blind) {
    List<Mark> marks = new ArrayList<>(List.of(new Mark("Visible range", -1, 1)));
    if (period.isPresent() && period.getAsDouble() / 2 <= u[u.length - 1]) {
      marks.add(Mark.at("One period", -period.getAsDouble() / 2));
      marks.add(Mark.at("One period", period.getAsDouble() / 2));
    }
    blind.forEach(one -> marks.add(Mark.at("Blind, " + one.feed().key(), one.region().u())));
    return marks;
  }

  /** Returns the active impedance of some ports across the visible range. */
  Result impedances(List<Integer> ports, List<String> names) {
    Table table = Table.EMPTY.numbers("angleDeg", "Angle", Unit.DEGREE, ANGLES);
    List<Series> loci = new ArrayList<>();
    List<Complex> boresight = new ArrayList<>();
    for (ScannedFeed feed : feeds) {
      List<ActivePorts> along =
          Arrays.stream(ANGLES).mapToObj(angle -> feed.scan().portsAt(sine(angle), 0)).toList();
      List<ComplexVector> ohms = along.stream().map(ActivePorts::impedancesOhms).toList();
      for (int port : ports) {
        String name = "Port " + names.get(port) + (feeds.size() > 1 ? ", " + feed.key() : "");
        ComplexVector reflections =
            ComplexVector.of(ANGLES.length, i -> along.get(i).reflections().get(port));
        loci.add(Series.locus(name, reflections));
        boresight.add(reflections.get(ANGLES.length / 2));
        table =
            table.complexes(
                feed.key() + "Port" + (port + 1) + "Ohms",
                name,
                Unit.OHM,
                ComplexVector.of(ANGLES.length, i -> ohms.get(i).get(port)));
      }
    }
    loci.add(Series.locus("Boresight", ComplexVector.of(boresight)).as(Series.Style.POINTS));
    return Result.at(Frequency.UNSTATED)
        .add("activeImpedance", "Active impedance", table)
        .detail()
        .chart(
            XyChart.complex(
                "smith", "Active impedance from −90° to 90°", XyChart.Projection.SMITH, loci))
        .build();
  }

  /**
   * Maps the plain feed's reflected power over angle and frequency; each row shows the nearest
   * frequency.
   */
  static Result acrossFrequency(List<Result> figures) {
    double[] gigahertz =
        figures.stream().mapToDouble(result -> result.frequency().hertz() / 1e9).toArray();
    double[] rows =
        Directions.evenly(gigahertz[0], gigahertz[gigahertz.length - 1], gigahertz.length);
    List<List<Double>> nearest =
        Arrays.stream(rows)
            .mapToObj(
                row ->
                    Collections.min(
                            figures,
                            Comparator.comparingDouble(
                                result -> Math.abs(result.frequency().hertz() / 1e9 - row)))
                        .get("plain.reflectedByDegree", Value.Figures.class)
                        .values())
            .toList();
    double half = (rows[1] - rows[0]) / 2;
    return Result.at(Frequency.UNSTATED)
        .chart(
            new HeatMap(
                "scan-trend",
                "Reflected power of the plain feed",
                HeatMap.Layout.MAP,
                Axis.of("Angle from boresight", "°").between(-90.5, 90.5),
                Axis.of("Frequency", "GHz").between(rows[0] - half, rows[rows.length - 1] + half),
                Axis.of("Reflected power", "%").between(0, Double.NaN),
                new HeatMap.Cells(
                    rows.length,
                    ANGLES.length,
                    (row, column) -> 100 * nearest.get(row).get(column))))
        .build();
  }

  private static double sine(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  /** NaN beyond the visible range. */
  private static double degrees(double sine) {
    return Math.toDegrees(Math.asin(sine));
  }
}
