package org.keila.core.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Direction;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** Square cells over the visible circle of a frame. */
final class UvGrid {
  private static final Axis U = Axis.of("u", "").between(-1.02, 1.02);

  private final Frame frame;
  private final int side;

  /** The direction of each cell. Those that the circle cuts take the one on its rim. */
  private final List<Optional<Position>> cells;

  UvGrid(Frame frame, int side) {
    this.frame = frame;
    this.side = side;
    cells =
        IntStream.range(0, side * side)
            .mapToObj(
                cell -> {
                  double u = cosine(cell % side + 0.5);
                  double v = cosine(Math.floorDiv(cell, side) + 0.5);
                  double radius = Math.hypot(u, v);
                  double shrink =
                      radius > 1 - 1e-9 && radius < 1 + 1.0 / side ? (1 - 1e-9) / radius : 1;
                  return UvMap.direction(frame, u * shrink, v * shrink);
                })
            .toList();
  }

  private double cosine(double index) {
    return U.min() + (U.max() - U.min()) * index / side;
  }

  /** Returns the directions of the visible cells. */
  Directions directions() {
    List<Position> visible = cells.stream().flatMap(Optional::stream).toList();
    return Directions.sphere(
        visible.stream().mapToDouble(Position::thetaDegrees).toArray(),
        visible.stream().mapToDouble(Position::phiDegrees).toArray());
  }

  /** Returns the map of a value for each of the {@link #directions}. */
  UvMap map(String title, Axis z, double[] visible, List<Series> overlays, Position beam) {
    double[] all = new double[cells.size()];
    int next = 0;
    for (int cell = 0; cell < all.length; cell++) {
      all[cell] = cells.get(cell).isPresent() ? visible[next++] : Double.NaN;
    }
    return new UvMap(
        new HeatMap(
            "uv",
            title,
            HeatMap.Layout.SQUARE_MAP,
            named("u", frame.x()),
            named("v", frame.y()),
            z,
            new HeatMap.Cells(side, side, (row, column) -> all[row * side + column]),
            overlays),
        frame,
        beam);
  }

  /** Says which way a cosine is taken, unless that is as usual. */
  private Axis named(String name, Position along) {
    String way = frame.matches(Frame.STANDARD) ? "" : ", towards " + Direction.of(along);
    return Axis.of(name + way, "").between(U.min(), U.max());
  }

  static Series circle() {
    return Series.locus(
            "Visible circle", ComplexVector.of(181, n -> Complex.phasor(Math.PI * n / 90)))
        .as(Series.Style.REFERENCE);
  }

  /** Marks those of some directions that lie in the half-space. */
  Series points(String name, List<Position> directions) {
    return Series.locus(
            name,
            ComplexVector.of(
                directions.stream()
                    .map(frame::own)
                    .filter(own -> own.z() > -1e-6)
                    .map(own -> new Complex(own.x(), own.y()))
                    .toList()))
        .as(Series.Style.POINTS);
  }

  /** Returns the borders between cells at which a function of the direction steps. */
  Series edges(String name, ToDoubleFunction<Position> function) {
    double[] values =
        cells.stream()
            .mapToDouble(cell -> cell.map(function::applyAsDouble).orElse(Double.NaN))
            .toArray();
    List<Complex> line = new ArrayList<>();
    Complex gap = new Complex(Double.NaN, Double.NaN);
    for (int row = 1; row < side; row++) {
      for (int column = 1; column < side; column++) {
        int cell = row * side + column;
        Complex corner = new Complex(cosine(column), cosine(row));
        if (Math.abs(values[cell] - values[cell - 1]) > 1) {
          line.addAll(List.of(corner, new Complex(cosine(column), cosine(row + 1)), gap));
        }
        if (Math.abs(values[cell] - values[cell - side]) > 1) {
          line.addAll(List.of(corner, new Complex(cosine(column + 1), cosine(row)), gap));
        }
      }
    }
    return Series.locus(name, ComplexVector.of(line));
  }
}
