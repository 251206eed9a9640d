package org.keila.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses what a mistyped name was meant to be. */
final class Spelling {
  private Spelling() {}

  /** Returns a question such as "Did you mean match? ", or an empty text if no name is near. */
  static String hint(String typed, List<String> names) {
    return names.stream()
        .filter(name -> likeness(typed, name) >= 0.5)
        .max(Comparator.comparingDouble(name -> likeness(typed, name)))
        .map(name -> "Did you mean " + name + "? ")
        .orElse("");
  }

  /** Dice's coefficient over pairs of letters. */
  private static double likeness(String first, String second) {
    Set<String> a = pairs(first);
    Set<String> b = pairs(second);
    return 2.0 * a.stream().filter(b::contains).count() / (a.size() + b.size());
  }

  private static Set<String> pairs(String name) {
    String word = " " + name.replace("-", "").toLowerCase(Locale.ROOT) + " ";
    return IntStream.range(1, word.length())
        .mapToObj(i -> word.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }
}
