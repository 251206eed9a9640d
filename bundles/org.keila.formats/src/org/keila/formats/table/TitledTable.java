package org.keila.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.TextBytes;
import org.keila.core.input.Inputs;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/**
 * A table of a bench, whose columns are found by their titles: settings, readings, states or
 * snapshots.
 */
public final class TitledTable {
  private static final int MOST_ROWS = 4_000_000;

  /** One row, which knows its line for messages. */
  public final class Row {
    private final long line;
    private final List<String> texts;
    private final double[] numbers;

    private Row(long line, Cells cells) {
      this.line = line;
      texts = cells.texts();
      numbers = IntStream.range(0, titles.size()).mapToDouble(cells::number).toArray();
    }

    /** Returns a cell as a label. A whole number is spelt in one way, so that 3.0 is 3. */
    public String label(int column) {
      if (column >= texts.size() || texts.get(column).isEmpty()) {
        throw fault(
            "The cell under '" + titles.get(column) + "' is empty.",
            "Fill it in, or remove the row.");
      }
      return numbers[column] % 1 == 0 ? Numbers.exact(numbers[column]) : texts.get(column);
    }

    public double number(int column) {
      if (!Double.isFinite(numbers[column])) {
        throw fault(
            "'" + label(column) + "' under '" + titles.get(column) + "' is not a number.",
            "Correct it, or remove the row.");
      }
      return numbers[column];
    }

    public int whole(int column) {
      if (number(column) % 1 != 0 || number(column) < 0 || number(column) > 1e9) {
        throw fault(
            "'"
                + label(column)
                + "' under '"
                + titles.get(column)
                + "' is not a whole number from 0.",
            "Correct it.");
      }
      return (int) number(column);
    }

    public InputException fault(String problem, String remedy) {
      return new InputException(problem, remedy).at(file, line);
    }
  }

  /** The titles of a column of elements. */
  public static final String ELEMENT = "(element|channel|port|ch|el)(no|number|index)?";

  private static final String LEVEL = "(gain|level|mag|magnitude|amp|amplitude|power|s21)?db[mw]?";

  private static final String VALUE =
      "re|real|.*(db[mw]?|deg|rad|code|state)|phase|.*watts?|power.*";

  private final Path file;
  private final List<Row> rows = new ArrayList<>();
  private List<String> titles = List.of();

  private TitledTable(Path file) {
    this.file = file;
  }

