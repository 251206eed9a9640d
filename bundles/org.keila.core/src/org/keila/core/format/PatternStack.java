package org.keila.core.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Warnings;
import org.keila.core.internal.work.Parallel;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.ComplexMatrix;

/**
 * Stacks the patterns of several files or blocks into one set. The parts are loaded in parallel and
 * dropped once copied, so the whole is held only once.
 */
public final class PatternStack {
  /** Where this share of the smallest part's directions is in every part, none is interpolated. */
  private static final double MOSTLY_SHARED = 0.75;

  /** Angles are told apart to this many degrees. */
  private static final double RESOLUTION = 1e-3;

  private record Layout(Directions directions, Conditions conditions) {}

  private final List<String> labels;
  private final int[] firstRows;
  private final IntFunction<PatternSet> parts;

  /**
   * Describes the parts.
   *
   * @param labels what each part is called in messages
   * @param elements how many elements each holds
   * @param parts loads one; called from several threads, and perhaps twice
   */
  public PatternStack(
      List<String> labels, IntUnaryOperator elements, IntFunction<PatternSet> parts) {
    this.labels = List.copyOf(labels);
    this.parts = parts;
    firstRows = new int[labels.size() + 1];
    for (int part = 0; part < labels.size(); part++) {
      firstRows[part + 1] = firstRows[part] + elements.applyAsInt(part);
    }
  }

  /**
   * Returns all the parts' elements in order, scaled to the incident power of the first. Parts with
   * other directions are brought to those that all cover, with a notice.
   *
   * @throws InputException if they share no direction, or do not fit in memory
   */
  public PatternSet load(Warnings warnings) {
    PatternSet first = parts.apply(0);
    if (labels.size() == 1) {
      return first;
    }
    List<Layout> layouts = new ArrayList<>();
    return stack(first, part -> part == 0 ? first : parts.apply(part), layouts)
        .orElseGet(
            () -> {
              Directions shared =
                  shared(layouts.stream().map(Layout::directions).toList(), warnings);
              return stack(
                      first.resampled(shared),
                      part -> parts.apply(part).resampled(shared),
                      new ArrayList<>())
                  .orElseThrow();
            });
  }

  /** Notes the layout of every part, and returns the stack if all have the first's directions. */
  private Optional<PatternSet> stack(
      PatternSet first, IntFunction<PatternSet> load, List<Layout> layouts) {
    Directions directions = first.directions();
    int rows = firstRows[labels.size()];
    Memory.require(
        "Holding " + rows + " patterns of " + directions.size() + " directions",
        1,
        rows,
        directions.columns());
    double[] values = new double[2 * rows * directions.columns()];
    layouts.addAll(
        Parallel.map(
            labels.size(),
            part -> {
              PatternSet set = load.apply(part);
              if (!set.directions().equals(directions)) {
                return new Layout(set.directions(), set.conditions());
              }
              double ratio =
                  first.conditions().incidentWatts().orElse(Double.NaN)
                      / set.conditions().incidentWatts().orElse(Double.NaN);
              if (ratio > 1e30 || ratio < 1e-30) {
                throw new InputException(
                    "The incident powers of "
                        + labels.get(0)
                        + " and "
                        + labels.get(part)
                        + " differ too much to be true.",
                    "Correct them, or give --incident-power.");
              }
              ComplexMatrix fields =
                  ratio == 1 || Double.isNaN(ratio)
                      ? set.fields()
                      : set.fields().times(Math.sqrt(ratio));
              int length = 2 * directions.columns();
              fields
                  .buffer()
                  .get(
                      values,
                      firstRows[part] * length,
                      (firstRows[part + 1] - firstRows[part]) * length);
              return new Layout(directions, set.conditions());
            }));
    return layouts.stream().allMatch(layout -> layout.directions().equals(directions))
        ? Optional.of(
            new PatternSet(
                first.frequency(),
                directions,
                ComplexMatrix.wrap(rows, directions.columns(), values),
                Conditions.stacked(layouts.stream().map(Layout::conditions).toList())))
        : Optional.empty();
  }

  private Directions shared(List<Directions> all, Warnings warnings) {
    Directions first = all.get(0);
    List<Directions> kinds = all.stream().distinct().toList();
    Directions covered = first;
    for (Directions other : kinds) {
      covered =
          covered
              .within(other)
              .orElseThrow(
                  () ->
                      new InputException(
                          labels.get(all.indexOf(other))
                              + " ("
                              + other
                              + ") has no direction in common with "
                              + labels.get(0)
                              + " ("
                              + first
                              + ") and those between.",
                          "Give patterns that overlap, all cuts or all spheres."));
    }
    Directions smallest = Collections.min(kinds, Comparator.comparingInt(Directions::size));
    Directions odd = smallest.equals(first) ? kinds.get(1) : smallest;
    String finding =
        "The angles differ: "
            + labels.get(0)
            + " has "
            + first
            + ", and "
            + labels.get(all.indexOf(odd))
            + " has "
            + odd
            + ". ";
    Map<Long, Long> counts =
        kinds.stream()
            .flatMap(kind -> IntStream.range(0, kind.size()).mapToObj(i -> key(kind, i)).distinct())
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    Directions candidates = covered;
    int[] common =
        IntStream.range(0, covered.size())
            .filter(i -> counts.getOrDefault(key(candidates, i), 0L) == kinds.size())
            .toArray();
    if (common.length >= MOSTLY_SHARED * smallest.size()) {
      long missing = counts.values().stream().filter(count -> count < kinds.size()).count();
      if (missing > 0) {
        warnings.add(
            finding
                + missing
                + " directions that not all have are left out, and "
                + common.length
                + " remain. Check that no file is cut off.");
      }
      return covered.select(common);
    }
    warnings.add(finding + "The patterns are interpolated to " + covered + ", where all overlap.");
    return covered;
  }

  /** Returns a number that is equal for equal directions, however their angles are written. */
  private static long key(Directions directions, int i) {
    long turn = Math.round(360 / RESOLUTION);
    double theta = Math.IEEEremainder(directions.theta(i), 360);
    boolean folded = directions.isSphere() && theta < 0;
    return Math.floorMod(Math.round((folded ? -theta : theta) / RESOLUTION), turn) * turn
        + Math.floorMod(Math.round((directions.phi(i) + (folded ? 180 : 0)) / RESOLUTION), turn);
  }
}
