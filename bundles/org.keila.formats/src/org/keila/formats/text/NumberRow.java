package org.keila.formats.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.keila.core.InputException;
import org.keila.core.format.TextBytes;

/** The numbers on a line, parted by blanks. One instance serves for line after line. */
public final class NumberRow {
  private final boolean commasPart;
  private double[] values = new double[16];
  private int size;

  /** Set once a word was not a plain number, so that the quick way is not tried in vain again. */
  private boolean punctuated;

  private NumberRow(boolean commasPart) {
    this.commasPart = commasPart;
  }

  /** Returns a row in which commas and semicolons part numbers too. */
  public static NumberRow withCommas() {
    return new NumberRow(true);
  }

  /** Returns a row in which a comma within a number is a decimal comma. */
  public static NumberRow withBlanks() {
    return new NumberRow(false);
  }

  /**
   * Reads the current line as far as any comment that begins with {@code !}, {@code #} or {@code
   * //}, and returns how many numbers it has.
   *
   * @throws InputException for a word that is no finite number
   */
  public int read(TextFile text) {
    byte[] bytes = text.bytes();
    int end = text.end();
    size = 0;
    int at = text.start();
    while (true) {
      while (at < end
          && ((bytes[at] & 0xff) <= ' ' || bytes[at] == ',' || (commasPart && bytes[at] == ';'))) {
        at++;
      }
      if (at == end || bytes[at] == '!' || bytes[at] == '#' || bytes[at] == '/') {
        return size;
      }
      int from = at;
      at = ByteSearch.below('+', bytes, from + 1, end);
      double value = punctuated ? Double.NaN : Decimals.plain(bytes, from, at);
      if (Double.isNaN(value)) {
        punctuated = true;
        at = punctuation(bytes, from, at);
        value = Decimals.parse(bytes, from, at);
        if (Double.isNaN(value)) {
          throw Decimals.refusal(TextBytes.decode(bytes, from, at));
        }
      }
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = value;
    }
  }

  /** Returns where a number ends that has a comma or a comment straight after it. */
  private int punctuation(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      boolean last = at + 1 == to;
      if ((bytes[at] == ',' || bytes[at] == ';')
          ? commasPart || last
          : !last && bytes[at] == '/' && bytes[at + 1] == '/') {
        return at;
      }
    }
    return to;
  }

  /** Reads the current line, which must have so many numbers. */
  public NumberRow read(TextFile text, int count, String what) {
    if (read(text) != count) {
      throw text.isUnfinished() && size < count
          ? TextFile.cutOff("in the middle of a line")
          : new InputException(
              "The line has " + size + " numbers, not the " + count + " of " + what + ".",
              "Correct it, or export the file again.");
    }
    return this;
  }

  /** Reads the line that holds one of several rows of so many numbers, counted from 0. */
  public NumberRow next(TextFile text, int count, int row, int rows) throws IOException {
    if (!text.next()) {
      throw TextFile.cutOff("after " + row + " of " + rows + " rows");
    }
    return read(text, count, "a row");
  }

  public int size() {
    return size;
  }

  public double get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Copies the numbers from an index on to a place in an array. */
  public void copy(int from, double[] into, int at) {
    System.arraycopy(values, from, into, at, size - from);
  }
}
