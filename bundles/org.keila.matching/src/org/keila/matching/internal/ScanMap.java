package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keila.core.Progress;
import org.keila.core.array.Direction;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.matching.BlindRegion;
import org.keila.matching.Scan;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The figures, tables and maps of a planar array's scan over u and v. */
final class ScanMap {
  private static final int POINTS = 151;

  /** Blind regions are sought in steps of 0.01 in u and v. */
  private static final double[] VISIBLE = Directions.evenly(-1, 1, 201);

  /** Interpolating the patterns is the slow part of the beam level, so its map is coarser. */
  private static final double[] COARSE = Directions.evenly(-1, 1, 61);

  private record Blind(ScannedFeed feed, BlindRegion region) {}

  private final List<ScannedFeed> feeds;
  private final Frame front;
  private final double[] axis;
  private final double blindShare;
  private final Progress progress;

  /** Scans the feeds, of which the first is the plain one, with u and v across the z of a frame. */
  ScanMap(
      List<ScannedFeed> feeds, Frame front, double reach, double blindShare, Progress progress) {
    this.feeds = feeds;
    this.front = front;
    axis = Directions.evenly(-reach, reach, POINTS);
    this.blindShare = blindShare;
    this.progress = progress;
  }

  Result result(Optional<PatternSet> patterns) {
    Result.Builder result = Result.at(Frequency.UNSTATED);
    List<Blind> blind = new ArrayList<>();
    for (ScannedFeed feed : feeds) {
      double[][] visible = feed.scan().reflectedShares(VISIBLE, VISIBLE, progress);
      List<BlindRegion> regions = BlindRegion.in(visible, VISIBLE, VISIBLE, blindShare);
      regions.forEach(region -> blind.add(new Blind(feed, region)));
      double worst =
          BlindRegion.in(visible, VISIBLE, VISIBLE, 0).stream()
              .mapToDouble(BlindRegion::reflectedShare)
              .max()
              .orElse(Double.NaN);
      result.figure(
          feed.key() + ".worstReflectedPowerAnyPlane",
          "Reflected power, " + feed.key() + " at worst in any plane",
          worst,
          Unit.SHARE);
      double[][] shares = feed.scan().reflectedShares(axis, axis, progress);
      HeatMap map =
          withPeriod(
              map(
                  "map-" + feed.key(),
                  "Reflected power of the " + feed.key() + " feed",
                  axis,
                  Axis.of("Reflected power", "%").between(0, Double.NaN),
                  (row, column) -> 100 * shares[row][column]),
              feed.scan());
      result.chart(
          regions.isEmpty()
              ? map
              : map.with(
                  Series.line(
                          "Blind",
                          regions.stream().mapToDouble(BlindRegion::u).toArray(),
                          regions.stream().mapToDouble(BlindRegion::v).toArray())
                      .as(Series.Style.POINTS)));
    }
    patterns
        .filter(set -> set.directions().onlyCut().isEmpty())
        .ifPresent(set -> addBeams(result, set));
    result.add(
        "blindRegions",
        "Blind regions in any plane",
        Table.named("feed", "Feed", blind.stream().map(one -> one.feed().key()).toList())
            .numbers("thetaDeg", "Worst at θ", Unit.DEGREE, blind, one -> towards(one).degrees())
            .numbers(
                "phiDeg", "φ", Unit.DEGREE, blind, one -> towards(one).phiDegrees().orElseThrow())
            .numbers(
                "reflectedPower",
                "Reflected",
                Unit.SHARE,
                blind,
                one -> one.region().reflectedShare()));
    return (blind.isEmpty() ? result.detail() : result).build();
  }

  private Direction towards(Blind blind) {
    return Direction.of(
        front.turn(Position.towards(blind.region().thetaDegrees(), blind.region().phiDegrees())));
  }

  private void addBeams(Result.Builder result, PatternSet patterns) {
    List<double[][]> powers =
        feeds.stream()
            .map(feed -> feed.scan().beamPowers(patterns, COARSE, COARSE, progress))
            .toList();
    double reference =
        Arrays.stream(powers.get(0))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    for (int i = 0; i < feeds.size(); i++) {
      double[][] beam = powers.get(i);
      String key = feeds.get(i).key();
      result.chart(
          map(
              "beam-" + key,
              "Beam level of the " + key + " feed",
              COARSE,
              Axis.of("Beam level", "dB").between(-20, Double.NaN),
              (row, column) -> Decibels.ofPower(beam[row][column] / reference)));
    }
  }

  private static HeatMap map(
      String id, String title, double[] cosines, Axis z, HeatMap.Cells.Source values) {
    double edge = cosines[cosines.length - 1] + (cosines[1] - cosines[0]) / 2;
    return new HeatMap(
            id,
            title,
            HeatMap.Layout.SQUARE_MAP,
            Axis.of("u", "").between(-edge, edge),
            Axis.of("v", "").between(-edge, edge),
            z,
            new HeatMap.Cells(cosines.length, cosines.length, values))
        .with(
            Series.locus(
                "Visible range",
                ComplexVector.of(181, i -> Complex.phasor(Math.toRadians(2.0 * i)))));
  }

  private static HeatMap withPeriod(HeatMap map, Scan scan) {
    double u = scan.period().orElse(Double.NaN) / 2;
    double v = scan.turned(90).period().orElse(Double.NaN) / 2;
    return Double.isNaN(u + v)
        ? map
        : map.with(
            Series.line(
                "One period", new double[] {-u, u, u, -u, -u}, new double[] {-v, -v, v, v, -v}));
  }
}
