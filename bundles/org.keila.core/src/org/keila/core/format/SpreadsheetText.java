package org.keila.core.format;

import java.util.regex.Pattern;

/** Text for the cells of spreadsheets, which run a cell that begins with one of = + - @. */
public final class SpreadsheetText {
  /** Where the list separator is a semicolon, a cell can begin after one. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@])");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private SpreadsheetText() {}

  /** Puts an apostrophe before whatever would be run. A signed number is left as it is. */
  public static String inert(String text) {
    return NUMBER.matcher(text.strip()).matches() ? text : FORMULA.matcher(text).replaceAll("$1'");
  }
}
