package org.keila.core.array;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.internal.geometry.Places;
import org.keila.core.network.Network;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The place of each element, in port order.
 *
 * @param mountings one for each element, or none if nothing is stated of any (since 0.2.0)
 */
public record Positions(List<Position> points, List<Mounting> mountings) {
  /** Coordinates in files are rounded: a row is even when it is so to this share of its step. */
  private static final double EVEN = 1e-3;

  public Positions {
    points = List.copyOf(points);
    mountings =
        mountings.stream().allMatch(Mounting.UNSTATED::equals) ? List.of() : List.copyOf(mountings);
    if (!mountings.isEmpty() && mountings.size() != points.size()) {
      throw new IllegalArgumentException(mountings.size() + " mountings for " + points.size());
    }
  }

  public Positions(List<Position> points) {
    this(points, List.of());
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

  /**
   * Returns what is stated of an element.
   *
   * @since 0.2.0
   */
  public Mounting mounting(int element) {
    return mountings.isEmpty() ? Mounting.UNSTATED : mountings.get(element);
  }

  /**
   * Returns the name of each port, or its number if they have none.
   *
   * @since 0.2.0
   */
  public List<String> names() {
    List<String> names = mountings.stream().map(Mounting::port).toList();
    return names.isEmpty() || names.contains("") ? Network.numbered(size()) : names;
  }

  /**
   * Tells whether the orientations of the elements are stated.
   *
   * @since 0.2.0
   */
  public boolean isOriented() {
    return mountings.stream().anyMatch(each -> each.orientation().isPresent());
  }

  /** Moves each element, and leaves its mounting as it is. */
  public Positions map(UnaryOperator<Position> move) {
    return new Positions(points.stream().map(move).toList(), mountings);
  }

  /**
   * Returns the array turned about the origin. Orientations turn with it if any is stated.
   *
   * @since 0.2.0
   */
  public Positions turned(Frame turn) {
    return new Positions(
        map(turn::turn).points,
        isOriented()
            ? mountings.stream()
                .map(
                    each ->
                        new Mounting(
                            Optional.of(turn.turn(each.frame())),
                            each.group(),
                            each.elementModel(),
                            each.port()))
                .toList()
            : mountings);
  }

  public Positions select(int... elements) {
    return new Positions(
        IntStream.of(elements).mapToObj(this::get).toList(),
        IntStream.of(elements).mapToObj(this::mounting).toList());
  }

  public Position centre() {
    return points.stream().reduce(Position.ORIGIN, Position::plus).times(1.0 / size());
  }

  /** Returns the distance from the lowest to the highest value of a coordinate. */
  public double extent(ToDoubleFunction<Position> coordinate) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /**
   * Returns the mean distance from an element to its nearest neighbour, or 0 for a single one.
   * Ports that share a place, as those of a dual-polarised element do, are one element.
   */
  public double spacingMetres() {
    return Places.of(this).spacingMetres();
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
