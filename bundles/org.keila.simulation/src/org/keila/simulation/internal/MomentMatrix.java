package org.keila.simulation.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Progress;
import org.keila.core.array.Position;
import org.keila.core.format.Cancellation;
import org.keila.core.pattern.Directions;
import org.keila.numerics.ComplexMatrix;

/** Fills the symmetric matrix of a moment method from the block of each pair of elements. */
public final class MomentMatrix {
  /** A dense matrix of more unknowns takes over a minute to solve. */
  public static final int MOST_UNKNOWNS = 12_000;

  /** The reactions between two elements, with the first's functions as rows. */
  public interface Pairs {
    /**
     * Returns something that is equal for pairs whose blocks are equal, as those of a regular grid
     * are.
     */
    Object key(int first, int second);

    ComplexMatrix block(int first, int second);
  }

  private MomentMatrix() {}

  /** Returns the first unknown of each element, and then their number. */
  public static int[] offsets(int[] sizes) {
    long unknowns = IntStream.of(sizes).asLongStream().sum();
    if (unknowns > MOST_UNKNOWNS) {
      throw new InputException(
          "The array has " + unknowns + " unknowns, and the limit is " + MOST_UNKNOWNS + ".",
          "Simulate fewer elements: those in the middle of a large array differ little.");
    }
    Memory.require("Solving for " + unknowns + " unknowns", 3, unknowns, unknowns);
    int[] offsets = new int[sizes.length + 1];
    Arrays.setAll(offsets, n -> n == 0 ? 0 : offsets[n - 1] + sizes[n - 1]);
    return offsets;
  }

  /** Computes each distinct block once, on all cores. */
  public static ComplexMatrix fill(int[] offsets, Pairs pairs, Progress progress) {
    int count = offsets.length - 1;
    int size = offsets[count];
    double[] values = new double[2 * size * size];
    Map<Object, List<int[]>> alike = new LinkedHashMap<>();
    for (int m = 0; m < count; m++) {
      for (int n = m; n < count; n++) {
        alike.computeIfAbsent(pairs.key(m, n), any -> new ArrayList<>(1)).add(new int[] {m, n});
      }
    }
    List<List<int[]>> groups = List.copyOf(alike.values());
    int step = Math.max(16, groups.size() / 16);
    for (int from = 0; from < groups.size(); from += step) {
      progress.report("Filling the matrix", 0.5 * from / groups.size());
      groups.subList(from, Math.min(groups.size(), from + step)).parallelStream()
          .forEach(
              group -> {
                ComplexMatrix block = pairs.block(group.get(0)[0], group.get(0)[1]);
                double[] parts =
                    (group.get(0)[0] == group.get(0)[1]
                            ? block.plus(block.transpose()).times(0.5)
                            : block)
                        .toArray();
                group.forEach(
                    pair ->
                        place(
                            parts,
                            block.columns(),
                            offsets[pair[0]],
                            offsets[pair[1]],
                            values,
                            size));
              });
    }
    progress.report("Solving", 0.5);
    return ComplexMatrix.wrap(size, size, values);
  }

  private static void place(
      double[] block, int columns, int top, int left, double[] values, int size) {
    for (int i = 0; i < block.length; i++) {
      int row = top + i / 2 / columns;
      int column = left + i / 2 % columns;
      values[2 * (row * size + column) + i % 2] = block[i];
      values[2 * (column * size + row) + i % 2] = block[i];
    }
  }

  /** Returns a vector in whole steps, so that rounding does not part equal ones. */
  public static List<Long> rounded(Position vector, double step) {
    return List.of(
        Math.round(vector.x() / step),
        Math.round(vector.y() / step),
        Math.round(vector.z() / step));
  }

  /**
   * Returns weights·B, where B has a row for each unknown and is made for a few directions at a
   * time.
   */
  public static ComplexMatrix farField(
      ComplexMatrix weights, Directions directions, Function<Directions, ComplexMatrix> functions) {
    Memory.require(
        "Holding " + weights.rows() + " patterns of " + directions.size() + " directions",
        2,
        weights.rows(),
        directions.columns());
    double[] values = new double[2 * weights.rows() * directions.columns()];
    int step = Math.max(16, 200_000 / weights.columns());
    for (int from = 0; from < directions.size(); from += step) {
      Cancellation.poll();
      ComplexMatrix part =
          weights.times(
              functions.apply(
                  directions.select(
                      IntStream.range(from, Math.min(directions.size(), from + step)).toArray())));
      DoubleBuffer rows = part.buffer();
      for (int row = 0; row < part.rows(); row++) {
        rows.get(values, 2 * (row * directions.columns() + 2 * from), 2 * part.columns());
      }
    }
    return ComplexMatrix.wrap(weights.rows(), directions.columns(), values);
  }

  /** Returns the least distance between two straight lines, each between two points. */
  public static double distance(Position a0, Position a1, Position b0, Position b1) {
    Position u = a1.minus(a0);
    Position v = b1.minus(b0);
    Position w = a0.minus(b0);
    double skew = u.dot(u) * v.dot(v) - u.dot(v) * u.dot(v);
    double s =
        skew > 1e-12 * u.dot(u) * v.dot(v)
            ? within((u.dot(v) * v.dot(w) - v.dot(v) * u.dot(w)) / skew)
            : 0;
    double t = within((u.dot(v) * s + v.dot(w)) / v.dot(v));
    return w.plus(u.times(within((u.dot(v) * t - u.dot(w)) / u.dot(u)))).minus(v.times(t)).length();
  }

  private static double within(double share) {
    return share > 0 ? Math.min(1, share) : 0;
  }
}
