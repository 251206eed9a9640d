package org.keila.synthesis.internal.reception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;

/**
 * MUSIC on the measured patterns, for sources of any polarisation: along a cut where the array or
 * its data has only one, and else over θ and φ.
 */
final class ManifoldSearch {
  /** A polarisation with less than this share of the other's power is not received. */
  private static final double FAINT = 0.03;

  private final ArrayUnderStudy array;
  private final int[] live;
  private final ComplexMatrix signals;
  private final Optional<Cut> cut;
  private final Optional<Sector> sector;
  private final double step;

  /** The share of the response outside the signal subspace, by θ and φ, or along the cut. */
  private final double[][] misses;

  /**
   * Samples the spectrum.
   *
   * @param signals an orthonormal column for each source, over the live ports
   */
  ManifoldSearch(
      ArrayUnderStudy array, int[] live, ComplexMatrix signals, Optional<Sector> sector) {
    this.array = array;
    this.live = live;
    this.signals = signals;
    this.sector = sector;
    ArrayGeometry geometry = array.geometry();
    cut =
        array
            .chosenCut(geometry.boresight())
            .or(array.manifold().directions()::onlyCut)
            .or(() -> geometry.rowAxis().map(any -> geometry.scanPlane()));
    step = cut.isPresent() ? 0.25 : live.length > 64 ? 1 : 2;
    misses =
        IntStream.range(0, cut.isPresent() ? 1 : (int) (180 / step) + 1)
            .parallel()
            .mapToObj(
                row ->
                    misses(
                        IntStream.range(0, (int) (360 / step))
                            .mapToObj(column -> direction(row, column))
                            .toList()))
            .toArray(double[][]::new);
  }

  Optional<Cut> cut() {
    return cut;
  }

  private Position direction(double row, double column) {
    double angle = column * step - 180;
    return cut.map(plane -> plane.at(angle)).orElseGet(() -> Position.towards(row * step, angle));
  }

  /**
   * A flat array cannot tell its back from its front, so the front is searched unless a sector is
   * given.
   */
  private boolean isSearched(Position direction) {
    ArrayGeometry geometry = array.geometry();
    return array.manifold().directions().covers(direction)
        && sector
            .map(
                range ->
                    range.contains(
                        cut.map(plane -> plane.angleOf(direction))
                            .orElseGet(direction::thetaDegrees)))
            .orElseGet(() -> geometry.isRing() || direction.dot(geometry.boresight()) > -1e-9);
  }

  private double[] misses(List<Position> directions) {
    double[] result = new double[directions.size()];
    Arrays.fill(result, Double.NaN);
    int[] inside =
        IntStream.range(0, result.length).filter(i -> isSearched(directions.get(i))).toArray();
    if (inside.length > 0) {
      Directions there =
          array
              .manifold()
              .directions()
              .towards(IntStream.of(inside).mapToObj(directions::get).toList());
      ComplexMatrix fields = array.manifold().at(there).fields().selectRows(live);
      for (int i = 0; i < inside.length; i++) {
        result[inside[i]] = miss(fields.selectColumns(there.columnsOf(i)));
      }
    }
    return result;
  }

  private double miss(ComplexMatrix response) {
    Eigensystem senses = response.adjoint().gram().hermitianEigen();
    int[] received =
        IntStream.range(0, response.columns())
            .filter(n -> senses.values().get(n).re() > FAINT * senses.values().maxAbs())
            .toArray();
    if (received.length == 0) {
      return Double.NaN;
    }
    ComplexMatrix basis =
        response.times(senses.vectors().selectColumns(received)).adjoint().unitRows();
    return Math.max(1e-12, 1 - basis.times(signals).gram().hermitianEigen().values().maxAbs());
  }

  /** Returns the share of the response from a direction that the signals do not explain. */
  double miss(Position direction) {
    return misses(List.of(direction))[0];
  }

