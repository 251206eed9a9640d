package org.keila.core.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentHashTest {
  /** The digest of a million letters a is a test vector of FIPS 180. */
  @Test
  void theHashIsSha256(@TempDir Path folder) throws IOException {
    assertEquals(
        "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0",
        ContentHash.of(Files.writeString(folder.resolve("a"), "a".repeat(1_000_000))));
  }
}
