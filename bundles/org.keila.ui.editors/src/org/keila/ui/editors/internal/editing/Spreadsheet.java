package org.keila.ui.editors.internal.editing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.core.array.FeedRecipe;
import org.keila.model.AntennaArray;
import org.keila.model.Arrangement;
import org.keila.model.ArrayElement;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;

/** Tables as spreadsheets put them on the clipboard: a line a row, with tabs between the cells. */
final class Spreadsheet {
  /** A title such as "x", "x_mm", "x (m)", "x [λ]" or "Tilt/deg". */
  private static final Pattern TITLE =
      Pattern.compile("([a-z]+)(?: name)?(?:[\\s_/(\\[]+([^\\s)\\]]*)[)\\]]?)?");

  /**
   * A column's field, and the unit that its title gives to bare numbers. A column of row numbers
   * has no field.
   */
  private record Column(Optional<Field> field, String unit) {}

  private Spreadsheet() {}

  /** Returns elements as a table with titles. */
  static String write(List<ArrayElement> elements) {
    Stream<String> titles =
        Stream.of(ElementFields.ALL.stream().map(Field::label).collect(Collectors.joining("\t")));
    Stream<String> rows =
        elements.stream()
            .map(
                element ->
                    ElementFields.ALL.stream()
                        .map(field -> inert(field, field.text(element)))
                        .collect(Collectors.joining("\t")));
    return Stream.concat(titles, rows).collect(Collectors.joining("\n", "", "\n"));
  }

  /** A spreadsheet would take a name that begins like a formula for one. */
  private static String inert(Field field, String text) {
    return (field.style() == Field.Style.TEXT && text.matches("(?s)[-+=@'].*") ? "'" + text : text)
        .replaceAll("\\s", " ");
  }

  /**
   * Returns the change that pastes a table over the elements from an index on, and adds those that
   * are lacking. Without titles, the columns are x, y and z in millimetres.
   *
   * @throws InputException if any cell is wrong
   */
  static Runnable paste(AntennaArray array, int first, String text) {
    List<List<String>> rows = rows(text);
    boolean titled =
        rows.get(0).stream().anyMatch(cell -> !cell.isEmpty() && !cell.matches("[-+−.,]*\\d.*"));
    List<Column> columns =
        titled
            ? rows.get(0).stream().map(Spreadsheet::column).toList()
            : ElementFields.POSITION.stream()
                .map(field -> new Column(Optional.of(field), ""))
                .toList();
    List<List<String>> body = rows.subList(titled ? 1 : 0, rows.size());
    ArrayLayout.checkedCount(first + body.size());
    // A trial on a copy finds any mistake before the array is touched.
    fill(EcoreUtil.copy(array), first, columns, body);
    return () -> fill(array, first, columns, body);
  }

  private static void fill(
      AntennaArray array, int first, List<Column> columns, List<List<String>> rows) {
    boolean places =
        columns.stream()
            .flatMap(column -> column.field().stream())
            .anyMatch(ElementFields.POSITION::contains);
    if (first + rows.size() > array.getElements().size()
        || (places && rows.size() == array.getElements().size())) {
      ArrayEdits.arrange(array, Arrangement.FREE);
      ArrayEdits.resize(array, first + rows.size());
    }
    for (int r = 0; r < rows.size(); r++) {
      try {
        fill(array.getElements().get(first + r), columns, rows.get(r));
      } catch (InputException e) {
        throw e.in("Nothing was pasted. Row " + (r + 1));
      }
    }
  }

  private static void fill(ArrayElement element, List<Column> columns, List<String> cells) {
    if (cells.size() > columns.size()) {
      throw new InputException(
          "It has " + cells.size() + " cells for " + columns.size() + " columns.",
          "Copy the titles too, such as x, y, z, State and Port.");
    }
    for (int c = 0; c < cells.size(); c++) {
      Column column = columns.get(c);
      String cell = cells.get(c).replaceFirst("^'", "");
      if (!cell.isEmpty()) {
        column
            .field()
            .ifPresent(
                field ->
                    field
                        .parse(
                            element,
                            field.style() == Field.Style.NUMBER
                                    && cell.matches(".*[\\d.]")
                                    && !cell.contains("@")
                                ? cell + column.unit()
                                : cell)
                        .run());
      }
    }
  }

  private static Column column(String title) {
    Matcher parts = TITLE.matcher(title.toLowerCase(Locale.ROOT));
    if (title.matches("(?i)element|no\\.?|n|#|")) {
      return new Column(Optional.empty(), "");
    }
    return ElementFields.ALL.stream()
        .filter(
            field ->
                parts.matches() && field.label().split(" ")[0].equalsIgnoreCase(parts.group(1)))
        .findFirst()
        .map(field -> new Column(Optional.of(field), Objects.toString(parts.group(2), "")))
        .orElseThrow(
            () ->
                new InputException(
                    "Nothing was pasted: '" + title + "' is not a column of elements.",
                    "Use "
                        + ElementFields.ALL.stream()
                            .map(Field::label)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** Returns one row or column of values as the list that defines a feed. */
  static String feed(String text) {
    List<List<String>> rows =
        rows(text.contains("\n") || text.contains("\t") ? text.replace(',', '.') : text);
    if (rows.size() > 1 && rows.stream().anyMatch(row -> row.size() > 1)) {
      throw new InputException(
          "Nothing was pasted: a feed is one row or one column.",
          "Write each value in one cell, as 0.5@30 or 1+2j, or choose a file.");
    }
    String recipe = rows.stream().flatMap(List::stream).collect(Collectors.joining(","));
    FeedRecipe.parse(recipe);
    return recipe;
  }

  /**
   * Text from a CSV file has no tabs, and is split at its semicolons or, under titles, its commas.
   */
  private static List<List<String>> rows(String text) {
    String separator =
        text.contains("\t")
            ? "\t"
            : text.contains(";") ? ";" : text.matches("(?is)\\s*[a-z][^\\n]*,.*\\n.*") ? "," : "\t";
    List<List<String>> rows =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> Stream.of(line.split(separator)).map(Attributes::plainText).toList())
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(
          "The clipboard holds no table.", "Copy some cells in a spreadsheet.");
    }
    return rows;
  }
}
