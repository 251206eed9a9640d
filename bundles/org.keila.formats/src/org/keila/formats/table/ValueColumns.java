package org.keila.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Inputs;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;

/** The columns that make up one complex value of a row: two parts, or a magnitude and its phase. */
final class ValueColumns {
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Title first;
  private String label;

  private ValueColumns(Title first) {
    this.first = first;
    label = first.label();
  }

  /** Pairs up the columns of values. Where titles recur, the pairs are numbered in order. */
  static List<ValueColumns> of(List<Title> titles, Inputs settings) {
    Map<List<Object>, List<ValueColumns>> byKey = new HashMap<>();
    List<ValueColumns> all = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      Title title = titles.get(i);
      if (!title.role().isValue()) {
        continue;
      }
      List<ValueColumns> alike =
          byKey.computeIfAbsent(
              List.of(title.label(), title.component(), title.constants()),
              any -> new ArrayList<>());
      Optional<ValueColumns> open =
          !all.isEmpty() && all.get(all.size() - 1).isCompletedBy(title)
              ? Optional.of(all.get(all.size() - 1))
              : lacking(alike, title.role());
      ValueColumns value = open.orElseGet(() -> new ValueColumns(title));
      if (open.isEmpty()) {
        all.add(value);
        alike.add(value);
      }
      value.columns.put(
          title.role(),
          new Column(
              titles,
              i,
              title.role() == Role.MAGNITUDE
                  ? Quantity.MAGNITUDE
                  : title.role() == Role.PHASE ? Quantity.PHASE : Quantity.PART,
              settings));
    }
    byKey.values().stream()
        .filter(alike -> alike.size() > 1)
        .forEach(
            alike ->
                IntStream.range(0, alike.size())
                    .forEach(
                        n -> alike.get(n).label = (alike.get(n).label + " " + (n + 1)).strip()));
    all.forEach(ValueColumns::check);
    return all;
  }

  /** Those that lack a role are the last ones, so a wide table is searched from its end. */
  private static Optional<ValueColumns> lacking(List<ValueColumns> alike, Role role) {
    int at = alike.size();
    while (at > 0 && !alike.get(at - 1).columns.containsKey(role)) {
      at--;
    }
    return at < alike.size() ? Optional.of(alike.get(at)) : Optional.empty();
  }

  /** A bare "phase" or "im" belongs to the column before it. */
  private boolean isCompletedBy(Title title) {
    boolean second =
        title.role() == Role.PHASE
            ? columns.containsKey(Role.MAGNITUDE)
            : title.role() == Role.IMAGINARY && columns.containsKey(Role.REAL);
    return second
        && !columns.containsKey(title.role())
        && title.label().isEmpty()
        && title.constants().isEmpty()
        && (title.component() == Component.UNNAMED || title.component() == first.component());
  }

  private void check() {
    if (columns.containsKey(Role.COMPLEX)) {
      columns.keySet().retainAll(Set.of(Role.COMPLEX));
    } else if (isRectangular()) {
      columns.keySet().retainAll(Set.of(Role.REAL, Role.IMAGINARY));
    } else if (columns.containsKey(Role.MAGNITUDE)) {
      columns.keySet().retainAll(Set.of(Role.MAGNITUDE, Role.PHASE));
    } else {
      throw new InputException(
          "The column "
              + Decimals.quoted(first.text())
              + " has no partner: a value needs a real and an imaginary part, or a magnitude.",
          "Name the columns with " + TableReader.COLUMNS + ".");
    }
  }

  private boolean isRectangular() {
    return columns.containsKey(Role.REAL) && columns.containsKey(Role.IMAGINARY);
  }

  boolean hasPhase() {
    return columns.size() == 2 || columns.containsKey(Role.COMPLEX);
  }

  String label() {
    return label;
  }

  Title title() {
    return first;
  }

  /** Returns the value in a row, which is not finite if a cell is empty. */
  Complex read(Cells cells) {
    Column both = columns.get(Role.COMPLEX);
    return bounded(both != null ? both.readComplex(cells) : value(column -> column.read(cells)));
  }

  /** As {@link #read}, for cells that may not be empty. */
  Complex require(Cells cells) {
    Complex value = read(cells);
    return value.isFinite() ? value : value(column -> column.require(cells));
  }

  private Complex value(ToDoubleFunction<Column> cell) {
    Column real = columns.getOrDefault(Role.REAL, columns.get(Role.COMPLEX));
    Column phase = columns.get(Role.PHASE);
    return real != null
        ? new Complex(
            cell.applyAsDouble(real),
            cell.applyAsDouble(Objects.requireNonNull(columns.get(Role.IMAGINARY))))
        : Complex.polar(
            cell.applyAsDouble(Objects.requireNonNull(columns.get(Role.MAGNITUDE))),
            phase == null ? 0 : Math.toRadians(cell.applyAsDouble(phase)));
  }

  private Complex bounded(Complex value) {
    if (Math.abs(value.re()) > Limits.MAGNITUDE || Math.abs(value.im()) > Limits.MAGNITUDE) {
      throw new InputException(
          "The value under " + Decimals.quoted(first.text()) + " is too large to be true.",
          "Check whether it is in dB.");
    }
    return value;
  }

  void settle(Warnings warnings) {
    columns.values().forEach(column -> column.settle(warnings));
  }
}
