package org.keila.formats.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.format.TextBytes;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;

/**
 * Turns a chamber's matrices, with one angle across and the other down, into a table with a row for
 * each direction. Each block may be of another frequency, polarisation or quantity.
 */
final class MatrixTable {
  /**
   * The titles of a block.
   *
   * @param first the place of the first number across
   */
  private record Block(
      List<String> cells,
      int first,
      String acrossTitle,
      String downTitle,
      List<String> across,
      String quantity) {
    /** Returns the place of the column with the other angle. */
    int down() {
      return first - 1;
    }
  }

  private static final Map<Role, String> OTHER_AXIS =
      Map.of(
          Role.THETA,
          "phi",
          Role.PHI,
          "theta",
          Role.AZIMUTH,
          "elevation",
          Role.ELEVATION,
          "azimuth");

  private static final String NUMBERS = "[\\P{L}eE]*";

  private final TextFile text;
  private final Inputs settings;
  private final Map<List<String>, Map<String, String>> rows = new LinkedHashMap<>();
  private final Set<String> quantities = new LinkedHashSet<>();
  private String frequencyTitle = "frequency";
  private String frequency = "";
  private String component = "";
  private String caption = "";
  private char delimiter;

  private MatrixTable(TextFile text, Inputs settings) {
    this.text = text;
    this.settings = settings;
  }

  /** Returns the rows as text, if the file holds such matrices. */
  static Optional<byte[]> asRows(TextFile text, Inputs settings) throws IOException {
    MatrixTable table = new MatrixTable(text, settings);
    int widestRow = 0;
    for (int line = 0;
        line < TableHead.MOST_LINES && text.next() && text.end() - text.start() < 1 << 16;
        line++) {
      String own = TextBytes.decode(text.bytes(), text.start(), text.end());
      for (int i = 0; i < TableHead.DELIMITERS.length() && !own.matches(NUMBERS); i++) {
        table.delimiter = TableHead.DELIMITERS.charAt(i);
        Optional<Block> block = table.block(Cells.of(own, table.delimiter).texts());
        if (block.isPresent() && widestRow >= block.get().across().size() + 1) {
          throw new InputException(
              "Rows of numbers stand above this block, and their titles are not understood.",
              "Title them as this block is, or remove them.");
        }
        if (block.isPresent()) {
          return Optional.of(table.read(block.get()));
        }
        if (text.isBack()) {
          break;
        }
      }
      if (own.matches(NUMBERS)) {
        widestRow = Math.max(widestRow, own.strip().split("[\\s,;|]+").length);
      } else {
        table.note(own);
      }
    }
    return Optional.empty();
  }

  /**
   * Finds numbers in order after a cell that names an angle, with rows of numbers as wide under
   * them.
   */
  private Optional<Block> block(List<String> all) throws IOException {
    List<String> cells = new ArrayList<>(trimmed(all));
    int first = cells.size();
    while (first > 0 && TableHead.isNumber(cells.get(first - 1))) {
      first--;
    }
    if (first == 0 || cells.size() - first < 2) {
      return Optional.empty();
    }
    // MVG joins the first angle to the name of the quantity.
    String[] joined = cells.get(first - 1).split("= *(?=-?[\\d.]+\\)?$)", 2);
    String quantity = "";
    if (joined.length == 2 && first > 1) {
      quantity = joined[0].replaceFirst("(?i)\\W+(theta|phi) *$", "");
      cells.set(--first, joined[1].replace(")", ""));
    }
    List<String> across = cells.subList(first, cells.size());
    String[] corner = cells.get(first - 1).split("\\\\|/(?! *(deg|rad|°))| vs\\.? ", 2);
    if (!isAxis(corner[0]) || !areInOrder(across) || !text.next()) {
      return Optional.empty();
    }
    List<String> next =
        trimmed(
            Cells.of(TextBytes.decode(text.bytes(), text.start(), text.end()), delimiter).texts());
    if (next.size() == cells.size() && areTitles(next, first)) {
      return Optional.of(
          new Block(cells, first, corner[0], next.get(first - 1), across, next.get(first)));
    }
    text.back();
    if (next.size() != cells.size() || !areNumbers(next.subList(first - 1, next.size()))) {
      return Optional.empty();
    }
    Optional<String> title = acrossTitle(corner, across);
    return title.isEmpty()
        ? Optional.empty()
        : Optional.of(new Block(cells, first, title.get(), corner[0], across, quantity));
  }

  /** A second row of titles has the other angle, and then the one quantity in every column. */
  private static boolean areTitles(List<String> cells, int first) {
    return isAxis(cells.get(first - 1))
        && Set.copyOf(cells.subList(first, cells.size())).size() == 1
        && !TableHead.isNumber(cells.get(first));
  }

