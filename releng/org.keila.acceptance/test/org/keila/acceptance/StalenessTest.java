package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./keila} builds the product again. */
class StalenessTest {
  @TempDir Path root;

  @Test
  void aSourceCallsForABuildButNothingThatABuildWritesDoes() throws IOException {
    Files.setLastModifiedTime(write(".tools/keila/built"), FileTime.fromMillis(1_000_000));
    for (String ignored : Files.readAllLines(Checkout.ROOT.resolve(".gitignore"))) {
      String path =
          (ignored.startsWith("/") ? ignored.substring(1) : "bundles/x/" + ignored)
              .replace('*', 'x');
      write(path.endsWith("/") ? path + "written" : path);
      assertFalse(isStale(), ignored);
    }
    write("bundles/x/src/A.java");
    assertTrue(isStale());
  }

  private Path write(String file) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.createFile(root.resolve(file));
  }

  private boolean isStale() {
    return Shell.in(root)
            .run(
                "sh",
                "-c",
                "root=$PWD; . \"$0\"; is_stale",
                Checkout.ROOT.resolve("releng/checkout.sh"))
            .status()
        == 0;
  }
}
