package org.keila.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs the programs that tests take the truth from. The test command installs them. */
public final class Program {
  private Program() {}

  /** How a program ended, and what it printed on both streams. */
  public record Ended(int status, String output) {}

  /** Runs a program. Git is kept from the user's and the system's settings. */
  public static Ended run(Path folder, String... words) {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "GIT_CONFIG_NOSYSTEM",
                "1",
                "GIT_CONFIG_GLOBAL",
                folder.resolve("none").toString(),
                "GIT_AUTHOR_NAME",
                "Test",
                "GIT_AUTHOR_EMAIL",
                "test@example.org",
                "GIT_COMMITTER_NAME",
                "Test",
                "GIT_COMMITTER_EMAIL",
                "test@example.org"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Ended(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that a program succeeds, and returns what it printed. */
  public static String output(Path folder, String... words) {
    Ended ended = run(folder, words);
    assertEquals(0, ended.status(), ended.output());
    return ended.output();
  }

  /** Runs a script with the Python that has the system's packages. */
  public static String python(Path folder, String script) {
    return output(
        folder,
        Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3",
        "-W",
        "ignore",
        "-c",
        script);
  }
}
