package org.keila.matching;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;

/**
 * One coordinate of an array's elements, where each is a whole number of equal steps from the
 * lowest.
 */
final class LatticeAxis {
  /** The tolerance, as a share of the step, of coordinates that were rounded for a file. */
  static final double NOMINAL = 2e-3;

  /** The tolerance within which taking the lattice for the coordinates changes no result. */
  static final double EXACT = 1e-11;

  /**
   * Any numbers fit a lattice that is fine enough, so it may have only so many points an element.
   */
  private static final int MOST_POINTS = 8;

  private final double stepMetres;
  private final int[] indices;

  private LatticeAxis(double stepMetres, int[] indices) {
    this.stepMetres = stepMetres;
    this.indices = indices;
  }

  /**
   * Finds the lattice whose step is the least gap. Equal coordinates have one point and a step of
   * 0.
   */
  static Optional<LatticeAxis> of(
      Positions positions, ToDoubleFunction<Position> coordinate, double tolerance) {
    double[] values = positions.points().stream().mapToDouble(coordinate).toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double same =
        tolerance
            * Math.max(positions.extent(Position::x), positions.extent(Position::y))
            / values.length;
    double extent = sorted[sorted.length - 1] - sorted[0];
    OptionalDouble gap =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(width -> width > same)
            .min();
    if (gap.isEmpty()) {
      return Optional.of(new LatticeAxis(0, new int[values.length]));
    }
    double steps = Math.rint(extent / gap.getAsDouble());
    double step = extent / steps;
    double[] places = Arrays.stream(values).map(value -> (value - sorted[0]) / step).toArray();
    boolean fits =
        steps < (double) MOST_POINTS * values.length
            && Arrays.stream(places)
                .allMatch(place -> Math.abs(place - Math.rint(place)) <= tolerance);
    return fits
        ? Optional.of(
            new LatticeAxis(
                step, Arrays.stream(places).mapToInt(place -> (int) Math.rint(place)).toArray()))
        : Optional.empty();
  }

  double stepMetres() {
    return stepMetres;
  }

  /** Returns how many steps an element is from the lowest. */
  int index(int element) {
    return indices[element];
  }
}
