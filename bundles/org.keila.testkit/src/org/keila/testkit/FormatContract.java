package org.keila.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.units.Sweep;

/** What Keila expects of a format reader. */
public final class FormatContract {
  private static final int MUTATIONS = 200;
  private static final List<String> INSERTS =
      List.of("NaN", "-", "1e999", "\n", " ", "x", "0", "999999999999");

  private FormatContract() {}

  /**
   * Checks that a reader recognises and reads a sample, claims no empty file, and meets each of 200
   * seeded mutations of the sample with data or a clean refusal. Keila itself refuses values that
   * are not finite.
   *
   * @param sample a small, valid file
   * @param scratch a folder for the mutations
   * @throws AssertionError listing every breach
   */
  public static void check(FormatReader reader, Path sample, Path scratch) throws IOException {
    Breaches breaches = new Breaches(reader.title());
    breaches.checkDeclarations(reader.settings());
    breaches.require(
        reader.recognise(FileHead.of(sample)) != FormatReader.Confidence.NO,
        "It must recognise the sample.");
    breaches.require(
        reader.recognise(new FileHead("notes", "")).compareTo(FormatReader.Confidence.POSSIBLE)
            <= 0,
        "It must not claim an empty file of another name.");
    read(reader, sample, breaches);

    byte[] bytes = Files.readAllBytes(sample);
    Path copy =
        Files.createTempDirectory(scratch, "mutations")
            .resolve(String.valueOf(sample.getFileName()));
    Random random = new Random(1);
    for (int i = 0; i < MUTATIONS; i++) {
      Files.write(copy, mutated(bytes, random));
      breaches.requireNoFault("for a damaged file", () -> read(reader, copy, breaches));
    }
    breaches.conclude();
  }

  /** Cuts the file off, or replaces a few of its bytes, near its beginning as often as anywhere. */
  private static byte[] mutated(byte[] bytes, Random random) {
    int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 100));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    if (random.nextInt(4) > 0) {
      out.writeBytes(
          INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.US_ASCII));
      int rest = Math.min(bytes.length, at + random.nextInt(8));
      out.write(bytes, rest, bytes.length - rest);
    }
    return out.toByteArray();
  }

  private static void read(FormatReader reader, Path file, Breaches breaches) {
    try {
      reader.recognise(FileHead.of(file));
      Dataset data = reader.read(file, new Inputs(Arguments.NONE, Warnings.IGNORED));
      breaches.require(
          Stream.of(data.patterns(), data.network(), data.positions(), data.feed())
              .anyMatch(Optional::isPresent),
          "It must return some data, or refuse the file.");
      data.patterns().ifPresent(sweep -> load(sweep));
      data.network().ifPresent(sweep -> load(sweep));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static void load(Sweep<?> sweep) {
    IntStream.range(0, sweep.frequencies().size()).forEach(sweep::get);
  }
}