  /** Returns the directions of the deepest dips, at most one for each source. */
  List<Position> sources() {
    int columns = misses[0].length;
    List<Position> found = new ArrayList<>();
    IntStream.range(0, misses.length * columns)
        .filter(i -> isDip(i / columns, i % columns))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> misses[i / columns][i % columns]))
        .limit(8L * signals.columns())
        .map(i -> refined(direction(Math.floorDiv(i, columns), i % columns)))
        .sorted(Comparator.comparingDouble(this::miss))
        .forEachOrdered(
            direction -> {
              OptionalInt twin =
                  IntStream.range(0, found.size())
                      .filter(n -> areAlike(found.get(n), direction))
                      .findFirst();
              if (twin.isEmpty() && found.size() < signals.columns()) {
                found.add(direction);
              } else if (twin.isPresent()
                  && direction.z() > found.get(twin.getAsInt()).z() + 0.01) {
                found.set(twin.getAsInt(), direction);
              }
            });
    return found;
  }

  /**
   * Such are a direction and its mirror image in the plane of a ring, of which the upper is given.
   */
  private boolean areAlike(Position one, Position other) {
    Directions both = array.manifold().directions().towards(List.of(one, other));
    ComplexMatrix fields = array.manifold().at(both).fields().selectRows(live);
    ComplexVector first = fields.selectColumns(both.columnsOf(0)).svd().u().column(0);
    return fields.selectColumns(both.columnsOf(1)).svd().u().column(0).inner(first).abs() > 0.9999
        || one.degreesTo(other) < step / 2;
  }

  private boolean isDip(int row, int column) {
    double here = misses[row][column];
    boolean pole = cut.isEmpty() && (row == 0 || row == misses.length - 1);
    return !Double.isNaN(here)
        && (!pole || column == 0)
        && IntStream.range(0, 9)
            .noneMatch(
                n -> {
                  int other = row + n / 3 - 1;
                  return other >= 0
                      && other < misses.length
                      && misses[other][Math.floorMod(column + n % 3 - 1, misses[0].length)]
                          < here - 1e-12;
                });
  }

  private Position refined(Position start) {
    Position best = start;
    double size = step / 2;
    for (int count = 0; count < 100 && size > 1e-4; count++) {
      Position centre = best;
      double reach = size;
      Frame frame = Frame.facing(centre, Frame.STANDARD.x());
      List<Position> around =
          Stream.concat(
                  Stream.of(centre),
                  cut.map(
                          plane ->
                              Stream.of(-reach, reach)
                                  .map(by -> plane.at(plane.angleOf(centre) + by)))
                      .orElseGet(
                          () ->
                              IntStream.range(0, 8)
                                  .mapToObj(n -> frame.turn(Position.towards(reach, 45.0 * n)))))
              .toList();
      double[] values = misses(around);
      int least =
          IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] < values[a] ? b : a);
      best = around.get(least);
      size = least == 0 ? size / 2 : size;
    }
    return best;
  }

  Chart chart(List<Position> sources) {
    double most =
        Arrays.stream(misses)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    Axis level = Axis.of("Level over the lowest", "dB").between(0, Double.NaN);
    if (cut.isPresent()) {
      int[] shown =
          IntStream.range(0, misses[0].length).filter(i -> Double.isFinite(misses[0][i])).toArray();
      return new XyChart(
          "music",
          "MUSIC spectrum",
          XyChart.Projection.CARTESIAN,
          Axis.of("Angle", "°"),
          level,
          List.of(
              Series.line(
                  "Recorded",
                  IntStream.of(shown).mapToDouble(i -> i * step - 180).toArray(),
                  IntStream.of(shown)
                      .mapToDouble(i -> Decibels.ofPower(most / misses[0][i]))
                      .toArray())),
          sources.stream().map(source -> Mark.at("Source", cut.get().angleOf(source))).toList());
    }
    int rows =
        IntStream.range(0, misses.length)
                .filter(row -> Arrays.stream(misses[row]).anyMatch(Double::isFinite))
                .max()
                .orElse(0)
            + 1;
    return new HeatMap(
            "music",
            "MUSIC spectrum",
            HeatMap.Layout.MAP,
            Axis.of("φ", "°").between(-180 - step / 2, 180 - step / 2),
            Axis.of("θ", "°").between(-step / 2, (rows - 0.5) * step),
            level,
            new HeatMap.Cells(
                rows,
                misses[0].length,
                (row, column) -> Decibels.ofPower(most / misses[row][column])))
        .with(
            Series.line(
                    "Sources",
                    sources.stream().mapToDouble(Position::phiDegrees).toArray(),
                    sources.stream().mapToDouble(Position::thetaDegrees).toArray())
                .as(Series.Style.POINTS));
  }
}
