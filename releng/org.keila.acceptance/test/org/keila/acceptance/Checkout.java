package org.keila.acceptance;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The places in the checkout that these tests read. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("keila.root"));
  static final Path BUILT = ROOT.resolve("releng/org.keila.product/target");

  /** Set by {@code -Dkeila.record}: generated pages and the API record are written, not checked. */
  static final boolean RECORDING = Boolean.getBoolean("keila.record");

  private Checkout() {}

  /** Returns the folder of the product that was built for this machine. */
  static Path product() throws IOException {
    String system = System.getProperty("os.name").startsWith("Mac") ? "macosx" : "linux";
    try (Stream<Path> files = Files.walk(BUILT.resolve("products/keila").resolve(system))) {
      return files.filter(file -> file.endsWith("keila.jar")).findFirst().orElseThrow().getParent();
    }
  }

  /** Returns the files in a folder that match a glob, by name. */
  static List<Path> list(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      return StreamSupport.stream(files.spliterator(), false).sorted().toList();
    }
  }

  /** Returns the README and the manual. */
  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")), list(ROOT.resolve("docs"), "*.md").stream())
        .toList();
  }
}
