package org.keila.core.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The patterns of an array's elements at one frequency, all about one phase origin.
 *
 * @param fields the matrix F: one element a row, columns as {@link Directions} lays them out
 */
public record PatternSet(
    Frequency frequency, Directions directions, ComplexMatrix fields, Conditions conditions) {
  public PatternSet {
    if (fields.columns() != directions.columns()) {
      throw new IllegalArgumentException(fields.columns() + " columns for " + directions);
    }
  }

  public static PatternSet of(Frequency frequency, Directions directions, ComplexMatrix fields) {
    return new PatternSet(frequency, directions, fields, Conditions.UNKNOWN);
  }

  /** Returns an array without coupling: one pattern, moved from the origin to each position. */
  public static PatternSet ideal(
      Pattern element, Positions positions, Polarity polarity, Frequency frequency) {
    Directions directions = element.directions();
    ComplexVector negated = element.field().times(-1);
    ComplexMatrix fields =
        ComplexMatrix.ofIndependentRows(
            positions.size(),
            directions.columns(),
            n ->
                (polarity.reversed().contains(n) ? negated : element.field())
                    .hadamard(directions.positionFactors(positions.get(n), frequency)));
    return new PatternSet(
        frequency, directions, fields, Conditions.UNKNOWN.withPositions(positions));
  }

  /** Returns the sets as a sweep. Their frequencies must rise. */
  public static Sweep<PatternSet> sweep(String source, List<PatternSet> sets) {
    List<PatternSet> held = List.copyOf(sets);
    return sweep(source, held.stream().map(PatternSet::frequency).toList(), held::get);
  }

  /** Returns a sweep that loads each set when it is asked for, and interpolates linearly. */
  public static Sweep<PatternSet> sweep(
      String source, List<Frequency> frequencies, IntFunction<PatternSet> loader) {
    return new Sweep<>(
        source,
        frequencies,
        loader,
        (lower, upper, share, frequency) -> {
          if (share == 0) {
            return new PatternSet(frequency, lower.directions, lower.fields, lower.conditions);
          }
          List<PatternSet> both = aligned(List.of(lower, upper), Warnings.IGNORED);
          return new PatternSet(
              frequency,
              both.get(0).directions,
              both.get(0).fields.times(1 - share).plus(both.get(1).fields.times(share)),
              lower.conditions);
        });
  }

  /**
   * Brings sets to those directions of the first that all of them cover, with a notice of what was
   * interpolated or left out.
   *
   * @throws InputException if they share no direction
   */
  public static List<PatternSet> aligned(List<PatternSet> sets, Warnings warnings) {
    Directions first = sets.get(0).directions;
    Directions shared = first;
    for (PatternSet set : sets) {
      shared =
          shared
              .within(set.directions)
              .orElseThrow(
                  () ->
                      new InputException(
                          "Two sets of patterns have no direction in common: one has "
                              + first
                              + ", the other "
                              + set.directions
                              + ".",
                          "Give sets that overlap, all cuts or all spheres."));
    }
    if (shared.size() < first.size()) {
      warnings.add(
          "The sets of patterns cover different angles, so "
              + (first.size() - shared.size())
              + " of "
              + first.size()
              + " directions are left out.");
    }
    List<PatternSet> aligned = new ArrayList<>();
    for (PatternSet set : sets) {
      if (!set.directions.equals(shared) && !new Resampling(set.directions, shared).isExact()) {
        warnings.add("Patterns with " + set.directions + " are interpolated to " + shared + ".");
      }
      aligned.add(set.resampled(shared));
    }
    return List.copyOf(aligned);
  }

  public int elements() {
    return fields.rows();
  }

  /** Returns the name of each port, or its number where it has none. */
  public List<String> names() {
    return conditions.names().isEmpty() ? Network.numbered(elements()) : conditions.names();
  }

  /** Returns the positions, or throws an {@link InputException} that asks for them. */
  public Positions positions() {
    return conditions
        .positions()
        .orElseThrow(
            () ->
                new InputException(
                    "The positions of the elements are not known.",
                    "Give --spacing, such as 17.3mm or 0.3lambda, or --positions FILE."));
  }

  public Pattern element(int element) {
    return new Pattern(directions, fields.row(element));
  }

  /** Returns the array pattern aᵀF. */
  public Pattern array(Feed feed) {
    return new Pattern(directions, feed.waves().times(fields));
  }

  /** Returns one polarisation of each element, one column a direction. */
  public ComplexMatrix component(Polarisation polarisation) {
    return ComplexMatrix.ofRows(
        elements(), directions.size(), n -> element(n).component(polarisation));
  }

  /** Returns an element's pattern with its position factor removed. */
  public Pattern centred(int element) {
    return new Pattern(
        directions,
        fields
            .row(element)
            .hadamard(directions.positionFactors(positions().get(element).times(-1), frequency)));
  }

  /** Returns the patterns with each element moved by its own displacement. */
  public PatternSet displaced(Positions by) {
    ComplexMatrix moved =
        ComplexMatrix.ofIndependentRows(
            elements(),
            fields.columns(),
            n -> fields.row(n).hadamard(directions.positionFactors(by.get(n), frequency)));
    return withFields(moved)
        .with(
            conditions
                .positions()
                .map(
                    was ->
                        conditions.withPositions(
                            new Positions(
                                Positions.of(elements(), n -> was.get(n).plus(by.get(n))).points(),
                                was.mountings())))
                .orElse(conditions));
  }

  /**
   * Returns the patterns at other directions, which must be {@linkplain Directions#within within}
   * these.
   */
  public PatternSet resampled(Directions others) {
    return others.equals(directions)
        ? this
        : new PatternSet(
            frequency, others, new Resampling(directions, others).apply(fields), conditions);
  }

  /**
   * Returns the patterns after the array is turned or mirrored about the origin, in any directions
   * of the same kind. A field is NaN where the data does not reach.
   *
   * @since 0.2.0
   */
  public PatternSet turned(Frame turn, Directions onto) {
    return new PatternSet(
        frequency,
        onto,
        Resampling.turned(this, turn, onto),
        conditions
            .positions()
            .map(at -> conditions.withPositions(at.turned(turn)))
            .orElse(conditions));
  }

  /**
   * Returns each pattern's mirror image in the plane x = 0, in the same order. On a sphere its sign
   * is that of an element of the same orientation, not of a mirrored feed point.
   */
  public PatternSet mirrored() {
    if (!directions.isSphere()) {
      return of(frequency, directions.mirrored(), fields);
    }
    // A mirror keeps Eθ and negates Eφ, which negates an element that is polarised along x.
    Polarisation main = Polarisation.mainOf(this);
    double sign = main.x().abs() > main.y().abs() + 1e-6 ? -1 : 1;
    return of(
        frequency,
        directions.mirrored(),
        fields.scaleColumns(
            ComplexVector.of(
                fields.columns(), column -> Complex.real(column % 2 == 0 ? sign : -sign))));
  }

  public PatternSet select(int... elements) {
    return new PatternSet(
        frequency,
        directions,
        fields.selectRows(elements),
        conditions.withNames(names()).select(elements));
  }

  /**
   * Returns the set with some elements radiating nothing.
   *
   * @since 0.2.0
   */
  public PatternSet without(Set<Integer> failed) {
    return failed.isEmpty()
        ? this
        : withFields(fields.scaleRows(Feed.uniform(elements()).without(failed).waves()));
  }

  /** Returns other fields for the same elements and directions. */
  public PatternSet withFields(ComplexMatrix others) {
    return new PatternSet(frequency, directions, others, conditions);
  }

  public PatternSet with(Conditions others) {
    return new PatternSet(frequency, directions, fields, others);
  }

  /** Returns the set with positions, or throws {@link InputException} if their number is wrong. */
  public PatternSet at(Positions positions) {
    return with(conditions.withPositions(positions.forElements(elements())));
  }
}
