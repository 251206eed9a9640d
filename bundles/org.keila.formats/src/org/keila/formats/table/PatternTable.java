package org.keila.formats.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.format.Dataset;
import org.keila.core.pattern.Conditions;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;

/** Reads patterns from a table: long, with a column of elements, or wide, with columns for each. */
final class PatternTable {
  private final Rows rows;
  private final List<ValueColumns> values;
  private final boolean hasPhase;
  private final @Nullable Column theta;
  private final @Nullable Column phi;
  private final int polarisation;
  private final Optional<Coordinates> coordinates;
  private final Traces traces = new Traces();
  private final Map<String, Position> positions = new HashMap<>();

  private PatternTable(Rows rows) {
    this.rows = rows;
    values = useful(ValueColumns.of(rows.titles, rows.settings));
    hasPhase = values.stream().allMatch(ValueColumns::hasPhase);
    List<Title> angles = rows.titles.stream().filter(title -> title.role().isAngle()).toList();
    Optional<Column> polar = rows.column(Role.THETA, Quantity.ANGLE);
    phi = rows.column(Role.PHI, Quantity.ANGLE).orElse(null);
    if (values.isEmpty()
        || (angles.size() > 1 && (angles.size() > 2 || polar.isEmpty() || phi == null))) {
      throw Tables.question(
              (hasPhase
                      ? ""
                      : "The table holds magnitudes without phase, which can only be viewed. ")
                  + "The titles do not tell how "
                  + Tables.shown(angles)
                  + " give θ and φ, or what was measured.")
          .in(rows.file());
    }
    theta =
        angles.get(0).role() == Role.PHI && angles.size() == 1
            ? null
            : polar.or(() -> rows.column(angles.get(0).role(), Quantity.ANGLE)).orElseThrow();
    polarisation = rows.index(Role.POLARISATION).orElse(-1);
    coordinates =
        rows.index(Role.X).isPresent() && rows.hasElements()
            ? Optional.of(new Coordinates(rows))
            : Optional.empty();
    List<Title> unknown =
        rows.titles.stream().filter(title -> title.role() == Role.UNKNOWN).toList();
    if (!unknown.isEmpty()) {
      rows.settings.warnings().add("These columns are passed over: " + Tables.shown(unknown) + ".");
    }
  }

  static Dataset read(Rows rows) throws IOException {
    return new PatternTable(rows).read();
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

  private Dataset read() throws IOException {
    boolean wide = values.stream().map(ValueColumns::label).distinct().count() > 1;
    if (wide && rows.hasElements()) {
      throw Tables.question("The table has both a column of elements and columns for several.")
          .in(rows.file());
    }
    if (!hasPhase && values.stream().anyMatch(ValueColumns::hasPhase)) {
      throw Tables.question(
              "Some elements have a phase, but "
                  + Tables.shown(
                      values.stream()
                          .filter(value -> !value.hasPhase())
                          .map(ValueColumns::title)
                          .toList())
                  + " is a magnitude without phase.")
          .in(rows.file());
    }
    int undirected = 0;
    while (rows.next()) {
      double polar = theta == null ? 90 : theta.read(rows.cells);
      double azimuth = phi == null ? 0 : phi.read(rows.cells);
      if (Double.isNaN(polar + azimuth)) {
        undirected++;
        continue;
      }
      String element = rows.hasElements() ? rows.element() : PatternBlocks.ONLY;
      Frequency frequency = rows.frequency();
      for (ValueColumns value : values) {
        add(value, wide ? value.label() : element, frequency, polar, azimuth);
      }
      coordinates.ifPresent(columns -> positions.computeIfAbsent(element, any -> columns.read()));
    }
    if (undirected > 0) {
      rows.settings.warnings().add(undirected + " rows have no angle, and are left out.");
    }
    return rows.finish(this::dataset);
  }

  private void add(
      ValueColumns value, String element, Frequency frequency, double polar, double azimuth) {
    Component component = value.title().component();
    String name = element;
    if (polarisation >= 0) {
      String word = rows.cells.text(polarisation);
      if (hasPhase) {
        component = component(word);
      } else {
        name = rows.hasElements() || values.size() > 1 ? element + " " + word : word;
      }
    }
    Map<String, String> fixed = value.title().constants();
    traces.add(
        new Traces.Key(
            fixed.containsKey("freq") ? Frequency.parse(fixed.get("freq")) : frequency,
            name,
            component),
        Limits.degrees(
            fixed.containsKey("theta") ? Numbers.parseDegrees(fixed.get("theta")) : polar),
        Limits.degrees(fixed.containsKey("phi") ? Numbers.parseDegrees(fixed.get("phi")) : azimuth),
        value.read(rows.cells));
  }

  private static Component component(String word) {
    Component component = Title.parse(word + " phase").component();
    if (!component.isNamed()) {
      throw new InputException(
          "The polarisation " + Decimals.quoted(word) + " is not known.",
          "Write theta and phi, co and cross, or RHCP and LHCP; or pass over the column with "
              + TableReader.COLUMNS
              + ".");
    }
    return component;
  }

  private Dataset dataset() {
    Warnings warnings = rows.settings.warnings();
    values.forEach(value -> value.settle(warnings));
    // Two angles are in one unit, so it is enough that either shows it.
    List<Column> angles = Stream.of(theta, phi).filter(Objects::nonNull).toList();
    if (angles.stream().noneMatch(Column::showsDegrees)) {
      angles.forEach(angle -> angle.settle(warnings));
    }
    coordinates.ifPresent(Coordinates::settle);
    Conditions conditions = hasPhase ? Conditions.UNKNOWN : Conditions.UNKNOWN.withoutPhase();
    if (values.stream()
        .allMatch(
            value ->
                value.title().words().contains("realised")
                    || value.title().words().contains("realized"))) {
      conditions = conditions.withIncidentWatts(Samples.WATTS_OF_GAIN);
    }
    boolean twoAngles =
        angles.size() == 2
            || values.stream()
                .anyMatch(
                    value ->
                        value.title().constants().containsKey("phi")
                            || value.title().constants().containsKey("theta"));
    return new TracedPatterns(traces, twoAngles, conditions, positions, rows.settings)
        .blocks()
        .dataset(rows.file(), warnings);
  }
}
