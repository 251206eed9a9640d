package org.keila.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.TextBytes;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.TextFile;

/**
 * How a table begins.
 *
 * @param titles empty if it has none
 * @param filled the places of the cells in its first row that have a title or a value
 * @param firstRow the line on which its numbers begin
 * @param frequency the one that the lines above the titles state, if they state one
 */
record TableHead(
    char delimiter, List<Title> titles, List<Integer> filled, long firstRow, Frequency frequency) {
  static final String DELIMITERS = "\t;|, ";
  static final int MOST_LINES = 200;
  private static final Pattern STATED =
      Pattern.compile(
          "(?i)\\W{0,9}(?:freq\\p{Alpha}{0,9}|f)[\\W_]{1,9}(?:([kmg]?hz)\\W{1,9})?(\\d{1,15}(?:[.,]\\d{1,15})?(?:e[-+]?\\d{1,3})?)\\W{0,9}([kmg]?hz)?\\W*");

  /** Enough for any lines of settings; beyond it, a table has begun. */
  private static final int MOST_CHARACTERS = 1 << 18;

  /**
   * Rows of numbers that follow each other, and whether each begins with a word, as lines of
   * settings do.
   */
  private record Block(TableHead head, boolean worded, int rows) {
    /** Rows of one shape are one table, whatever stands between them. */
    boolean mayPrecede(int width) {
      return (worded && rows < 30) || (head.filled().size() != width && rows < 10);
    }
  }

  /**
   * Finds the first row under titles that are understood or, failing that, of the longest block of
   * numbers.
   */
  static Optional<TableHead> find(TextFile text) throws IOException {
    List<String> above = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    boolean inBlock = false;
    for (int read = 0;
        above.size() < MOST_LINES
            && (blocks.isEmpty() || read < MOST_CHARACTERS)
            && text.next(); ) {
      String line = line(text, !inBlock);
      if (line.chars().noneMatch(Character::isLetterOrDigit)) {
        continue;
      }
      requireNarrow(line);
      Optional<TableHead> titled =
          inBlock && blocks.get(blocks.size() - 1).rows() > 1
              ? Optional.empty()
              : titled(line, above, text.line());
      if (titled.isPresent()
          && blocks.stream()
              .allMatch(
                  block -> block.rows() == 1 || block.mayPrecede(titled.get().filled().size()))) {
        return titled;
      }
      inBlock = extend(blocks, inBlock, line, above, text.line());
      above.add(line);
      read += line.length();
    }
    return blocks.stream()
        .reduce(
            (earlier, later) ->
                later.rows() >= earlier.rows()
                        && (earlier.rows() == 1 || earlier.mayPrecede(later.head().filled().size()))
                    ? later
                    : earlier)
        .map(Block::head);
  }

  /**
   * Adds a line to the last block or begins another, and tells whether it is a row of numbers at
   * all.
   */
  private static boolean extend(
      List<Block> blocks, boolean inBlock, String line, List<String> above, long number) {
    char best =
        (char)
            DELIMITERS
                .chars()
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        delimiter -> numericShare(line, (char) (int) delimiter)))
                .orElseThrow()
                .intValue();
    if (numericShare(line, best) < 0.5) {
      return false;
    }
    List<String> cells = Cells.of(line, best).texts();
    boolean worded = !cells.get(0).isEmpty() && !isNumber(cells.get(0));
    if (inBlock && blocks.get(blocks.size() - 1).worded() == worded) {
      Block last = blocks.remove(blocks.size() - 1);
      blocks.add(new Block(last.head(), worded, last.rows() + 1));
    } else {
      List<String> titles =
          above.isEmpty() || inBlock
              ? List.of()
              : titles(above.get(above.size() - 1), best, cells.size());
      blocks.add(new Block(of(best, Title.parse(titles), cells, number, above), worded, 1));
    }
    return true;
  }

  /** A column whose first cell is complex is so, whatever its title. */
  private static TableHead of(
      char delimiter, List<Title> titles, List<String> cells, long firstRow, List<String> above) {
    List<Title> seen =
        IntStream.range(0, titles.size())
            .mapToObj(
                i ->
                    i < cells.size() && Cells.isComplex(cells.get(i))
                        ? titles.get(i).as(Role.COMPLEX)
                        : titles.get(i))
            .toList();
    List<Integer> filled =
        IntStream.range(0, cells.size())
            .filter(
                i ->
                    !cells.get(i).isEmpty()
                        || (i < titles.size() && !titles.get(i).text().isEmpty()))
            .boxed()
            .toList();
    return new TableHead(delimiter, seen, filled, firstRow, frequency(above));
  }

  private static void requireNarrow(String line) {
    if (line.length() > Limits.COLUMNS) {
      int columns =
          DELIMITERS
              .chars()
              .map(delimiter -> Cells.of(line, (char) delimiter).size())
              .max()
              .orElseThrow();
      if (columns > Limits.COLUMNS) {
        throw new InputException(
            "The table has "
                + columns
                + " columns, and the limit is "
                + Limits.COLUMNS
                + ", or "
                + Limits.ELEMENTS
                + " elements.",
            "Split the data, or give it a row for each element.");
      }
    }
  }

  /** Takes the frequency from a file's name, as in "(f=28)", if the user has given its unit. */
  TableHead named(Path file, Inputs settings) {
    Matcher number =
        Pattern.compile("(?i)f=(\\d{1,12}(\\.\\d+)?)").matcher(String.valueOf(file.getFileName()));
    String unit = Quantity.FREQUENCY.given(settings);
    return frequency.isStated() || unit.isEmpty() || !number.find()
        ? this
        : new TableHead(
            delimiter, titles, filled, firstRow, Frequency.parse(number.group(1) + unit));
  }

  /** Returns the line, or several if a title in quotes has a line break in it. */
  private static String line(TextFile text, boolean mayBeTitles) throws IOException {
    String line = TextBytes.decode(text.bytes(), text.start(), text.end());
    for (int more = 0;
        mayBeTitles
            && more < 1000
            && line.chars().filter(c -> c == '"').count() % 2 == 1
            && text.next();
        more++) {
      if (text.text().indexOf('"') < 0) {
        text.back();
        break;
      }
      line += " " + text.text();
    }
    return line;
  }

  private static Optional<TableHead> titled(String line, List<String> above, long number) {
    for (int i = 0; i < DELIMITERS.length() && !above.isEmpty(); i++) {
      char delimiter = DELIMITERS.charAt(i);
      List<String> cells = Cells.of(line, delimiter).texts();
      if (cells.size() < 2 || cells.stream().noneMatch(TableHead::isNumber)) {
        continue;
      }
      List<String> lower = titles(above.get(above.size() - 1), delimiter, cells.size());
      if (lower.size() >= 2
          && lower.stream().noneMatch(TableHead::isNumber)
          && (delimiter != Cells.BLANKS || lower.size() == cells.size())) {
        List<Title> titles =
            merged(
                above.size() < 2
                    ? List.of()
                    : titles(above.get(above.size() - 2), delimiter, cells.size()),
                lower);
        TableHead head = of(delimiter, titles, cells, number, above.subList(0, above.size() - 1));
        // A line of prose may have the words of titles, but then nothing that tells rows apart.
        if (areUnderstood(head.titles())
            && (isNumber(cells.get(0))
                || Tables.has(
                    titles,
                    role -> !role.isValue() && role != Role.UNKNOWN && role != Role.IGNORED))) {
          return Optional.of(head);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether titles name values or coordinates, and something beside them. */
  static boolean areUnderstood(List<Title> titles) {
    List<Role> roles =
        titles.stream()
            .map(Title::role)
            .filter(role -> role != Role.UNKNOWN && role != Role.IGNORED && role != Role.UNIT)
            .toList();
    return roles.size() >= 2
        && roles.stream().anyMatch(role -> role.isValue() || role == Role.X || role == Role.Y);
  }

  private static List<String> titles(String line, char delimiter, int count) {
    String plain = line.replaceFirst("^ *(#+|%|//|!) *", "");
    if (delimiter != Cells.BLANKS || plain.stripLeading().startsWith("\"")) {
      return Cells.of(plain, delimiter).texts();
    }
    // Blanks within brackets, or before a unit in brackets, do not part titles.
    List<String> words =
        List.of(plain.strip().split("\\s++(?![\\[(]|[^\\[\\]()]{0,40}[\\])])", -1));
    return words.size() == count ? words : List.of(plain.strip().split("\\s{2,}|\t", -1));
  }

  /** Joins two rows where the lower holds only units, or the upper names the elements. */
  private static List<Title> merged(List<String> upper, List<String> lower) {
    List<Title> alone = Title.parse(lower);
    boolean needsUpper =
        alone.stream().allMatch(Title::isOnlyUnit)
            || lower.get(0).isEmpty()
            || lower.stream().filter(title -> !title.isEmpty()).distinct().count()
                < lower.stream().filter(title -> !title.isEmpty()).count();
    if (!needsUpper || upper.stream().filter(title -> !title.isEmpty()).count() < 2) {
      return alone;
    }
    List<String> joined = new ArrayList<>();
    String heading = "";
    for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
      String own = i < upper.size() ? upper.get(i) : "";
      String under = i < lower.size() ? lower.get(i) : "";
      heading = own.isEmpty() && !under.isEmpty() ? heading : own;
      joined.add(heading + " " + under);
    }
    return Title.parse(joined);
  }

  /** Returns the one frequency that some lines state, with its unit before or after the number. */
  static Frequency frequency(List<String> lines) {
    List<Frequency> found =
        lines.stream()
            .filter(line -> line.length() < 200)
            .map(STATED::matcher)
            .filter(Matcher::matches)
            .filter(match -> match.group(1) != null || match.group(3) != null)
            .map(
                match ->
                    Frequency.parse(
                        match.group(2).replace(',', '.')
                            + Objects.requireNonNullElse(match.group(3), match.group(1))))
            .distinct()
            .toList();
    return found.size() == 1 ? found.get(0) : Frequency.UNSTATED;
  }

  /** One number is enough where the other cells are there, but empty. */
  private static double numericShare(String line, char delimiter) {
    List<String> all = Cells.of(line, delimiter).texts();
    List<String> cells = all.stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = cells.stream().filter(TableHead::isNumber).count();
    return numbers >= 2
        ? (double) numbers / cells.size()
        : numbers == 1 && cells.size() == 1 && all.size() > 2 ? 0.5 : 0;
  }

  /**
   * A number may have a unit, and NaN counts as one, so that its row is refused and not skipped.
   */
  static boolean isNumber(String cell) {
    return cell.equalsIgnoreCase("nan")
        || Cells.isComplex(cell)
        || !Double.isNaN(Decimals.parse(cell.substring(0, Column.unitStart(cell))));
  }
}