  /**
   * Reads a file of text, or the only table of a workbook.
   *
   * @param key a regular expression for one title, as {@link #find} takes it, by which the line of
   *     titles is known
   * @param example the titles that are asked for if it is not found
   */
  public static TitledTable read(Path file, String key, String example, Inputs settings) {
    settings.reading(file);
    TextFile.Parser<TitledTable> parser = text -> new TitledTable(file).fill(text, key, example);
    try {
      return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
          ? TextFile.read(file, Sheets.text(file, Optional.empty()), settings.warnings(), parser)
          : TextFile.read(file, settings.warnings(), parser);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private TitledTable fill(TextFile text, String key, String example) throws IOException {
    Cells cells = null;
    while (text.next() && (cells != null || text.line() <= TableHead.MOST_LINES)) {
      // Titles may be in a comment, and a comment may read like titles: the last before the rows
      // count.
      Optional<Cells> heading = rows.isEmpty() ? heading(text, key) : Optional.empty();
      if (heading.isPresent()) {
        cells = heading.get();
      } else if (cells != null) {
        cells.split(text.bytes(), text.start(), text.end());
        if (cells.filled() > 0
            && "#%!".indexOf(text.first()) < 0
            && !cells.texts().equals(titles)) {
          add(text.line(), cells);
        }
      }
    }
    if (cells == null) {
      throw new InputException(
              "No line of titles is found.", "Begin the table with titles such as " + example + ".")
          .in(file);
    }
    if (rows.isEmpty()) {
      throw new InputException("The table has no rows.", "Check that the file is whole.").in(file);
    }
    return this;
  }

  /**
   * Takes the line as the titles if it reads as such, and returns what splits the rows under it.
   */
  private Optional<Cells> heading(TextFile text, String key) {
    String line =
        TextBytes.decode(text.bytes(), text.start(), text.end())
            .replaceFirst("^ *(#+|%|//|!) *", "");
    for (char delimiter : TableHead.DELIMITERS.toCharArray()) {
      List<String> words = Cells.of(line, delimiter).texts();
      if (words.stream().anyMatch(word -> plain(word).matches(key))
          && words.stream().anyMatch(word -> plain(word).matches(VALUE))) {
        titles = words;
        return Optional.of(new Cells(delimiter));
      }
    }
    return Optional.empty();
  }

  private void add(long line, Cells cells) {
    if (rows.size() == MOST_ROWS) {
      throw new InputException("The table has over " + MOST_ROWS + " rows.", "Give a part of it.");
    }
    if (cells.filled() > titles.size()) {
      throw new InputException(
          "The row has " + cells.filled() + " cells, but there are " + titles.size() + " titles.",
          "Check its delimiters and decimal marks.");
    }
    rows.add(new Row(line, cells));
  }

  private static String plain(String title) {
    return title
        .toLowerCase(Locale.ROOT)
        .replace("°", "deg")
        .replace("degrees", "deg")
        .replaceAll("[^a-z0-9]", "");
  }

  public Path file() {
    return file;
  }

  public List<Row> rows() {
    return rows;
  }

  /**
   * Finds the column whose title, in lower case and with only its letters and digits, matches a
   * regular expression.
   */
  public OptionalInt find(String title) {
    int[] found =
        IntStream.range(0, titles.size())
            .filter(column -> plain(titles.get(column)).matches(title))
            .toArray();
    if (found.length > 1) {
      throw new InputException(
              "The columns '"
                  + titles.get(found[0])
                  + "' and '"
                  + titles.get(found[1])
                  + "' mean the same.",
              "Remove one.")
          .in(file);
    }
    return IntStream.of(found).findFirst();
  }

  public int column(String title, String example) {
    return find(title).orElseThrow(() -> lacks(example));
  }

  public InputException lacks(String example) {
    return new InputException(
            "The titles " + String.join(", ", titles) + " do not tell what the columns hold.",
            "Give " + example + ".")
        .in(file);
  }

  /** Returns what gives the level of a row in dB, if there is such a column. */
  public Optional<ToDoubleFunction<Row>> levelDb() {
    return find(LEVEL).stream()
        .<ToDoubleFunction<Row>>mapToObj(column -> row -> row.number(column))
        .findFirst()
        .or(
            () ->
                find("power(m?w|watts?)").stream()
                    .<ToDoubleFunction<Row>>mapToObj(
                        column ->
                            row -> {
                              if (row.number(column) < 0) {
                                throw row.fault(
                                    "The power is negative.",
                                    "If it is in dB, call the column power_dB.");
                              }
                              return Decibels.ofPower(row.number(column));
                            })
                    .findFirst())
        .or(
            () ->
                find("att(enuation)?db").stream()
                    .<ToDoubleFunction<Row>>mapToObj(column -> row -> -row.number(column))
                    .findFirst());
  }

  /** Returns what gives the complex number of a row: its parts, or its phase with any level. */
  public Optional<Function<Row, Complex>> complex() {
    OptionalInt real = find("re|real");
    if (real.isPresent()) {
      int imaginary = column("im|imag|imaginary", "a column im beside re");
      return Optional.of(row -> new Complex(row.number(real.getAsInt()), row.number(imaginary)));
    }
    OptionalInt phase = find("(s21)?phase(deg|rad)|deg");
    if (phase.isEmpty() && find("phase").isPresent()) {
      throw lacks("the phase its unit, as in phase_deg, phase_rad or phase_code");
    }
    if (phase.isEmpty()) {
      return Optional.empty();
    }
    if (find("gain|level|mag|magnitude|amp|amplitude|power").isPresent()) {
      throw lacks("the level in dB, as in gain_dB");
    }
    double radians = find("phaserad").isPresent() ? 1 : Math.PI / 180;
    ToDoubleFunction<Row> level = levelDb().orElse(row -> 0);
    return Optional.of(
        row ->
            Complex.polar(
                Decibels.toAmplitude(level.applyAsDouble(row)),
                radians * row.number(phase.getAsInt())));
  }

  /** Returns what is made of the rows at each frequency. Nothing is known between those. */
  public <T> Sweep<T> sweep(Function<List<Row>, T> reader) {
    NavigableMap<Frequency, List<Row>> band = byFrequency();
    List<T> all = band.values().stream().map(reader).toList();
    return new Sweep<>(
        file.toString(),
        List.copyOf(band.keySet()),
        all::get,
        (lower, upper, share, frequency) -> {
          if (band.firstKey().isStated()) {
            throw new InputException(
                    "There are no readings at " + frequency + ".",
                    "Choose a frequency of the table.")
                .in(file);
          }
          return lower;
        });
  }

  /** Returns the rows at each frequency, or all of them at an unstated one. */
  public NavigableMap<Frequency, List<Row>> byFrequency() {
    if (find("f(req(uency)?)?").isPresent()) {
      throw lacks("the frequency its unit, as in frequency_GHz");
    }
    OptionalInt column = find("f(req(uency)?)?[kmg]?hz");
    String unit =
        column.isEmpty()
            ? ""
            : plain(titles.get(column.getAsInt())).replaceFirst("f(req(uency)?)?", "");
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> {
                  try {
                    return column.isEmpty()
                        ? Frequency.UNSTATED
                        : Frequency.parse(Numbers.exact(row.number(column.getAsInt())) + unit);
                  } catch (InputException e) {
                    throw row.fault(e.problem(), e.remedy());
                  }
                },
                TreeMap::new,
                Collectors.toList()));
  }

  /**
   * Returns the index of each label in a column of elements. They are the ports' names, or else
   * their numbers, from 1 or from 0.
   *
   * @param names those of the ports, or none if they are not known
   */
  public Map<String, Integer> elements(int column, List<String> names) {
    Map<String, Row> labels = new LinkedHashMap<>();
    rows.forEach(row -> labels.putIfAbsent(row.label(column), row));
    boolean named = names.containsAll(labels.keySet());
    int first = labels.containsKey("0") ? 0 : 1;
    Map<String, Integer> indices = new HashMap<>();
    labels.forEach(
        (label, row) -> {
          int index = named ? names.indexOf(label) : row.whole(column) - first;
          if (index >= (names.isEmpty() ? 4096 : names.size())) {
            throw row.fault(
                "There is no element " + label + ".",
                "Count from 1" + (names.isEmpty() ? "." : " to " + names.size() + "."));
          }
          indices.put(label, index);
        });
    return indices;
  }
}
