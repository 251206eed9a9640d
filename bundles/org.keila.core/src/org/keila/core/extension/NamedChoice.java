package org.keila.core.extension;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Text of the form {@code name:first,second}, which picks a contribution and gives its parameters.
 */
public record NamedChoice(String name, List<String> parameters) {
  public NamedChoice {
    parameters = List.copyOf(parameters);
  }

  /** Splits the text. The name is put in lower case. */
  public static NamedChoice parse(String text) {
    String[] parts = text.split(":", 2);
    return new NamedChoice(
        parts[0].strip().toLowerCase(Locale.ROOT),
        parts.length == 1
            ? List.of()
            : Stream.of(parts[1].split(",", -1)).map(String::strip).toList());
  }
}
