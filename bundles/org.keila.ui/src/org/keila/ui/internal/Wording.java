package org.keila.ui.internal;

import java.util.Locale;

/** Engines name their inputs as options of the command line. The workbench shows them as fields. */
public final class Wording {
  private static final java.util.regex.Pattern OPTION =
      java.util.regex.Pattern.compile("(?<![\\w/\\\\-])--([a-z])([a-z0-9]*(?:-[a-z0-9]+)*)");

  private Wording() {}

  /** Returns a message with each option replaced by the label of its field. */
  public static String ofFields(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(
            option ->
                "“"
                    + option.group(1).toUpperCase(Locale.ROOT)
                    + option.group(2).replace('-', ' ')
                    + "”");
  }
}
