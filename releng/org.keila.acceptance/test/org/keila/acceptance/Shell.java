package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs programs in a folder, with no display and with a cache of their own. Their work is too short
 * to repay the optimising compiler.
 */
record Shell(Path folder, Map<String, String> environment) {
  private static final int PATIENCE_MINUTES = 5;

  /** What a program did. */
  record Ended(int status, String out, String err) {
    /** Asserts success, and returns standard output. */
    String output() {
      assertEquals(0, status, () -> out + err);
      return out;
    }
  }

  static Shell in(Path folder) {
    return new Shell(
        folder,
        Map.of(
            "KEILA_CACHE",
            Checkout.BUILT.resolve("cache").toString(),
            "DISPLAY",
            "",
            "KEILA_DROPINS",
            "",
            "KEILA_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1"));
  }

  Shell with(String name, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(name, value.toString());
    return new Shell(folder, more);
  }

  /** Runs a program. A word that is a list stands for its items. */
  Ended run(Object... words) {
    try {
      Path out = Files.createTempFile("keila", ".out");
      Path err = Files.createTempFile("keila", ".err");
      Process process =
          builder(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        assertTrue(
            process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES),
            () -> "Still running: " + List.of(words));
        return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        stop(process);
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  ProcessBuilder builder(Object... words) {
    List<String> command =
        Stream.of(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    return builder;
  }

  static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
