package org.keila.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import org.keila.core.InputException;
import org.keila.core.format.TextBytes;

/** Reads numbers from bytes. */
public final class Decimals {
  private static final int LONGEST = 400;

  private Decimals() {}

  /**
   * Returns the number in some bytes, or NaN if they hold none, or one that is not finite or beyond
   * {@link Limits#MAGNITUDE}. A decimal comma, a true minus sign and Fortran's exponents are read.
   */
  public static double parse(byte[] bytes, int from, int to) {
    boolean usual = true;
    for (int at = from; at < to && usual; at++) {
      usual =
          bytes[at] >= '+' && bytes[at] != ',' && (bytes[at] <= '9' || (bytes[at] | ' ') == 'e');
    }
    double value = usual ? plain(bytes, from, to) : Double.NaN;
    return Double.isNaN(value) && to - from <= LONGEST ? unusual(bytes, from, to) : value;
  }

  /** Reads only what programs usually write. It is the quicker, unless it fails. */
  public static double plain(byte[] bytes, int from, int to) {
    // Java's own suffixes, as in "3d", are not numbers here.
    if (to <= from || to - from > LONGEST || bytes[to - 1] > '9') {
      return Double.NaN;
    }
    try {
      double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
      return Math.abs(value) <= Limits.MAGNITUDE ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** As {@link #parse(byte[], int, int)}. */
  public static double parse(String text) {
    byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /** Returns the number in a text, or throws {@link InputException}. */
  public static double require(String text) {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw refusal(text);
    }
    return value;
  }

  /** Explains why a word cannot be read as a number. */
  public static InputException refusal(String word) {
    return new InputException(
        quoted(word)
            + (word.strip().matches("(?i)[-+]?(nan|inf.*|[\\d.]+e\\+?\\d+)")
                ? " is not a finite number."
                : " is not a number."),
        "Correct it, or export the file again.");
  }

  /** Returns a short and printable part of a text, in quotes. */
  public static String quoted(String text) {
    String plain = text.strip();
    return "'"
        + (plain.length() > 60 ? plain.substring(0, 60) + "…" : plain)
            .replaceAll("[\\s\\p{Cc}]+", " ")
        + "'";
  }

  private static double unusual(byte[] bytes, int from, int to) {
    String text =
        TextBytes.decode(bytes, from, to).replace('−', '-').replace('\u00a0', ' ').strip();
    byte[] plain = new byte[2 * text.length()];
    int size = 0;
    for (int i = 0; i < text.length(); i++) {
      int known = "0123456789+-.,eEdD".indexOf(text.charAt(i));
      if (known < 0) {
        return Double.NaN;
      }
      byte next = (byte) "0123456789+-..eeee".charAt(known);
      // Fortran drops the E of a three-digit exponent.
      if ((next == '+' || next == '-')
          && i > 6
          && i == text.length() - 4
          && plain[size - 1] != 'e') {
        plain[size++] = 'e';
      }
      plain[size++] = next;
    }
    return plain(plain, 0, size);
  }
}
