package org.keila.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;

/**
 * The small tables of a run against frequency: those whose rows are named, such as one for each
 * pattern or port.
 */
final class TableTrends {
  /** A table with more rows than this is data, and no set of figures. */
  private static final int MOST_ROWS = 64;

  /** A chart with more lines than this cannot be read. */
  private static final int MOST_LINES = 16;

  /** A table with no more rows than this is shown unasked. */
  private static final int BRIEF_ROWS = 3;

  private record Found(int place, Table table) {}

  private final Map<String, List<Found>> byKey = new LinkedHashMap<>();
  private final Map<String, String> labels = new HashMap<>();

  private int count;

  void add(Result result) {
    int place = count++;
    for (Entry entry : result.entries()) {
      if (!entry.detail() && entry.value() instanceof Table table && isFigures(table)) {
        List<Found> found = byKey.computeIfAbsent(entry.key(), key -> new ArrayList<>());
        if (found.isEmpty() || keys(found.get(0).table).equals(keys(table))) {
          found.add(new Found(place, table));
          labels.putIfAbsent(entry.key(), entry.label());
        }
      }
    }
  }

  private static boolean isFigures(Table table) {
    return table.rows() > 0
        && table.rows() <= MOST_ROWS
        && table.columns().get(0).cells().get(0) instanceof String
        && !keys(table).contains("frequencyHz")
        && Set.copyOf(names(table)).size() == table.rows();
  }

  private static List<String> keys(Table table) {
    return table.columns().stream().map(Table.Column::key).toList();
  }

  /** A row is named by its first cell or, if that recurs, by its first two. */
  private static List<String> names(Table table) {
    Table.Column first = table.columns().get(0);
    boolean recurs =
        Set.copyOf(first.cells()).size() < table.rows()
            && table.columns().size() > 1
            && table.columns().get(1).isText();
    return IntStream.range(0, table.rows())
        .mapToObj(row -> first.text(row) + (recurs ? ", " + table.columns().get(1).text(row) : ""))
        .toList();
  }

  /**
   * Returns an overview with each table's rows for all frequencies, and a chart of each of its
   * columns.
   */
  Result after(Result overview, Abscissa across) {
    Result.Builder result = Result.at(overview.frequency()).include(overview);
    byKey.forEach(
        (key, found) -> {
          String title = labels.get(key) + ", " + across.against();
          if (overview.entries().stream()
              .noneMatch(
                  entry ->
                      (entry.key() + ".").startsWith(key + ".")
                          || key.startsWith(entry.key() + "."))) {
            result.add(key, title, stacked(found, across));
            if (found.get(0).table.rows() > BRIEF_ROWS || found.size() > MOST_LINES) {
              result.detail();
            }
          }
          for (Table.Column column : found.get(0).table.columns()) {
            String id =
                (key + "-" + column.key())
                        .replaceAll("([A-Z])", "-$1")
                        .replace('.', '-')
                        .toLowerCase(Locale.ROOT)
                    + "-trend";
            if (column.cells().get(0) instanceof Double
                && found.get(0).table.rows() <= MOST_LINES
                && overview.chart(id).isEmpty()) {
              result.chart(
                  chart(
                      id,
                      title,
                      found,
                      column,
                      across.select(found.stream().mapToInt(Found::place))));
            }
          }
        });
    return result.build();
  }

  private static Table stacked(List<Found> found, Abscissa across) {
    Table table =
        across
            .select(
                found.stream()
                    .flatMapToInt(one -> IntStream.generate(one::place).limit(one.table.rows())))
            .column();
    for (Table.Column column : found.get(0).table.columns()) {
      table =
          table.with(
              new Table.Column(
                  column.key(),
                  column.label(),
                  column.unit(),
                  found.stream()
                      .flatMap(one -> one.table.column(column.key()).cells().stream())
                      .toList()));
    }
    return table;
  }

  private static XyChart chart(
      String id, String title, List<Found> found, Table.Column column, Abscissa across) {
    List<Series> lines =
        names(found.get(0).table).stream()
            .map(
                name ->
                    across.series(
                        name,
                        found.stream().mapToDouble(one -> cell(one.table, column, name)).toArray()))
            .toList();
    return XyChart.of(
        id, title, across.axis(), Axis.of(column.label(), column.unit().symbol()), lines);
  }

  private static double cell(Table table, Table.Column column, String name) {
    int row = names(table).indexOf(name);
    return row >= 0 && table.column(column.key()).cells().get(row) instanceof Number number
        ? column.unit().scale() * number.doubleValue()
        : Double.NaN;
  }
}
