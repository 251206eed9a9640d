package org.keila.formats.text;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.Warnings;

/** Tells, where the lines above it allow, whether a file was cut in its very last number. */
final class LastNumber {
  private static final int LINES = 64;

  private LastNumber() {}

  /**
   * Refuses a last number that is shorter than the fixed format of those above it, or much shorter
   * than all of many in a free format. A whole number among those may be true, and gets a warning.
   *
   * @param text the end of a file that has no final line break
   */
  static void check(String text, Warnings warnings) {
    String last = lastWord(text);
    if (!last.matches("[-+]?\\d[\\d.eE+-]{0,40}")) {
      return;
    }
    List<String> tails = tailsAbove(text.lines().filter(line -> !line.isBlank()).toList());
    IntSummaryStatistics lengths = tails.stream().mapToInt(String::length).summaryStatistics();
    int missing = lengths.getMin() - tail(last).length();
    // A free format would have dropped a final zero.
    boolean fixed =
        lengths.getCount() >= 3
            && lengths.getMin() == lengths.getMax()
            && lengths.getMin() >= 4
            && tails.stream().anyMatch(tail -> tail.matches(".*0|.{6,}[eE].*"));
    boolean odd = lengths.getCount() >= LINES / 2 && missing >= 2;
    if ((fixed && missing > 0) || (odd && last.contains("."))) {
      throw new InputException(
          "The file is cut off in its last number, "
              + Decimals.quoted(last)
              + ", which is shorter than those above it.",
          "Export or copy it again or, if it is whole, end it with a line break.");
    }
    if (odd && !last.equals("0")) {
      warnings.add(
          "The last number, "
              + last
              + ", is shorter than those above it and has no line break after it. Check that the file is not cut off.");
    }
  }

  /** Returns the tail of the last number in each of the rows just above the last line. */
  private static List<String> tailsAbove(List<String> lines) {
    List<String> tails = new ArrayList<>();
    for (int i = lines.size() - 2; i >= 0 && tails.size() < LINES; i--) {
      String word = lastWord(lines.get(i).stripTrailing());
      if (Double.isNaN(Decimals.parse(word))
          || beginsWithNumber(lines.get(i)) != beginsWithNumber(lines.get(lines.size() - 1))) {
        break;
      }
      tails.add(tail(word));
    }
    return tails;
  }

  /** Parts the rows from the header above them, whose lines may end in numbers too. */
  private static boolean beginsWithNumber(String line) {
    return line.matches("(?s)\\s*[-+.\\d].*");
  }

  private static String lastWord(String line) {
    int from = line.length();
    while (from > 0 && line.charAt(from - 1) > ' ' && ",;".indexOf(line.charAt(from - 1)) < 0) {
      from--;
    }
    return line.substring(from);
  }

  /** Returns a number from its decimal point on. */
  private static String tail(String number) {
    return number.contains(".") ? number.substring(number.indexOf('.')) : "";
  }
}
