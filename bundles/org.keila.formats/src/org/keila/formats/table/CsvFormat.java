package org.keila.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** Saves one entry of each result as rows of a table, in SI units and degrees. */
public final class CsvFormat implements FormatWriter {
  private static final String FREQUENCY = "frequency_hz";

  @Override
  public String title() {
    return "CSV";
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Value.Tabular || value instanceof Value.OfPatterns;
  }

  @Override
  public Output open(Destination destination) throws IOException {
    CsvRows rows = new CsvRows(destination.text());
    return new Output() {
      private List<String> titles = List.of();

      @Override
      public void write(Result result, Entry chosen) throws IOException {
        List<Table.Column> columns =
            columns(chosen.value(), result.frequency()).stream().flatMap(CsvFormat::real).toList();
        List<String> keys = columns.stream().map(Table.Column::key).toList();
        if (titles.isEmpty()) {
          titles = keys;
          rows.add(titles);
        } else if (!titles.equals(keys)) {
          throw new InputException(
              "The table has other columns at " + result.frequency() + ".",
              "Save one frequency at a time, or save it as .json.");
        }
        for (int row = 0; row < new Table(columns).rows(); row++) {
          List<Object> cells = new ArrayList<>();
          for (Table.Column column : columns) {
            cells.add(column.cells().get(row));
          }
          rows.add(cells);
        }
      }

      @Override
      public void finish(Result overview, List<String> warnings) throws IOException {
        rows.flush();
      }
    };
  }

  private static List<Table.Column> columns(Value value, Frequency frequency) {
    if (value instanceof Value.OfPatterns patterns) {
      return patterns(patterns.patterns(), frequency);
    }
    List<Table.Column> columns = new ArrayList<>();
    if (value instanceof Value.OfFeed feed) {
      columns.addAll(feed(feed));
    } else if (value instanceof Value.OfMatrix matrix) {
      columns.addAll(entries(matrix.matrix(), ""));
    } else if (value instanceof Value.OfNetwork held) {
      Network network = held.network();
      int size = network.ports() * network.ports();
      columns.addAll(entries(network.s(), "s"));
      columns.add(
          column("reference", size, row -> network.referenceOhms().get(row / network.ports())));
      columns.add(column("waves", size, row -> InputType.spelling(network.waves())));
    } else {
      ((Value.Tabular) value)
          .table()
          .columns()
          .forEach(
              column ->
                  columns.add(
                      new Table.Column(snake(column.key()), "", Unit.NONE, column.cells())));
    }
    if (frequency.isStated()
        && columns.stream().noneMatch(column -> column.key().equals(FREQUENCY))) {
      columns.add(
          value instanceof Value.OfFeed ? 1 : 0,
          column(FREQUENCY, new Table(columns).rows(), row -> frequency.hertz()));
    }
    return columns;
  }

  private static List<Table.Column> patterns(PatternSet set, Frequency frequency) {
    Directions directions = set.directions();
    int count = directions.size();
    int size = set.elements() * count;
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                column("element", size, row -> row / count + 1),
                column(FREQUENCY, size, row -> frequency.hertz()),
                column(
                    directions.isSphere() ? "theta_deg" : "angle_deg",
                    size,
                    row -> directions.theta(row % count))));
    if (directions.isSphere()) {
      columns.add(column("phi_deg", size, row -> directions.phi(row % count)));
    }
    for (int c = 0; c < directions.components(); c++) {
      int component = c;
      String key = directions.isSphere() ? List.of("etheta", "ephi").get(c) : "";
      IntFunction<Complex> field =
          row -> set.fields().get(row / count, row % count * directions.components() + component);
      columns.add(
          set.conditions().hasPhase()
              ? column(key, size, field)
              : column(joined(key, "magnitude_linear"), size, row -> field.apply(row).abs()));
    }
    return columns;
  }

  private static List<Table.Column> feed(Value.OfFeed value) {
    Feed feed = value.feed();
    double[] levels = feed.levelsDb();
    double[] phases = feed.phasesDegrees();
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                column("element", feed.size(), n -> n + 1),
                column("", feed.size(), feed.waves()::get),
                column("level_db", feed.size(), n -> levels[n]),
                column("phase_deg", feed.size(), n -> phases[n])));
    if (!value.names().equals(Network.numbered(feed.size()))) {
      columns.add(column("name", feed.size(), value.names()::get));
    }
    return columns;
  }

  private static List<Table.Column> entries(ComplexMatrix matrix, String key) {
    int width = matrix.columns();
    int size = matrix.rows() * width;
    return List.of(
        column("row", size, i -> i / width + 1),
        column("column", size, i -> i % width + 1),
        column(key, size, i -> matrix.get(i / width, i % width)));
  }

  /** Parts a column of complex numbers in two. */
  private static Stream<Table.Column> real(Table.Column column) {
    List<?> cells = column.cells();
    return cells.isEmpty() || !(cells.get(0) instanceof Complex)
        ? Stream.of(column)
        : Stream.of(
            column(
                joined(column.key(), "re"), cells.size(), row -> ((Complex) cells.get(row)).re()),
            column(
                joined(column.key(), "im"), cells.size(), row -> ((Complex) cells.get(row)).im()));
  }

  private static Table.Column column(String key, int size, IntFunction<?> cell) {
    return Table.Column.computed(key, "", Unit.NONE, size, cell);
  }

  private static String joined(String key, String suffix) {
    return key.isEmpty() ? suffix : key + "_" + suffix;
  }

  /** Turns a key such as levelDb into level_db. A key that is a heading already stays as it is. */
  private static String snake(String key) {
    return key.matches("[a-z][A-Za-z\\d.]*")
        ? key.replaceAll("(?=[A-Z])|\\.", "_").toLowerCase(Locale.ROOT)
        : key;
  }
}
