package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.network.Network;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;

/** The figures and the chart of a scan all round a ring, which u and v cannot follow past ±90°. */
final class RingScan {
  private static final double[] ANGLES = Directions.evenly(-180, 180, 721);

  private RingScan() {}

  /** Scans the feeds, of which the first is the plain one. */
  static Result of(
      List<ScannedFeed> feeds, Network network, Cut round, Optional<ArrayManifold> patterns) {
    Result.Builder result = Result.at(Frequency.UNSTATED);
    Table table = Table.EMPTY.numbers("angleDeg", "Angle", Unit.DEGREE, ANGLES);
    List<Series> reflected = new ArrayList<>();
    List<Series> levels = new ArrayList<>();
    Function<ScannedFeed, double[]> beam =
        feed ->
            Arrays.stream(ANGLES)
                .map(
                    angle ->
                        patterns
                            .map(array -> feed.scan().beamPower(array, round.at(angle)))
                            .orElse(Double.NaN))
                .toArray();
    double reference =
        Arrays.stream(beam.apply(feeds.get(0))).filter(Double::isFinite).max().orElse(Double.NaN);
    for (ScannedFeed feed : feeds) {
      double[] shares =
          Arrays.stream(ANGLES)
              .map(angle -> network.reflectedShare(feed.scan().feedTowards(round.at(angle))))
              .toArray();
      int worst =
          IntStream.range(0, shares.length)
              .reduce(
                  (i, j) -> shares[j] > shares[i] * (1 + 1e-9) || Double.isNaN(shares[i]) ? j : i)
              .orElseThrow();
      result
          .figure(
              feed.key() + ".worstReflectedPowerAllRound",
              "Reflected power, " + feed.key() + " at worst all round",
              shares[worst],
              Unit.SHARE)
          .figure(
              feed.key() + ".worstAngleAllRoundDeg",
              "Worst angle, " + feed.key() + " all round",
              ANGLES[worst],
              Unit.DEGREE);
      table =
          table.numbers(
              feed.key() + "ReflectedPower", feed.label() + ", reflected", Unit.SHARE, shares);
      reflected.add(Series.line(feed.label(), ANGLES, shares).inPercent());
      if (reference > 0) {
        double[] levelsDb =
            Arrays.stream(beam.apply(feed))
                .map(power -> Decibels.ofPower(power / reference))
                .toArray();
        table =
            table.numbers(feed.key() + "BeamDb", feed.label() + ", beam", Unit.DECIBEL, levelsDb);
        levels.add(Series.line(feed.label(), ANGLES, levelsDb));
      }
    }
    Axis x = Axis.of("Angle " + round.describe(), "°").between(-180, 180);
    List<XyChart> panels =
        new ArrayList<>(
            List.of(
                XyChart.of(
                    "reflected",
                    "",
                    x,
                    Axis.of("Reflected power", "%").between(0, Double.NaN),
                    reflected)));
    if (!levels.isEmpty()) {
      panels.add(XyChart.of("level", "", x, Axis.of("Beam level", "dB"), levels));
    }
    return result
        .add("allRound", "All round the ring", table)
        .detail()
        .chart(new Panels("all-round", "Scan all round the ring", panels))
        .build();
  }
}
