package org.keila.core.internal.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
  @Test
  void theEntriesUsedLongestAgoMakeRoomAndOtherFilesStay(@TempDir Path folder) throws IOException {
    Path other = Files.write(folder.resolve("mine.txt"), new byte[200_000]);
    CacheFolder cache = new CacheFolder(folder, 100_000);
    for (int n = 0; n < 8; n++) {
      try (Stream<Path> files = Files.list(folder)) {
        files.map(Path::toFile).forEach(file -> file.setLastModified(file.lastModified() - 10_000));
      }
      assertTrue(cache.write("entry " + n, out -> out.numbers(DoubleBuffer.allocate(3000))));
    }
    assertEquals(
        List.of(4, 5, 6, 7),
        IntStream.range(0, 8).filter(n -> cache.read("entry " + n).isPresent()).boxed().toList());
    assertFalse(cache.write("too large", out -> out.numbers(DoubleBuffer.allocate(20_000))));
    assertTrue(Files.exists(other));
  }

  @Test
  void aStampIsNotTrustedWithinTheTickOfTheLastChange() {
    Instant whole = Instant.parse("2026-01-01T00:00:00Z");
    assertFalse(new FileStamp("a", 1, whole, whole, "").isSettledAt(whole.plusSeconds(1)));
    assertTrue(new FileStamp("a", 1, whole, whole, "").isSettledAt(whole.plusSeconds(3)));
    assertFalse(
        new FileStamp("a", 1, whole, whole.plusMillis(2990), "").isSettledAt(whole.plusSeconds(3)));
  }
}
