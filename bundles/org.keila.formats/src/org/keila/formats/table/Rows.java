package org.keila.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.format.NaturalOrder;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;

/** The rows of a table under its titles. */
final class Rows {
  final Cells cells;
  final List<Title> titles;
  final Inputs settings;
  private final TextFile text;
  private final TableHead head;
  private final int width;
  private final @Nullable Column frequencies;
  private final int elementColumn;

  /** The latest element, as the table writes it and as it is named. */
  private String written = "";

  private String element = "";
  private boolean ragged;
  private boolean lastIsShort;

  Rows(TextFile text, TableHead head, List<Title> titles, Inputs settings) {
    this.text = text;
    this.head = head;
    this.titles = titles;
    this.settings = settings;
    cells = new Cells(head.delimiter());
    width =
        IntStream.range(0, titles.size())
                .filter(i -> !titles.get(i).text().isEmpty())
                .max()
                .orElse(0)
            + 1;
    frequencies = column(Role.FREQUENCY, Quantity.FREQUENCY).orElse(null);
    elementColumn = index(Role.ELEMENT).orElse(index(Role.NAME).orElse(-1));
  }

  /** Finds the column of a role, of which there may be only one. */
  OptionalInt index(Role role) {
    int[] found =
        IntStream.range(0, titles.size()).filter(i -> titles.get(i).role() == role).toArray();
    if (found.length > 1) {
      throw new InputException(
              "The columns "
                  + Decimals.quoted(titles.get(found[0]).text())
                  + " and "
                  + Decimals.quoted(titles.get(found[1]).text())
                  + " both seem to hold the "
                  + InputType.spelling(role)
                  + ".",
              "Name the columns with " + TableReader.COLUMNS + ", using - for one to pass over.")
          .in(text.file());
    }
    return IntStream.of(found).findFirst();
  }

  Optional<Column> column(Role role, Quantity quantity) {
    return index(role).stream()
        .mapToObj(index -> new Column(titles, index, quantity, settings))
        .findFirst();
  }

  /** Moves to the next row that has any cell, and tells whether there is one. */
  boolean next() throws IOException {
    while (text.next()) {

      if (text.line() >= head.firstRow()
          && (text.isNumeric() || !isRemark())
          && split().filled() > 0
          && !repeatsTitles()) {
        checkWidth();
        return true;
      }
    }
    if (lastIsShort && !ragged) {
      throw TextFile.cutOff("in its last row");
    }
    return false;
  }

  /** A quoted cell may go on over several lines, which are joined by blanks. */
  private Cells split() throws IOException {
    if (cells.split(text.bytes(), text.start(), text.end()).isOpen()) {
      long first = text.line();
      ByteArrayOutputStream row = new ByteArrayOutputStream();
      row.write(text.bytes(), text.start(), text.end() - text.start());
      while (cells.isOpen()) {
        if (text.line() - first == 100 || !text.next()) {
          throw new InputException("A quote is not closed.", "Close or remove it.")
              .at(text.file(), first);
        }
        row.write(' ');
        row.write(text.bytes(), text.start(), text.end() - text.start());
        cells.split(row.toByteArray(), 0, row.size());
      }
    }
    return cells;
  }

  /** Tells a comment or a rule from a row that begins with an error such as #DIV/0!. */
  private boolean isRemark() {
    return "#%!`=_".indexOf(text.first()) >= 0
        && (text.text().matches("[`=_]{3,}")
            || ("#%!".indexOf(text.first()) >= 0
                && elementColumn != 0
                && !text.text().matches("(?s)(#[A-Z/0]{3,8}[!?]|#N/?[AV]|#{3,}[,;\\t]).*")));
  }

  /** Files that were joined end to end have their titles again. */
  private boolean repeatsTitles() {
    return !text.isNumeric()
        && head.titles().size() > 1
        && cells.text(0).equals(head.titles().get(0).text())
        && cells.text(1).equals(head.titles().get(1).text());
  }

  /** Spreadsheets may drop empty cells from the ends of rows, but not from the last row alone. */
  private void checkWidth() {
    boolean blanks = head.delimiter() == Cells.BLANKS;
    if (cells.filled() > titles.size()
        || (blanks && cells.size() < width && !text.isUnfinished())) {
      throw new InputException(
          "The row has " + cells.filled() + " cells under " + width + " titles.",
          head.delimiter() == ','
              ? "If it has decimal commas, save it with semicolons between the cells."
              : "Correct the row.");
    }
    ragged |=
        lastIsShort || (cells.filled() < width && !text.isUnfinished() && cells.size() >= width);
    lastIsShort = cells.size() < width || (text.isUnfinished() && cells.filled() < width);
    ragged &= !(blanks && lastIsShort);
  }

  /** Returns the row's frequency, or else the one that is stated above the table. */
  Frequency frequency() {
    double hertz = frequencies == null ? Double.NaN : frequencies.read(cells);
    return Double.isNaN(hertz) ? head.frequency() : new Frequency(hertz);
  }

  boolean hasElements() {
    return elementColumn >= 0;
  }

  /** Returns the name that the row gives its port, beside any number. */
  String name() {
    OptionalInt own = index(Role.NAME);
    return own.isPresent()
        ? cells.text(own.getAsInt())
        : hasElements() && !element().matches("\\d+") ? element() : "";
  }

  /** Returns the name or the number of the row's element. The table must have such a column. */
  String element() {
    String name = cells.text(elementColumn);
    if (name.isEmpty()) {
      throw new InputException(
          "The row names no element.",
          "Fill in every cell under " + Decimals.quoted(titles.get(elementColumn).text()) + ".");
    }
    if (!name.equals(written)) {
      double number = Character.isDigit(name.charAt(0)) ? Decimals.parse(name) : Double.NaN;
      element = number == Math.rint(number) ? Numbers.exact(number) : name;
      written = name;
    }
    return element;
  }

  /** Ends the reading with checks that belong to no line, and so name only the file. */
  <T> T finish(Supplier<T> result) {
    try {
      if (frequencies != null) {
        frequencies.settle(settings.warnings());
      }
      return result.get();
    } catch (InputException e) {
      throw e.in(text.file());
    }
  }

  Path file() {
    return text.file();
  }

  /** Sorts names that differ only in their first number, and leaves any others as they came. */
  static List<String> ordered(Collection<String> names) {
    boolean series =
        names.stream().map(name -> name.replaceFirst("\\d+", "0")).distinct().count() == 1;
    return series ? names.stream().sorted(NaturalOrder::compare).toList() : List.copyOf(names);
  }
}
