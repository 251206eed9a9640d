package org.keila.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.ui.ResultState;

/**
 * One table of the Results view.
 *
 * @param entries what it shows: one tabular entry, or all the single figures
 * @param overview whether it holds across the frequencies
 */
record Sheet(String label, Table table, List<Entry> entries, boolean overview) {
  /** The key of the column of single figures, which mixes numbers and sentences. */
  static final String FIGURE_VALUES = "figureText";

  /**
   * Returns the sheets at the chosen frequency and then those across the frequencies, details last.
   */
  static List<Sheet> of(ResultState.Finished finished) {
    return Stream.concat(of(finished.result(), false), of(finished.outcome().overview(), true))
        .sorted(Comparator.comparing(sheet -> sheet.entries.stream().allMatch(Entry::detail)))
        .toList();
  }

  private static Stream<Sheet> of(Result result, boolean overview) {
    String scope = overview ? " (all frequencies)" : "";
    List<Entry> figures =
        result.entries().stream()
            .filter(entry -> entry.value() instanceof Value.Scalar)
            .sorted(Comparator.comparing(Entry::detail))
            .toList();
    Table table =
        Table.named("figure", "Figure", figures.stream().map(Entry::label).toList())
            .texts(
                FIGURE_VALUES,
                "Value",
                figures.stream().map(entry -> ((Value.Scalar) entry.value()).text()).toList());
    List<Sheet> sheets = new ArrayList<>();
    for (Entry entry : result.entries()) {
      if (entry.value() instanceof Value.Tabular tabular) {
        sheets.add(new Sheet(entry.label() + scope, tabular.table(), List.of(entry), overview));
      } else if (entry.key().equals(figures.get(0).key())) {
        sheets.add(new Sheet("Figures" + scope, table, figures, overview));
      }
    }
    return sheets.stream();
  }

  /** Returns the headings and some rows as a spreadsheet pastes them. */
  String tabSeparated(int[] rows) {
    return Stream.concat(
            Stream.of(line(Table.Column::heading)),
            IntStream.of(rows).mapToObj(row -> line(column -> column.text(row))))
        .collect(Collectors.joining());
  }

  private String line(Function<Table.Column, String> cell) {
    return table.columns().stream()
        .map(cell)
        .map(Sheet::inert)
        .collect(Collectors.joining("\t", "", System.lineSeparator()));
  }

  /** Keeps a name from breaking the row or becoming a formula. A signed number is left alone. */
  private static String inert(String cell) {
    String flat = cell.replaceAll("[\\t\\r\\n]", " ").strip();
    return flat.matches("[=@\"].*|[-+].*[(|!].*|[-+](?![\\d.]|inf).+") ? "'" + flat : flat;
  }
}
