package org.keila.core.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.InputException;

class StagedFilesTest {
  @TempDir Path folder;

  @Test
  void workThatIsNotCommittedLeavesTheOldFileAndNoLitter() throws IOException {
    Path file = Files.writeString(folder.resolve("feeds.csv"), "old");
    try (StagedFiles files = new StagedFiles(Set.of())) {
      files.create(file).write('x');
    }
    assertEquals("old", Files.readString(file));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void anInputIsNeverReplacedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("patterns.csv"), "measured");
    try (StagedFiles files = new StagedFiles(Set.of(input))) {
      assertThrows(InputException.class, () -> files.create(folder.resolve("./patterns.csv")));
    }
  }
}
