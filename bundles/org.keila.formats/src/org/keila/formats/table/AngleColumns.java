package org.keila.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.units.Numbers;

/** The one or two columns that give the direction of a row. */
final class AngleColumns {
  private final Rows rows;
  private final @Nullable Column polar;
  private final @Nullable Column azimuth;

  /** Whether the polar column counts from the xy plane. */
  private final boolean elevation;

  private double lowest;
  private double highest;

  private AngleColumns(
      Rows rows, Optional<Column> polar, Optional<Column> azimuth, boolean elevation) {
    this.rows = rows;
    this.polar = polar.orElse(null);
    this.azimuth = azimuth.orElse(null);
    this.elevation = elevation;
  }

  /** Finds the columns, if the titles tell how they give θ and φ. */
  static Optional<AngleColumns> of(Rows rows) {
    List<Role> roles = rows.titles.stream().map(Title::role).filter(Role::isAngle).toList();
    Function<Role, Optional<Column>> column = role -> rows.column(role, Quantity.ANGLE);
    if (roles.size() == 1) {
      return Optional.of(
          new AngleColumns(
              rows,
              roles.contains(Role.PHI) ? Optional.empty() : column.apply(roles.get(0)),
              column.apply(Role.PHI),
              false));
    }
    Optional<Column> polar = column.apply(Role.THETA).or(() -> column.apply(Role.ELEVATION));
    Optional<Column> azimuth = column.apply(Role.PHI).or(() -> column.apply(Role.AZIMUTH));
    return roles.size() == 2 && polar.isPresent() && azimuth.isPresent()
        ? Optional.of(new AngleColumns(rows, polar, azimuth, !roles.contains(Role.THETA)))
        : Optional.empty();
  }

  /** Returns θ in the current row, or NaN if its cell is empty. */
  double theta() {
    double angle = polar == null ? 90 : polar.read(rows.cells);
    lowest = angle < lowest ? angle : lowest;
    highest = angle > highest ? angle : highest;
    return elevation ? 90 - angle : angle;
  }

  double phi() {
    return azimuth == null ? 0 : azimuth.read(rows.cells);
  }

  boolean areTwo() {
    return polar != null && azimuth != null;
  }

  boolean hasElevation() {
    return elevation;
  }

  /** As {@link Column#settle}. Two angles are in one unit, so it is enough that either shows it. */
  void settle(Warnings warnings) {
    List<Column> both = Stream.of(polar, azimuth).filter(Objects::nonNull).toList();
    if (both.stream().noneMatch(Column::showsDegrees)) {
      both.forEach(angle -> angle.settle(warnings));
    }
    if (elevation && lowest >= 0 && highest > 90.5) {
      throw new InputException(
          "The elevation runs up to "
              + Numbers.significant(highest, 4)
              + "°, so it may be θ, counted from the zenith.",
          "If it is, title the angles theta_deg and phi_deg, in the file or with "
              + TableReader.COLUMNS
              + ".");
    }
  }
}
