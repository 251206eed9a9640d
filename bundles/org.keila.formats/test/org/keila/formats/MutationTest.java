package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keila.core.InputException;
import org.keila.core.extension.Plugins;
import org.keila.core.format.Dataset;
import org.keila.numerics.ComplexMatrix;

/** However a sample is damaged, its reader gives finite data or a clean refusal that names it. */
class MutationTest extends InFolder {
  private static final int MUTATIONS = Integer.getInteger("keila.mutations", 60);
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1e9",
          "2147483647",
          "1e308",
          "1e-320",
          "NaN",
          "x",
          "0.5",
          "\"",
          ",",
          "\n",
          "[",
          "#",
          "!",
          "9".repeat(30));

  static List<String> samples() throws IOException {
    try (Stream<Path> files = Files.list(Folder.sample(""))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damageGivesARefusalOrValidData(String name) throws IOException {
    Stream.of("e_0.ffd", "e_1.ffd")
        .forEach(
            listed ->
                folder.write(listed, "0 0 1\n0 0 1\nFrequencies 1\nFrequency 1e9\n1 0 0 0\n"));
    String whole = Files.readString(Folder.sample(name), StandardCharsets.ISO_8859_1);
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      String damaged =
          i % 4 == 0 ? mutated(mutated(whole, random), random) : mutated(whole, random);
      folder.write(name, damaged.getBytes(StandardCharsets.ISO_8859_1));
      refused +=
          assertTimeoutPreemptively(Duration.ofMinutes(1), () -> isRefused(name, damaged)) ? 1 : 0;
    }
    assertTrue(refused > 0);
    assertEquals(List.of(), Plugins.problems());
  }

  private boolean isRefused(String name, String damaged) {
    try {
      Dataset data = folder.read(name);
      data.positions()
          .ifPresent(positions -> assertTrue(Double.isFinite(positions.centre().length())));
      assertTrue(Folder.loadAll(data).stream().allMatch(ComplexMatrix::isFinite), damaged);
      return false;
    } catch (InputException e) {
      assertFalse(e.source().isEmpty(), e::getMessage);
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(e + " at " + e.getStackTrace()[0] + " on:\n" + damaged, e);
    }
  }

  private static String mutated(String text, Random random) {
    if (text.length() < 2) {
      return text;
    }
    int at = random.nextInt(text.length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
    return switch (random.nextInt(7)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 2 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 3 -> text.substring(0, lineEnd) + text.substring(lineStart);
      case 4 ->
          text.substring(0, at)
              + text.substring(Math.min(text.length(), at + 1 + random.nextInt(8)));
      default ->
          text.substring(0, at)
              + text.substring(at)
                  .replaceFirst(
                      "-?[\\d.]+([eE][-+]?\\d+)?", WORDS.get(random.nextInt(WORDS.size())));
    };
  }
}
