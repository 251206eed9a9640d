package org.keila.formats;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a scratch folder. */
abstract class InFolder {
  Folder folder = new Folder(Path.of(""));

  @BeforeEach
  void makeFolder(@TempDir Path scratch) {
    folder = new Folder(scratch);
  }
}
