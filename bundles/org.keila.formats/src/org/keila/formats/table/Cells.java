package org.keila.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.TextBytes;
import org.keila.formats.text.Decimals;

/** The cells of one line of a table. One instance serves for line after line. */
final class Cells {
  /** The delimiter that stands for any run of blanks. */
  static final char BLANKS = ' ';

  private static final Pattern COMPLEX =
      Pattern.compile(
          "\\(? *([-+−–]?[\\d.,]+([eE][-+]?\\d+)? *(?=[-+−–]))?[-+−–]? *([\\d.,]+([eE][-+]?\\d+)?\\*?[ij]|(?<=[-+−–] ?)[ij]\\*?[\\d.,]+([eE][-+]?\\d+)?) *\\)?");

  private final char delimiter;
  private byte[] bytes = new byte[0];
  private int[] bounds = new int[32];
  private int size;
  private boolean decimalPoints;
  private boolean decimalCommas;
  private boolean unusual;
  private boolean open;

  Cells(char delimiter) {
    this.delimiter = delimiter;
  }

  static Cells of(String line, char delimiter) {
    byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
    return new Cells(delimiter).split(bytes, 0, bytes.length);
  }

  /** Finds the cells, without the blanks and quotes round them. */
  Cells split(byte[] line, int from, int to) {
    bytes = line;
    size = 0;
    open = false;
    int at = from;
    while (true) {
      at = pastBlanks(at, to);
      if (at == to && delimiter == BLANKS) {
        return this;
      }
      int start = at;
      int closing = at < to && line[at] == '"' ? closingQuote(at + 1, to) : -1;
      open |= closing < 0 && at < to && line[at] == '"';
      at = endOfCell(Math.max(at, closing), to);
      int end = at;
      while (end > start && (line[end - 1] & 0xff) <= ' ') {
        end--;
      }
      boolean quoted = closing > start && closing == end - 1;
      add(quoted ? start + 1 : start, quoted ? closing : end);
      if (at++ == to) {
        return this;
      }
    }
  }

  private int pastBlanks(int from, int to) {
    int at = from;
    while (at < to
        && (bytes[at] & 0xff) <= ' '
        && (delimiter == BLANKS || bytes[at] != delimiter)) {
      at++;
    }
    return at;
  }

  private int endOfCell(int from, int to) {
    int at = from;
    while (at < to && (delimiter == BLANKS ? (bytes[at] & 0xff) > ' ' : bytes[at] != delimiter)) {
      at++;
    }
    return at;
  }

  private int closingQuote(int from, int to) {
    int at = from;
    while (at < to && (bytes[at] != '"' || (at + 1 < to && bytes[at + 1] == '"'))) {
      at += bytes[at] == '"' ? 2 : 1;
    }
    return at < to ? at : -1;
  }

  private void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  int size() {
    return size;
  }

  /** Tells whether a cell begins with a quote that the line does not close. */
  boolean isOpen() {
    return open;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int filled() {
    int count = size;
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
    return count;
  }

  boolean isEmpty(int cell) {
    return cell >= size || bounds[2 * cell] == bounds[2 * cell + 1];
  }

  String text(int cell) {
    return isEmpty(cell)
        ? ""
        : TextBytes.decode(bytes, bounds[2 * cell], bounds[2 * cell + 1])
            .replace("\"\"", "\"")
            .replace('\u00a0', ' ')
            .strip();
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /**
   * Returns the number in a cell, or NaN if it holds none.
   *
   * @throws InputException once both points and commas have been met, since either may part
   *     thousands
   */
  double number(int cell) {
    if (isEmpty(cell)) {
      return Double.NaN;
    }
    int from = bounds[2 * cell];
    int to = bounds[2 * cell + 1];
    double value = unusual ? Double.NaN : Decimals.plain(bytes, from, to);
    if (Double.isNaN(value)) {
      unusual = true;
      value = Decimals.parse(bytes, from, to);
    } else if (decimalPoints) {
      return value;
    }
    for (int at = from; at < to && !Double.isNaN(value); at++) {
      decimalCommas |= bytes[at] == ',';
      decimalPoints |= bytes[at] == '.';
    }
    if (decimalCommas && decimalPoints) {
      throw new InputException(
          "The table has numbers with a point and numbers with a comma, so "
              + Decimals.quoted(text(cell))
              + " could mean two things.",
          "Save it with one decimal mark and no thousands separators.");
    }
    return value;
  }

  /** Tells whether a text is written as a complex number, as in "1 - 2i" or "(1+2j)". */
  static boolean isComplex(String cell) {
    return cell.length() < 100 && COMPLEX.matcher(cell).matches();
  }
}
