package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The figures that a page quotes from its own commands. Recording lists those that a page and its
 * output share, and a listed one must then be printed for as long as the page quotes it.
 */
final class QuotedFigures {
  private static final Path RECORD =
      Checkout.ROOT.resolve("releng/org.keila.acceptance/figures.txt");
  private static final Pattern FIGURE =
      Pattern.compile("(?<![\\w.])(?=[\\d.]{4})\\d+\\.\\d+(?![\\w.]*\\d)");

  private QuotedFigures() {}

  static void check(Path page, String output) throws IOException {
    String name = page.getFileName() + " ";
    Set<String> quoted = figures(name, Files.readString(page).replaceAll("(?s)```.*?```", ""));
    Set<String> printed = figures(name, output);
    Set<String> listed = new TreeSet<>(Files.readAllLines(RECORD));
    listed.removeIf(line -> line.startsWith(name) && !quoted.contains(line));
    assertEquals(
        List.of(),
        listed.stream().filter(line -> line.startsWith(name) && !printed.contains(line)).toList(),
        "The page's commands no longer print these figures.");
    if (Checkout.RECORDING) {
      quoted.stream().filter(printed::contains).forEach(listed::add);
      Files.write(RECORD, listed);
    }
  }

  private static Set<String> figures(String prefix, String text) {
    return FIGURE
        .matcher(text)
        .results()
        .map(match -> prefix + match.group())
        .collect(Collectors.toSet());
  }
}
