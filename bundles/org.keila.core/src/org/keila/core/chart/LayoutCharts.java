package org.keila.core.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;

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
