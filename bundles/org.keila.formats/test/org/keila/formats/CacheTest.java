package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.keila.core.format.Dataset;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** Whatever the cache holds, the values and warnings must be those of reading without it. */
class CacheTest extends InFolder {
  private final String before = System.getProperty("keila.cache", "");

  @BeforeEach
  void useOwnCache() {
    System.setProperty("keila.cache", folder.path.resolve("cache").toString());
  }

  @AfterEach
  void restoreCache() {
    System.setProperty("keila.cache", before);
  }

  /** Writes a few samples, with enough comment to make the file worth caching. */
  private void write(String name, String text, char comment) {
    folder.write(name, text + (comment + " ".repeat(1 << 16) + "\n").repeat(65));
  }

  private void table(int value) {
    write(
        "a.csv",
        "f_GHz,element,x_mm,angle_deg,re,im\n"
            + Stream.of("1,1,0", "1,2,5", "2,1,0", "2,2,5")
                .map(key -> key + ",0," + value + ",1\n" + key + ",9,,\n")
                .collect(Collectors.joining()),
        '!');
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder.path.resolve("cache"))) {
      return files.sorted().toList();
    }
  }

  private List<Object> everything(String name, String... settings) {
    folder.warnings.clear();
    Dataset data = folder.read(name, settings);
    return List.of(
        data.frequencies(),
        Folder.loadAll(data),
        data.network().map(sweep -> sweep.get(0)),
        data.patterns()
            .map(
                sweep ->
                    List.of(
                        sweep.get(0).directions(), sweep.get(0).positions(), sweep.get(0).names())),
        List.copyOf(folder.warnings));
  }

  @Test
  void aSecondOpeningGivesTheSameValuesAndWarningsWithoutWriting() throws IOException {
    table(3);
    write(
        "a.s1p",
        "! Port[1] = in\n2 0.5 0\n! Port Impedance 30 1\n1 0.25 0\n! Port Impedance 20 1\n! end\n",
        '!');
    for (String name : List.of("a.csv", "a.s1p")) {
      List<Object> first = everything(name);
      assertFalse(folder.warnings.isEmpty());
      List<Path> written = entries();
      for (Path entry : written) {
        Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minusSeconds(60)));
      }
      assertEquals(first, everything(name));
      for (Path entry : written) {
        assertTrue(
            Files.getLastModifiedTime(entry).toInstant().isBefore(Instant.now().minusSeconds(59)));
      }
      assertTrue(written.size() >= 3);
    }
  }

  @Test
  void damagedSwappedOrDeletedEntriesAreNeverTrusted() throws IOException {
    table(3);
    List<Object> first = everything("a.csv");
    List<Path> entries = entries();
    for (Path entry : entries) {
      byte[] bytes = Files.readAllBytes(entry);
      byte[] flipped = bytes.clone();
      flipped[bytes.length / 2] ^= 1;
      for (byte[] damage :
          List.of(
              flipped,
              Arrays.copyOf(bytes, bytes.length - 1),
              new byte[0],
              Files.readAllBytes(entries.get(entry.equals(entries.get(0)) ? 1 : 0)))) {
        Files.write(entry, damage);
        assertEquals(first, everything("a.csv"));
      }
      Files.write(entry, bytes);
    }
    Dataset opened = folder.read("a.csv");
    for (Path entry : entries()) {
      Files.delete(entry);
    }
    assertEquals(first.get(1), Folder.loadAll(opened));
  }

  @Test
  void anEditOfTheSameSizeAndDateIsNoticed() throws IOException {
    table(3);
    Path file = folder.path.resolve("a.csv");
    FileTime date = Files.getLastModifiedTime(file);
    everything("a.csv");
    everything("a.csv");
    table(4);
    Files.setLastModifiedTime(file, date);
    assertEquals(new Complex(4, 1), folder.patterns("a.csv").fields().get(0, 0));
  }

  @Test
  void otherSettingsAreAnotherEntry() {
    table(3);
    everything("a.csv");
    assertEquals(
        new Complex(1, 3),
        folder
            .patterns("a.csv", "table-columns=f_GHz,element,-,angle_deg,im,re")
            .fields()
            .get(0, 0));
  }

  @Test
  void aCacheThatIsOffOrCannotBeWrittenIsNoError() {
    table(3);
    System.setProperty("keila.cache", "off");
    List<Object> first = everything("a.csv");
    System.setProperty("keila.cache", folder.path.resolve("a.csv/under a file").toString());
    assertEquals(first, everything("a.csv"));
    assertFalse(Files.exists(Path.of("off")));
  }

  @Test
  void smallFilesAreNotCached() {
    folder.patternsOf("a.csv", "angle_deg,re,im\n0,1,0\n");
    assertFalse(Files.exists(folder.path.resolve("cache")));
  }

  @Test
  void manyReadersMayFillItAtOnce() throws InterruptedException, ExecutionException {
    table(3);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    Callable<List<ComplexMatrix>> reading = () -> Folder.loadAll(folder.read("a.csv"));
    List<Future<List<ComplexMatrix>>> results = threads.invokeAll(Collections.nCopies(4, reading));
    threads.shutdown();
    for (Future<List<ComplexMatrix>> result : results) {
      assertEquals(new Complex(3, 1), result.get().get(1).get(1, 0));
    }
  }
}
