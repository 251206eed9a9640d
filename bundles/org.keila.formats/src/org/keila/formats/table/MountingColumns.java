package org.keila.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Frame;
import org.keila.core.array.Mounting;
import org.keila.formats.text.Decimals;

/**
 * The columns group, model, tilt, azimuth and roll of a table of positions. An angle that is absent
 * is zero.
 */
final class MountingColumns {
  private static final List<String> ANGLES = List.of("tilt", "azimuth", "roll");

  private final Rows rows;
  private final OptionalInt group;
  private final OptionalInt model;
  private final List<Optional<Column>> angles;

  /** Refuses any other angle, which would turn the elements in a way that is not known. */
  MountingColumns(Rows rows) {
    this.rows = rows;
    group = index("group");
    model = index("model");
    angles =
        ANGLES.stream()
            .map(
                name ->
                    index(name).stream()
                        .mapToObj(
                            index -> new Column(rows.titles, index, Quantity.ANGLE, rows.settings))
                        .findFirst())
            .toList();
    for (Title title : rows.titles) {
      if ((title.role().isAngle() || title.unit().matches("deg|rad"))
          && !ANGLES.contains(name(title))) {
        throw new InputException(
                "The column "
                    + Decimals.quoted(title.text())
                    + " is an angle, but not one that a table of positions can have.",
                "Give orientations as tilt_deg, azimuth_deg and roll_deg, or remove it.")
            .in(rows.file());
      }
    }
  }

  private OptionalInt index(String name) {
    int[] found =
        IntStream.range(0, rows.titles.size())
            .filter(i -> name(rows.titles.get(i)).equals(name))
            .toArray();
    if (found.length > 1) {
      throw new InputException("Two columns hold the " + name + ".", "Remove one of them.")
          .in(rows.file());
    }
    return IntStream.of(found).findFirst();
  }

  /** The first word of a title, without a unit that is joined to it, as in tiltDeg. */
  private static String name(Title title) {
    return title.text().toLowerCase(Locale.ROOT).replaceFirst("(?s)(deg|rad)?([^a-z].*)?$", "");
  }

  /** Returns what the current row states. */
  Mounting read() {
    double[] degrees =
        angles.stream()
            .mapToDouble(column -> column.map(held -> held.require(rows.cells)).orElse(0.0))
            .toArray();
    return new Mounting(
        angles.stream().anyMatch(Optional::isPresent)
            ? Optional.of(Frame.of(degrees[0], degrees[1], degrees[2]))
            : Optional.empty(),
        group.isPresent() ? rows.cells.text(group.getAsInt()) : "",
        model.isPresent() ? rows.cells.text(model.getAsInt()) : "");
  }

  /** As {@link Column#settle}. */
  void settle() {
    angles.stream()
        .flatMap(Optional::stream)
        .forEach(column -> column.settle(rows.settings.warnings()));
  }
}
