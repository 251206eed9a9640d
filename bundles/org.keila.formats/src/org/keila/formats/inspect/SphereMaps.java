package org.keila.formats.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.HeatMap;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;

/** Maps of one element's level over θ and φ, and over the front half-space in u and v. */
final class SphereMaps {
  private final PatternSet element;
  private final Function<Pattern, double[]> decibels;
  private final int rings;

  /** Takes the number of frequencies too, since a long sweep can afford only coarser maps. */
  SphereMaps(PatternSet element, Function<Pattern, double[]> decibels, int frequencies) {
    this.element = element;
    this.decibels = decibels;
    rings = frequencies > 20 ? 30 : 90;
  }

  List<Chart> charts(String title, Axis level) {
    Directions directions = element.directions();
    double reach =
        IntStream.range(0, directions.size()).mapToDouble(directions::angle).max().orElseThrow();
    double step = reach / rings;
    Axis theta = Axis.of("θ", "°").between(0, reach);
    double edge = Math.sin(Math.toRadians(Math.min(90, reach)));
    DoubleUnaryOperator cosine = index -> edge * (2 * (index + 0.5) / rings - 1);
    return List.of(
        map(
            "map",
            title,
            HeatMap.Layout.MAP,
            Axis.of("φ", "°").between(0, 360),
            theta,
            level,
            2 * rings,
            (row, column) -> (row + 0.5) * step,
            (row, column) -> (column + 0.5) * 180 / rings),
        map(
            "uv",
            title,
            HeatMap.Layout.SQUARE_MAP,
            Axis.of("u", "").between(-edge, edge),
            Axis.of("v", "").between(-edge, edge),
            level,
            rings,
            (row, column) ->
                Math.toDegrees(
                    Math.asin(Math.hypot(cosine.applyAsDouble(column), cosine.applyAsDouble(row)))),
            (row, column) ->
                Math.toDegrees(
                    Math.atan2(cosine.applyAsDouble(row), cosine.applyAsDouble(column)))));
  }

  /** Takes the angles at the middle of each cell. Cells that the data does not cover stay empty. */
  private Chart map(
      String id,
      String title,
      HeatMap.Layout layout,
      Axis x,
      Axis y,
      Axis level,
      int columns,
      HeatMap.Cells.Source theta,
      HeatMap.Cells.Source phi) {
    int[] real =
        IntStream.range(0, rings * columns)
            .filter(cell -> !Double.isNaN(theta.at(cell / columns, cell % columns)))
            .toArray();
    Directions wanted =
        Directions.sphere(
            IntStream.of(real)
                .mapToDouble(cell -> theta.at(cell / columns, cell % columns))
                .toArray(),
            IntStream.of(real)
                .mapToDouble(cell -> phi.at(cell / columns, cell % columns))
                .toArray());
    double[] cells = new double[rings * columns];
    Arrays.fill(cells, Double.NaN);
    wanted
        .within(element.directions())
        .ifPresent(
            covered -> {
              double[] levels = decibels.apply(element.resampled(covered).element(0));
              int next = 0;
              for (int i = 0; i < real.length && next < levels.length; i++) {
                if (wanted.theta(i) == covered.theta(next) && wanted.phi(i) == covered.phi(next)) {
                  cells[real[i]] = levels[next++];
                }
              }
            });
    double top = Math.ceil(Arrays.stream(cells).filter(Double::isFinite).max().orElse(0));
    double bottom =
        Math.floor(Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).min().orElse(0));
    return new HeatMap(
        id,
        title,
        layout,
        x,
        y,
        level.between(Math.max(top - 40, Math.min(top - 10, bottom)), top),
        new HeatMap.Cells(rings, columns, (row, column) -> cells[row * columns + column]));
  }
}
