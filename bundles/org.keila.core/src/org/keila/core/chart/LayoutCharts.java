package org.keila.core.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Charts of where elements lie, in millimetres. */
public final class LayoutCharts {
  private LayoutCharts() {}

  /**
   * Returns the elements as seen from boresight. Both axes span about as much, so a ring looks like
   * one.
   */
  public static XyChart of(String title, Positions positions) {
    double half =
        0.6
            * Math.max(
                1e-3, Math.max(positions.extent(Position::x), positions.extent(Position::y)));
    return XyChart.of(
        "layout",
        title,
        around("x", positions, Position::x, half),
        around("y", positions, Position::y, half),
        List.of(points("Elements", positions, Position::y)));
  }

  /**
   * Returns a result with the layout coloured by a feed's amplitude and phase and, where they are
   * known, by the size of its correction, its active reflection and the coupling. It is empty if
   * the positions are unknown.
   *
   * @param length the unit of the axes
   * @param before the feed without the correction
   * @since 0.2.0
   */
  public static Result ofFeed(
      Optional<Positions> positions,
      Unit length,
      List<String> names,
      Feed feed,
      Optional<Feed> before,
      Optional<Network> network) {
    if (positions.isEmpty()) {
      return Result.EMPTY;
    }
    BiFunction<String, Axis, Function<double[], Plan>> plan =
        (title, z) -> values -> plan(title, positions.get(), length, names, z, any -> values, -1);
    Result.Builder result =
        Result.at(Frequency.UNSTATED)
            .chart(
                new Gallery(
                    "layout-feeds",
                    "Feed on the layout",
                    0,
                    () ->
                        List.of(
                            plan.apply("Amplitude", Axis.of("Level", "dB")).apply(feed.levelsDb()),
                            plan.apply("Phase", Axis.of("Phase", "°").between(-180, 180))
                                .apply(feed.phasesDegrees()))));
    before.ifPresent(
        plain ->
            result.chart(
                new Gallery(
                    "layout-correction",
                    "Size of the correction on the layout",
                    0,
                    () ->
                        List.of(
                            plan.apply(
                                    "",
                                    Axis.of("Change, against the strongest wave", "%")
                                        .between(0, Double.NaN))
                                .apply(change(plain.waves(), feed.waves()))))));
    network.ifPresent(
        known ->
            result
                .chart(
                    new Gallery(
                        "layout-reflection",
                        "Active reflection on the layout",
                        0,
                        () ->
                            List.of(
                                plan.apply("", Axis.of("Active reflection", "dB"))
                                    .apply(known.activeReflectionsDb(feed)))))
                .chart(coupling(positions.get(), length, names, known.s())));
    return result.build();
  }

  /**
   * Returns the layout coloured by the coupling to one port, which is at first the middle one.
   *
   * @since 0.2.0
   */
  public static Gallery coupling(
      Positions positions, Unit length, List<String> names, ComplexMatrix s) {
    Position centre = positions.centre();
    return new Gallery(
        "layout-coupling",
        "Coupling to the marked port",
        0,
        () ->
            List.of(
                plan(
                    "",
                    positions,
                    length,
                    names,
                    Axis.of("Coupling", "dB"),
                    port ->
                        s.offDiagonal()
                            .column(port)
                            .mapToDouble(
                                wave ->
                                    wave.abs() == 0
                                        ? Double.NaN
                                        : Decibels.ofAmplitude(wave.abs())),
                    IntStream.range(0, positions.size())
                        .boxed()
                        .min(
                            Comparator.comparingDouble(
                                n -> (float) positions.get(n).minus(centre).length()))
                        .orElseThrow())));
  }

  /** A factor that is common to all ports changes no beam, and so is taken out. */
  private static double[] change(ComplexVector before, ComplexVector after) {
    return after
        .times(before.inner(after).over(after.inner(after)))
        .minus(before)
        .mapToDouble(wave -> 100 * wave.abs() / before.maxAbs());
  }

  /** Looks along the axis in which the array is thinnest, and along z if it can. */
  private static Plan plan(
      String title,
      Positions positions,
      Unit length,
      List<String> names,
      Axis z,
      IntFunction<double[]> values,
      int chosen) {
    List<ToDoubleFunction<Position>> axes = List.of(Position::x, Position::y, Position::z);
    int hidden =
        IntStream.of(2, 1, 0)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    axis ->
                        Math.rint(
                            positions.extent(axes.get(axis))
                                / Math.max(1e-12, positions.spacingMetres()))))
            .orElseThrow();
    int across = hidden == 0 ? 1 : 0;
    int up = hidden == 2 ? 1 : 2;
    return new Plan(
        title,
        Axis.of("xyz".substring(across, across + 1), length.symbol()),
        Axis.of("xyz".substring(up, up + 1), length.symbol()),
        z,
        IntStream.range(0, positions.size())
            .mapToObj(
                n ->
                    new Plan.Spot(
                        names.get(n),
                        length.scale() * axes.get(across).applyAsDouble(positions.get(n)),
                        length.scale() * axes.get(up).applyAsDouble(positions.get(n))))
            .toList(),
        values,
        chosen);
  }

  /** Returns a point for each element, with x across and another coordinate upwards. */
  public static Series points(
      String name, Positions positions, ToDoubleFunction<Position> upwards) {
    return Series.line(
            name,
            millimetres(positions, Position::x).toArray(),
            millimetres(positions, upwards).toArray())
        .as(Series.Style.POINTS);
  }

  private static Axis around(
      String label, Positions positions, ToDoubleFunction<Position> coordinate, double halfMetres) {
    DoubleSummaryStatistics range = millimetres(positions, coordinate).summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    return Axis.of(label, "mm").between(middle - 1e3 * halfMetres, middle + 1e3 * halfMetres);
  }

  private static DoubleStream millimetres(
      Positions positions, ToDoubleFunction<Position> coordinate) {
    return positions.points().stream().mapToDouble(coordinate).map(metres -> 1e3 * metres);
  }
}
