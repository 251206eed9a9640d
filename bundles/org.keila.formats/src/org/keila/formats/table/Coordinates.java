package org.keila.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.core.array.Position;

/** The columns x, y and z of a table. One that is absent is zero. */
final class Coordinates {
  private final Rows rows;
  private final List<Optional<Column>> columns;

  Coordinates(Rows rows) {
    this.rows = rows;
    columns =
        Stream.of(Role.X, Role.Y, Role.Z).map(role -> rows.column(role, Quantity.LENGTH)).toList();
  }

  /** Returns the position in the current row. */
  Position read() {
    double[] metres =
        columns.stream()
            .mapToDouble(column -> column.map(held -> held.require(rows.cells)).orElse(0.0))
            .toArray();
    return new Position(metres[0], metres[1], metres[2]);
  }

  /** As {@link Column#settle}. */
  void settle() {
    columns.stream()
        .flatMap(Optional::stream)
        .forEach(column -> column.settle(rows.settings.warnings()));
  }
}
