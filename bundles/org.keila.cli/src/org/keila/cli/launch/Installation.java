package org.keila.cli.launch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The folder that the product is installed in, and the bundles that it has now. */
record Installation(Path home) {
  private static final String BUNDLES_INFO =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** Finds the installation from the place of this bundle in its {@code plugins} folder. */
  static Installation running() {
    try {
      URL jar = Installation.class.getProtectionDomain().getCodeSource().getLocation();
      return new Installation(Path.of(jar.toURI()).resolve("../..").normalize());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns what has been added since the product was built, by p2 or as a drop-in. */
  List<Path> plugins() throws IOException {
    List<Path> plugins = new ArrayList<>(added());
    plugins.addAll(dropins());
    return plugins;
  }

  /** Returns the product's own bundles that commands need. */
  Set<Path> headless() throws IOException {
    return listed("headless.info");
  }

  /**
   * Returns the bundles that p2 has added, but for drop-ins, which the workbench lists there too.
   */
  Set<Path> added() throws IOException {
    Set<Path> bundles = bundles(Files.readAllBytes(home.resolve(BUNDLES_INFO)));
    bundles.removeAll(listed("bundles.info"));
    return bundles;
  }

  /** Reads a list that the build has put in keila.jar. */
  private Set<Path> listed(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(ClassLoader.getSystemResourceAsStream(name))) {
      return bundles(in.readAllBytes());
    }
  }

  /** Returns the jars and unpacked bundles in the product's and the user's drop-in folders. */
  List<Path> dropins() throws IOException {
    List<Path> found = new ArrayList<>();
    collect(home.resolve("dropins"), found);
    String own = System.getenv("KEILA_DROPINS");
    if (own != null && !own.isEmpty()) {
      if (!Files.exists(Path.of(own))) {
        System.err.println("Warning: KEILA_DROPINS names " + own + ", which does not exist.");
      }
      collect(Path.of(own).toAbsolutePath(), found);
    }
    Collections.sort(found);
    return found;
  }

  private static void collect(Path path, List<Path> found) throws IOException {
    if (path.toString().endsWith(".jar") || Files.exists(path.resolve("META-INF/MANIFEST.MF"))) {
      found.add(path);
    } else if (Files.isDirectory(path) && !path.endsWith("features")) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          collect(child, found);
        }
      }
    }
  }

  /** Reads lines of {@code name,version,location,level,started}. */
  private Set<Path> bundles(byte[] info) {
    Set<Path> bundles = new TreeSet<>();
    for (String line : new String(info, StandardCharsets.UTF_8).split("\n")) {
      String[] fields = line.split(",");
      if (fields.length == 5 && fields[2].startsWith("plugins/")) {
        bundles.add(home.resolve(fields[2]));
      }
    }
    return bundles;
  }
}