  private static boolean areNumbers(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.isEmpty() || TableHead.isNumber(cell));
  }

  /** Numbers that count from 1 are elements, and no axis. */
  private Optional<String> acrossTitle(String[] corner, List<String> across) {
    if (corner.length == 2
        && (isAxis(corner[1]) || Title.parse(corner[1]).role() == Role.FREQUENCY)) {
      return Optional.of(corner[1]);
    }
    if (across.get(0).toLowerCase(Locale.ROOT).endsWith("hz")) {
      return Optional.of("frequency");
    }
    Title down = Title.parse(corner[0]);
    if (!OTHER_AXIS.containsKey(down.role())
        || across.equals(Network.numbered(across.size()))
        || across.stream().anyMatch(cell -> Math.abs(number(cell)) > 360)) {
      return Optional.empty();
    }
    settings
        .warnings()
        .add("The numbers across the top are taken to be " + OTHER_AXIS.get(down.role()) + ".");
    return Optional.of(OTHER_AXIS.get(down.role()) + " " + down.unit());
  }

  private static List<String> trimmed(List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return cells.subList(0, size);
  }

  private static boolean isAxis(String title) {
    return title.length() < 60 && Title.parse(title).role().isAngle();
  }

  private static double number(String cell) {
    return Decimals.parse(cell.substring(0, Column.unitStart(cell)));
  }

  private static boolean areInOrder(List<String> cells) {
    double sign = Math.signum(number(cells.get(1)) - number(cells.get(0)));
    return IntStream.range(1, cells.size())
        .allMatch(i -> sign * (number(cells.get(i)) - number(cells.get(i - 1))) > 0);
  }

  /** Takes what a line between the blocks says of those that follow. */
  private void note(String line) {
    Frequency stated = TableHead.frequency(List.of(line));
    if (stated.isStated()) {
      frequencyTitle = "frequency Hz";
      frequency = Numbers.exact(stated.hertz());
      return;
    }
    if (line.length() > 200) {
      return;
    }
    for (String cell : line.split("[\\t;|,]", -1)) {
      Title title = Title.parse(cell);
      Component named = Title.parse(cell + " phase").component();
      if (title.role() == Role.FREQUENCY) {
        frequencyTitle = cell.replace("\"", "");
      } else if (title.role().isValue()) {
        caption = title.text().replace("\"", "");
      } else if (named != Component.UNNAMED && title.label().isEmpty()) {
        component = InputType.spelling(named);
      }
    }
  }

  private byte[] read(Block first) throws IOException {
    Block block = enter(first);
    while (text.next()) {
      String line = TextBytes.decode(text.bytes(), text.start(), text.end());
      List<String> cells = trimmed(Cells.of(line, delimiter).texts());
      if (cells.size() > block.down()
          && TableHead.isNumber(cells.get(block.down()))
          && !TableHead.frequency(List.of(line)).isStated()) {
        row(block, cells);
        continue;
      }
      Optional<Block> next = block(cells);
      if (next.isPresent()) {
        block = enter(next.get());
      } else if (cells.size() == block.cells.size()
          && TableHead.isNumber(cells.get(cells.size() - 1))) {
        throw Decimals.refusal(cells.get(block.down()));
      } else {
        note(line);
      }
      if (!block.downTitle.equals(first.downTitle)
          || !block.acrossTitle.equals(first.acrossTitle)) {
        throw new InputException(
            "The block has other axes than the first.", "Save each in a file of its own.");
      }
    }
    StringBuilder table =
        new StringBuilder(
            String.join(
                "\t",
                frequency.isEmpty() ? "-" : frequencyTitle,
                first.downTitle,
                first.acrossTitle,
                String.join("\t", quantities)));
    if (rows.values().stream().anyMatch(values -> values.size() < quantities.size())) {
      throw TextFile.cutOff("or its blocks have different angles or frequencies");
    }
    rows.forEach(
        (key, values) ->
            table
                .append('\n')
                .append(String.join("\t", key))
                .append('\t')
                .append(quantities.stream().map(values::get).collect(Collectors.joining("\t"))));
    return table.append('\n').toString().getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Cells before the angles may hold the block's frequency, or the title of a column of
   * frequencies.
   */
  private Block enter(Block block) {
    for (String cell : block.cells.subList(0, block.down())) {
      if (TableHead.isNumber(cell)) {
        frequency = cell;
      } else {
        note(cell);
      }
    }
    return block;
  }

  private void row(Block block, List<String> cells) {
    if (cells.size() > block.cells.size()
        || (cells.size() < block.cells.size() && text.isUnfinished())) {
      throw new InputException(
          "The row has " + cells.size() + " cells under " + block.cells.size() + " titles.",
          "Correct it; the file may be cut off.");
    }
    cells.subList(0, block.down()).stream()
        .filter(TableHead::isNumber)
        .findFirst()
        .ifPresent(cell -> frequency = cell);
    String quantity =
        (component
                + " "
                + (!block.quantity.isEmpty()
                    ? block.quantity
                    : caption.isEmpty() ? "level" : caption))
            .strip();
    quantities.add(quantity);
    Memory.require("Reading this table", 32, 1, rows.size());
    for (int i = 0; i < block.across.size(); i++) {
      String cell = block.first + i < cells.size() ? cells.get(block.first + i) : "";
      if (!cell.isEmpty() && (!TableHead.isNumber(cell) || cell.equalsIgnoreCase("nan"))) {
        throw Decimals.refusal(cell);
      }
      String before =
          rows.computeIfAbsent(
                  List.of(frequency, cells.get(block.down()), block.across.get(i)),
                  any -> new HashMap<>(2))
              .put(quantity, cell);
      if (before != null && !before.equals(cell)) {
        throw new InputException(
            "A direction occurs twice, with different values.",
            "Put a line with its frequency, polarisation or quantity above each block.");
      }
    }
  }
}
