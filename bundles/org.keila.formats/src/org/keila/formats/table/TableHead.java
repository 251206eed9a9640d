package org.keila.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keila.core.format.TextBytes;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;

/**
 * How a table begins.
 *
 * @param titles empty if it has none
 * @param width the number of cells in its first row
 * @param firstRow the line on which its numbers begin
 * @param frequency the one that the lines above the titles state, if they state one
 */
record TableHead(
    char delimiter, List<Title> titles, int width, long firstRow, Frequency frequency) {
  private static final String DELIMITERS = "\t;|, ";
  private static final int MOST_LINES = 200;

  /** Finds the first row under titles that are understood or, failing that, of mostly numbers. */
  static Optional<TableHead> find(TextFile text) throws IOException {
    List<String> above = new ArrayList<>();
    Optional<TableHead> plain = Optional.empty();
    int rows = 0;
    while (above.size() < MOST_LINES && text.next()) {
      String line = line(text, rows == 0);
      if (line.chars().noneMatch(Character::isLetterOrDigit)) {
        continue;
      }
      Optional<TableHead> titled = titled(line, above, text.line());
      if (titled.isPresent()) {
        return titled;
      }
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
      rows = numericShare(line, best) >= 0.5 ? rows + 1 : 0;
      if (rows == 1) {
        List<String> titles =
            above.isEmpty()
                ? List.of()
                : titles(above.get(above.size() - 1), best, Cells.of(line, best).size());
        plain =
            Optional.of(
                new TableHead(
                    best,
                    Title.parse(titles),
                    Cells.of(line, best).filled(),
                    text.line(),
                    frequency(above)));
      } else if (rows == 2) {
        // Two rows of numbers are the table, whatever follows them.
        return plain;
      }
      above.add(line);
    }
    return plain;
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
        if (areUnderstood(titles)) {
          return Optional.of(
              new TableHead(
                  delimiter,
                  titles,
                  cells.size(),
                  number,
                  frequency(above.subList(0, above.size() - 1))));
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

  private static Frequency frequency(List<String> lines) {
    if (lines.isEmpty()) {
      return Frequency.UNSTATED;
    }
    Pattern stated =
        Pattern.compile(
            "(?i)\\W{0,9}(?:freq\\w{0,9}|f)\\W{1,9}(\\d{1,15}(?:[.,]\\d{1,15})?(?:e[-+]?\\d)?)\\W{0,9}([kmg]?hz)\\W*");
    List<Frequency> found =
        lines.stream()
            .map(stated::matcher)
            .filter(Matcher::matches)
            .map(match -> Frequency.parse(match.group(1).replace(',', '.') + match.group(2)))
            .distinct()
            .toList();
    return found.size() == 1 ? found.get(0) : Frequency.UNSTATED;
  }

  private static double numericShare(String line, char delimiter) {
    List<String> cells =
        Cells.of(line, delimiter).texts().stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = cells.stream().filter(TableHead::isNumber).count();
    return numbers < 2 ? 0 : (double) numbers / cells.size();
  }

  /**
   * A number may have a unit, and NaN counts as one, so that its row is refused and not skipped.
   */
  private static boolean isNumber(String cell) {
    return cell.equalsIgnoreCase("nan")
        || !Double.isNaN(Decimals.parse(cell.substring(0, Column.unitStart(cell))));
  }
}
