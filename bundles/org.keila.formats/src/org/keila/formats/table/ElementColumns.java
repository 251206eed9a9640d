package org.keila.formats.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.keila.formats.text.Limits;

/**
 * Picks the values of a table that are fields, and takes them for several elements only where their
 * titles show that.
 */
final class ElementColumns {
  private ElementColumns() {}

  /** Returns the values to read, and adds the titles of those that a user might miss to a list. */
  static List<ValueColumns> of(List<ValueColumns> all, List<Title> passedOver) {
    List<ValueColumns> kept = useful(all);
    kept = only(kept, value -> !value.title().mentions(Vocabulary.DERIVED), passedOver);
    if (kept.stream().map(ValueColumns::label).distinct().count() <= 1) {
      return kept;
    }
    Limits.count(
        (double) kept.stream().map(ValueColumns::label).distinct().count(),
        Limits.ELEMENTS,
        "elements");
    if (kept.stream().anyMatch(ElementColumns::isMarked)) {
      return only(
          kept,
          value -> isMarked(value) || value.hasPhase() || value.label().isEmpty(),
          passedOver);
    }
    // Names alone make elements of complex values, if all have one.
    boolean named = kept.stream().allMatch(value -> value.hasPhase() && !value.label().isEmpty());
    String first =
        kept.stream().anyMatch(value -> value.label().isEmpty()) ? "" : kept.get(0).label();
    return named ? kept : only(kept, value -> value.label().equals(first), passedOver);
  }

  /** A title marks an element by a word for one, a number or a letter. */
  private static boolean isMarked(ValueColumns value) {
    return value.label().matches("(?s).*\\d.*|(.* )?\\p{L}")
        || value.title().words().stream()
            .anyMatch(word -> Vocabulary.ROLES.get(word) == Role.ELEMENT);
  }

  private static List<ValueColumns> only(
      List<ValueColumns> values, Predicate<ValueColumns> test, List<Title> passedOver) {
    if (values.stream().noneMatch(test)) {
      return values;
    }
    values.stream().filter(test.negate()).map(ValueColumns::title).forEach(passedOver::add);
    return values.stream().filter(test).toList();
  }

  /** Drops a total or a bare magnitude where the same element has components or phase beside it. */
  private static List<ValueColumns> useful(List<ValueColumns> all) {
    ToIntFunction<ValueColumns> worth =
        value -> (value.hasPhase() ? 2 : 0) + (value.title().component().isNamed() ? 1 : 0);
    Map<String, Integer> best =
        all.stream().collect(Collectors.toMap(ValueColumns::label, worth::applyAsInt, Math::max));
    return all.stream()
        .filter(value -> worth.applyAsInt(value) == best.getOrDefault(value.label(), 0))
        .toList();
  }
}
