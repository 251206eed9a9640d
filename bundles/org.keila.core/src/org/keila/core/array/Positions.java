package org.keila.core.array;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The place of each element, in port order. */
public record Positions(List<Position> points) {
  /** Coordinates in files are rounded: a row is even when it is so to this share of its step. */
  private static final double EVEN = 1e-3;

  public Positions {
    points = List.copyOf(points);
  }

  public static Positions of(int count, IntFunction<Position> point) {
    return new Positions(IntStream.range(0, count).mapToObj(point).toList());
  }

  /** Returns a row along x, centred on the origin. */
  public static Positions row(int count, double spacingMetres) {
    return grid(count, 1, spacingMetres, spacingMetres);
  }

  /** Returns a grid in the xy plane, centred on the origin and numbered along x first. */
  public static Positions grid(int columns, int rows, double stepX, double stepY) {
    return of(
        columns * rows,
        n ->
            new Position(
                (n % columns - (columns - 1) / 2.0) * stepX,
                (Math.floorDiv(n, columns) - (rows - 1) / 2.0) * stepY,
                0));
  }

  public int size() {
    return points.size();
  }

  /**
   * Returns these positions, or throws {@link InputException} unless there is one for each element.
   */
  public Positions forElements(int count) {
    if (size() != count) {
      throw new InputException(
          "There are " + size() + " positions for " + count + " elements.",
          "Give one position for each element.");
    }
    return this;
  }

  public Position get(int element) {
    return points.get(element);
  }

  public Positions map(UnaryOperator<Position> move) {
    return of(size(), n -> move.apply(get(n)));
  }

  public Positions select(int... elements) {
    return of(elements.length, n -> get(elements[n]));
  }

  public Position centre() {
    return points.stream().reduce(Position.ORIGIN, Position::plus).times(1.0 / size());
  }

  /** Returns the distance from the lowest to the highest value of a coordinate. */
  public double extent(ToDoubleFunction<Position> coordinate) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Returns the mean distance from an element to its nearest neighbour, or 0 for a single one. */
  public double spacingMetres() {
    return IntStream.range(0, size())
        .mapToDouble(
            m ->
                IntStream.range(0, size())
                    .filter(n -> n != m)
                    .mapToDouble(n -> get(m).minus(get(n)).length())
                    .min()
                    .orElse(0))
        .average()
        .orElse(0);
  }

  /**
   * Returns the step from each element to the next, if they form an evenly spaced row in port
   * order.
   */
  public Optional<Position> evenStep() {
    if (size() < 2) {
      return Optional.empty();
    }
    Position step = get(size() - 1).minus(get(0)).times(1.0 / (size() - 1));
    boolean even =
        IntStream.range(0, size())
            .allMatch(
                n -> get(n).minus(get(0)).minus(step.times(n)).length() < EVEN * step.length());
    return even ? Optional.of(step) : Optional.empty();
  }

  /**
   * Returns exp(+jk r̂·r) of each element. The direction may be longer than 1, beyond the visible.
   */
  public ComplexVector factors(Position direction, Frequency frequency) {
    double k = frequency.wavenumber();
    return ComplexVector.of(size(), n -> Complex.phasor(k * direction.dot(get(n))));
  }
}
