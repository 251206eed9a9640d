package org.keila.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
  /** Gives the rows of a table again, under its own titles or others. */
  @FunctionalInterface
  interface Source {
    PatternTable read(List<Title> titles, Parser parser) throws IOException;
  }

  /** Work on the rows. */
  @FunctionalInterface
  interface Parser {
    PatternTable parse(Rows rows) throws IOException;
  }

  /** A table with more unknown columns than this is not read again for each. */
  private static final int MOST_VARIABLES = 8;

  private final Rows rows;
  private final List<ValueColumns> values;
  private final List<Title> passedOver;
  private final boolean hasPhase;
  private final boolean wide;
  private final AngleColumns angles;
  private final int polarisation;
  private final Optional<Coordinates> coordinates;
  private final Traces traces;
  private final Map<String, Position> positions = new HashMap<>();

  /** The distinct cells of each column that is not understood. */
  private final Map<Integer, Set<String>> unknown = new LinkedHashMap<>();

  private int undirected;

  private PatternTable(Rows rows, Traces traces) throws IOException {
    this.rows = rows;
    this.traces = traces;
    passedOver =
        new ArrayList<>(
            rows.titles.stream().filter(title -> title.role() == Role.UNKNOWN).toList());
    IntStream.range(0, rows.titles.size())
        .filter(i -> rows.titles.get(i).role() == Role.UNKNOWN)
        .limit(MOST_VARIABLES)
        .forEach(i -> unknown.put(i, new HashSet<>()));
    values = ElementColumns.of(ValueColumns.of(rows.titles, rows.settings), passedOver);
    hasPhase = values.stream().allMatch(ValueColumns::hasPhase);
    wide = values.stream().map(ValueColumns::label).distinct().count() > 1;
    angles =
        AngleColumns.of(rows)
            .orElseThrow(
                () ->
                    Tables.question(
                            (hasPhase
                                    ? ""
                                    : "The table holds magnitudes without phase, which can only be viewed. ")
                                + "The titles do not tell how "
                                + Tables.shown(
                                    rows.titles.stream()
                                        .filter(title -> title.role().isAngle())
                                        .toList())
                                + " give θ and φ.")
                        .in(rows.file()));
    polarisation = rows.index(Role.POLARISATION).orElse(-1);
    coordinates =
        rows.index(Role.X).isPresent() && rows.hasElements()
            ? Optional.of(new Coordinates(rows))
            : Optional.empty();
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
    while (rows.next()) {
      readRow();
    }
  }

  /**
   * Reads a table. Where a direction has several values, a column that tells them apart names the
   * elements.
   */
  static Dataset read(List<Title> titles, Source source) throws IOException {
    PatternTable table = source.read(titles, rows -> new PatternTable(rows, new Traces()));
    Repeats repeats = Repeats.of(table.traces, table.hasPhase);
    String remedy =
        "Keep one value for each direction or, if the rows are of different elements or frequencies, add a column that says which.";
    for (int column : repeats.differ() ? table.variables() : List.<Integer>of()) {
      List<Title> others = new ArrayList<>(titles);
      others.set(column, titles.get(column).as(Role.ELEMENT));
      String title = Decimals.quoted(titles.get(column).text());
      if (table.wide || table.rows.hasElements()) {
        remedy = "The column " + title + " varies too: export one value of it.";
        continue;
      }
      PatternTable swept = source.read(others, rows -> new PatternTable(rows, new Traces()));
      if (!Repeats.of(swept.traces, swept.hasPhase).differ()) {
        table
            .rows
            .settings
            .warnings()
            .add(
                "Each value of "
                    + title
                    + " is read as an element. If it does not choose the driven port, export one value of it.");
        return swept.rows.finish(swept::dataset);
      }
    }
    if (repeats.clash().isPresent()) {
      // Reading again stops on the line of the second value.
      Traces stopping = new Traces(repeats.clash().get(), remedy);
      source.read(titles, rows -> new PatternTable(rows, stopping));
    }
    if (repeats.differ()) {
      table
          .rows
          .settings
          .warnings()
          .add(
              "Some directions were read more than once, with values that differ a little. All are kept, and share their direction's weight.");
    }
    return table.rows.finish(table::dataset);
  }

  /** Returns the unknown columns that take a few values, each in many rows. */
  private List<Integer> variables() {
    int longest = traces.all.values().stream().mapToInt(Traces.Trace::size).max().orElse(0);
    return unknown.entrySet().stream()
        .filter(
            column ->
                column.getValue().size() > 1
                    && !column.getValue().contains("")
                    && column.getValue().size() <= Math.min(Limits.PORTS, longest / 2))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void readRow() {
    double theta = angles.theta();
    double phi = angles.phi();
    if (Double.isNaN(theta + phi)) {
      undirected++;
      return;
    }
    String element = rows.hasElements() ? rows.element() : PatternBlocks.ONLY;
    Frequency frequency = rows.frequency();
    for (ValueColumns value : values) {
      add(value, wide ? value.label() : element, frequency, theta, phi);
    }
    coordinates.ifPresent(columns -> positions.computeIfAbsent(element, any -> columns.read()));
    unknown.forEach(
        (column, seen) -> {
          if (seen.size() <= Limits.PORTS) {
            seen.add(rows.cells.text(column));
          }
        });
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
    if (angles.hasElevation()) {
      component =
          component == Component.HORIZONTAL
              ? Component.AZIMUTH
              : component == Component.VERTICAL ? Component.ELEVATION : component;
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
        value.read(rows.cells).times(component == Component.ELEVATION && hasPhase ? -1 : 1));
  }

  private static Component component(String word) {
    Component component =
        Title.parse(
                "e "
                    + word.replaceFirst("(?i)^h$", "hor").replaceFirst("(?i)^v$", "ver")
                    + " phase")
            .component();
    if (!component.isNamed()) {
      throw new InputException(
          "The polarisation " + Decimals.quoted(word) + " is not known.",
          "Write theta and phi, H and V, co and cross, or RHCP and LHCP; or pass over the column with "
              + TableReader.COLUMNS
              + ".");
    }
    return component;
  }

  private Dataset dataset() {
    Warnings warnings = rows.settings.warnings();
    if (!passedOver.isEmpty()) {
      warnings.add(
          "These columns are passed over: "
              + Tables.shown(passedOver)
              + "."
              + (passedOver.stream().anyMatch(title -> title.role().isValue())
                  ? " If they are elements, title them as in el1_dB, el2_dB."
                  : ""));
    }
    if (undirected > 0) {
      warnings.add(undirected + " rows have no angle, and are left out.");
    }
    values.forEach(value -> value.settle(warnings));
    angles.settle(warnings);
    coordinates.ifPresent(Coordinates::settle);
    Conditions conditions = hasPhase ? Conditions.UNKNOWN : Conditions.UNKNOWN.withoutPhase();
    if (values.stream()
        .allMatch(
            value ->
                value.title().words().contains("realised")
                    || value.title().words().contains("realized"))) {
      conditions = conditions.withIncidentWatts(Samples.WATTS_OF_GAIN);
    }
    if (hasPhase
        && values.stream()
            .anyMatch(
                value ->
                    value.title().words().contains("dir")
                        || value.title().words().contains("directivity"))) {
      warnings.add(Samples.losesLevels("directivity"));
    }
    boolean twoAngles =
        angles.areTwo()
            || values.stream()
                .anyMatch(
                    value ->
                        value.title().constants().containsKey("phi")
                            || value.title().constants().containsKey("theta"));
    return new TracedPatterns(
            traces, twoAngles, angles.hasElevation(), conditions, positions, rows.settings)
        .blocks()
        .dataset(rows.file(), warnings);
  }
}
