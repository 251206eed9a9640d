package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keila.testsupport.Reference;

/** One command line, run in process, and what it printed. */
record Invocation(int status, String out, String err) {
  /** Splits the line at blanks. A word that begins with {@code @} names a reference file. */
  static Invocation run(Path folder, String line) {
    return run(
        folder,
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? Reference.path(word.substring(1)).toString() : word)
            .toList());
  }

  static Invocation run(Path folder, List<String> words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(words, new Terminal(folder, new PrintWriter(out), new PrintWriter(err), false));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Asserts success, and returns the JSON that was printed. */
  JsonObject json() {
    assertPrints();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Returns the first result in that JSON. */
  JsonObject first() {
    return json().getAsJsonArray("results").get(0).getAsJsonObject();
  }

  /** Asserts success, and that standard output holds every phrase. */
  void assertPrints(String... phrases) {
    assertEquals(Main.OK, status, err);
    Stream.of(phrases)
        .forEach(phrase -> assertTrue(out.contains(phrase), () -> phrase + " is not in\n" + out));
  }

  /** Asserts status 2, no output, and one line of error that holds every phrase. */
  void assertRefuses(String... phrases) {
    assertEquals(Main.BAD_INPUT, status, err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    Stream.of(phrases)
        .forEach(phrase -> assertTrue(err.contains(phrase), () -> phrase + " is not in " + err));
  }
}
