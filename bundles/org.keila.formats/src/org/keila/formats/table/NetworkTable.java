package org.keila.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.TextBytes;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.formats.field.NetworkEntries;
import org.keila.formats.text.Limits;
import org.keila.formats.text.TextFile;

/**
 * Reads S-parameters against frequency, as analysers and solvers export them: in one table, or in a
 * block for each trace.
 */
final class NetworkTable {
  /** S11, S1,1, S(1,1), S[1,1], St(Port1_T1,Port2_T1) or CST's S1(1),2(1). */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)(?<!\\p{L})St?(?:[(\\[]([^,()\\[\\]]{1,64}),([^,()\\[\\]]{1,64})[)\\]]|_?(\\d{1,4})(?:\\(1\\))?[,_](\\d{1,4})(?:\\(1\\))?(?![\\d.])|_?(\\d)(\\d)(?!\\d))");

  /** Stands in a title for the entry of that number, whose own comma would part the cells. */
  private static final Pattern MARK = Pattern.compile("§(\\d+)§");

  private record Trace(List<String> entry, Role role, Column column) {}

  private final TextFile text;
  private final Inputs settings;
  private final NetworkEntries entries = new NetworkEntries();
  private final List<Trace> parts = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private Optional<Column> frequency = Optional.empty();
  private Cells cells = new Cells(',');
  private int width;

  private NetworkTable(TextFile text, Inputs settings) {
    this.text = text;
    this.settings = settings;
  }

  /** Reads the table if its titles have a frequency and entries of S, and no angle or element. */
  static Optional<Dataset> read(TextFile text, Inputs settings) throws IOException {
    NetworkTable table = new NetworkTable(text, settings);
    for (int line = 0; line < TableHead.MOST_LINES && text.next() && !text.isNumeric(); line++) {
      if (table.takeTitles()) {
        return Optional.of(table.rows());
      }
    }
    return Optional.empty();
  }

  private boolean takeTitles() {
    String line = TextBytes.decode(text.bytes(), text.start(), text.end());
    if (line.length() > Limits.LINE_BYTES / 4
        || !line.toLowerCase(Locale.ROOT).matches("(?s).*(freq|hz\\b).*")) {
      return false;
    }
    List<List<String>> named = new ArrayList<>();
    String marked =
        ENTRY
            .matcher(line.replace('§', ' ').replaceFirst("^ *[#!%] *", ""))
            .replaceAll(
                found -> {
                  int at = found.group(1) != null ? 1 : found.group(3) != null ? 3 : 5;
                  named.add(List.of(found.group(at).strip(), found.group(at + 1).strip()));
                  return " §" + (named.size() - 1) + "§ ";
                });
    char delimiter = delimiter(marked);
    List<String> texts =
        delimiter == Cells.BLANKS ? words(marked) : Cells.of(marked, delimiter).texts();
    List<Title> titles = texts.stream().map(NetworkTable::title).toList();
    List<Role> others =
        IntStream.range(0, texts.size())
            .filter(i -> !texts.get(i).contains("§"))
            .mapToObj(i -> titles.get(i).role())
            .toList();
    if (named.isEmpty()
        || !others.contains(Role.FREQUENCY)
        || others.stream()
            .anyMatch(role -> role == Role.ELEMENT || (role.isAngle() && role != Role.ANGLE))
        || others.get(0).isAngle()
        || hasOwnAngle(texts, titles)) {
      return false;
    }
    cells = new Cells(delimiter);
    takeColumns(texts, titles, named);
    return true;
  }

  private static char delimiter(String titles) {
    return titles.contains("\t")
        ? '\t'
        : titles.contains(";") ? ';' : titles.matches("(?s)[^§]*,.*") ? ',' : Cells.BLANKS;
  }

  /** A bare angle is the phase of the level before it, and otherwise a direction. */
  private static boolean hasOwnAngle(List<String> texts, List<Title> titles) {
    return IntStream.range(0, texts.size())
        .anyMatch(
            i ->
                !texts.get(i).contains("§")
                    && titles.get(i).role() == Role.ANGLE
                    && (i == 0 || titles.get(i - 1).role() != Role.MAGNITUDE));
  }

  private static List<String> words(String line) {
    String plain = line.replaceAll(" (§\\d+§) ", "$1").strip();
    return plain.startsWith("\"")
        ? Cells.of(plain, Cells.BLANKS).texts()
        : List.of(plain.split(plain.contains("  ") ? " {2,}" : " (?![\\[(])", -1));
  }

  /**
   * S has no unit, so its plain magnitude is linear; and Rohde &amp; Schwarz's "ang:" is in
   * degrees.
   */
  private static Title title(String text) {
    String plain =
        MARK.matcher(text)
            .replaceAll(" ")
            .replaceAll("(?i)^ang:", "phase deg ")
            .replaceAll("(?i)linmag", "mag linear");
    Title title = Title.parse(plain);
    if (!text.contains("§")) {
      return title;
    }
    if (title.role() == Role.MAGNITUDE) {
      return title.unit().isEmpty() && !title.words().contains("log")
          ? Title.parse(plain + " linear")
          : title;
    }
    return title.role().isValue()
        ? title
        : title.as(
            title.role().isAngle() || title.unit().matches("deg|rad") ? Role.PHASE : Role.COMPLEX);
  }

  private void takeColumns(List<String> texts, List<Title> titles, List<List<String>> named) {
    parts.clear();
    width =
        IntStream.range(0, texts.size()).filter(i -> !texts.get(i).isEmpty()).max().orElse(0) + 1;
    List<Title> passedOver = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Matcher mark = MARK.matcher(texts.get(i));
      Title title = titles.get(i);
      boolean own = mark.find();
      Role role = title.role() == Role.ANGLE ? Role.PHASE : title.role();
      if (own
          || (!parts.isEmpty()
              && title.label().isEmpty()
              && (role == Role.PHASE || role == Role.IMAGINARY))) {
        Quantity quantity =
            role == Role.MAGNITUDE
                ? Quantity.MAGNITUDE
                : role == Role.PHASE ? Quantity.PHASE : Quantity.PART;
        parts.add(
            new Trace(
                own
                    ? named.get(Integer.parseInt(mark.group(1)))
                    : parts.get(parts.size() - 1).entry(),
                role,
                new Column(titles, i, quantity, settings)));
        columns.add(parts.get(parts.size() - 1).column());
      } else if (role == Role.FREQUENCY) {
        frequency = Optional.of(new Column(titles, i, Quantity.FREQUENCY, settings));
        columns.add(frequency.get());
      } else if (role != Role.IGNORED) {
        passedOver.add(title);
      }
    }
    if (!passedOver.isEmpty()) {
      settings.warnings().add("These columns are passed over: " + Tables.shown(passedOver) + ".");
    }
  }

  private Dataset rows() throws IOException {
    while (text.next()) {
      if (!text.isNumeric() && takeTitles()) {
        continue;
      }
      if (!text.text().matches("(?is)-{3,}|\"?([#!%]|begin\\b|end\\b).*")) {
        row();
      }
    }
    try {
      columns.forEach(column -> column.settle(settings.warnings()));
      return entries.dataset(text.file(), settings.warnings());
    } catch (InputException e) {
      throw e.in(text.file());
    }
  }

  private void row() {
    if (cells.split(text.bytes(), text.start(), text.end()).filled() == 0) {
      return;
    }
    if (cells.filled() != width) {
      throw new InputException(
          "The row has " + cells.filled() + " cells under " + width + " titles.",
          "Correct it; the file may be cut off.");
    }
    Frequency at = new Frequency(frequency.orElseThrow().require(cells));
    for (Trace part : parts) {
      if (part.role() == Role.COMPLEX) {
        entries.put(at, part.entry(), part.column().readComplex(cells));
      } else {
        entries.put(
            at,
            part.entry(),
            NetworkEntries.Part.valueOf(part.role().name()),
            part.column().require(cells));
      }
    }
  }
}
