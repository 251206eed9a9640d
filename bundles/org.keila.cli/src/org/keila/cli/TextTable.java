package org.keila.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.result.Table;

/**
 * Lays a table out in columns. One that is too wide goes on below, with its first column repeated.
 */
public final class TextTable {
  private static final int WIDTH = 120;

  private TextTable() {}

  public static void print(Table table, PrintWriter out) {
    if (table.rows() == 0) {
      out.println("  none");
      return;
    }
    List<List<String>> columns = table.columns().stream().map(TextTable::padded).toList();
    int next = 1;
    do {
      List<List<String>> part = new ArrayList<>(List.of(columns.get(0)));
      int width = columns.get(0).get(0).length();
      while (next < columns.size()
          && (part.size() == 1 || width + columns.get(next).get(0).length() <= WIDTH)) {
        width += columns.get(next).get(0).length();
        part.add(columns.get(next++));
      }
      for (int row = 0; row <= table.rows(); row++) {
        StringBuilder line = new StringBuilder();
        for (List<String> column : part) {
          line.append(column.get(row));
        }
        out.println(line.toString().stripTrailing());
      }
      if (next < columns.size()) {
        out.println();
      }
    } while (next < columns.size());
  }

  /** Returns the heading and the cells at one width: words on the left, numbers on the right. */
  private static List<String> padded(Table.Column column) {
    List<String> cells =
        Stream.concat(
                Stream.of(column.heading()),
                IntStream.range(0, column.cells().size()).mapToObj(column::text))
            .map(Terminal::printable)
            .toList();
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    boolean left = column.isText();
    return cells.stream()
        .map(
            cell ->
                left
                    ? "  " + cell + " ".repeat(width - cell.length())
                    : " ".repeat(2 + width - cell.length()) + cell)
        .toList();
  }
}
