package org.keila.cli.launch;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.cli.HeadlessApplication;
import org.keila.cli.Main;

/**
 * Runs the command line in Equinox. Each set of bundles gets a configuration area of its own in the
 * user's cache, so the product can be read-only and any number of commands can run at once.
 */
final class Framework {
  private static final Map<String, String> STARTED =
      Map.of(
          "org.eclipse.equinox.common",
          "@2:start",
          "org.apache.felix.scr",
          "@2:start",
          "org.eclipse.core.runtime",
          "@start");

  /** The file in an area which says that its plug-ins can run on the class path. */
  private static final String PLAIN = "plain";

  private final Installation installation;
  private final List<Path> plugins;
  private final List<Path> bundles;
  private final Path area;

  Framework(Installation installation, List<Path> plugins) throws IOException {
    this.installation = installation;
    this.plugins = plugins;
    bundles = new ArrayList<>(installation.headless());
    area =
        cache()
            .resolve(
                "equinox-"
                    + fingerprint(Stream.concat(bundles.stream(), plugins.stream()).toList()));
  }

  /** Tells whether Equinox has run these very plug-ins with no fault, and they do not need it. */
  boolean canBeSkipped() {
    return Files.exists(area.resolve(PLAIN));
  }

  int run(List<String> words) throws IOException, ReflectiveOperationException {
    plugins.stream().filter(Framework::isBundle).forEach(bundles::add);

    if (Files.isDirectory(area)) {
      return launch(area, words);
    }
    // The first start fills a private area, and publishes it whole.
    Path fresh = Files.createTempDirectory(area.getParent(), "starting");
    Properties settings = settings(bundles);
    try (OutputStream out = Files.newOutputStream(fresh.resolve("config.ini"))) {
      settings.store(out, null);
    }
    int status = launch(fresh, words);
    if (!fresh.toFile().renameTo(area.toFile())) {
      try (Stream<Path> files = Files.walk(fresh)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return status;
  }

  private static Path cache() throws IOException {
    String folder = System.getProperty("keila.starts", "");
    return folder.isEmpty()
        ? Files.createTempDirectory("keila")
        : Files.createDirectories(Path.of(folder));
  }

  private static Properties settings(List<Path> bundles) {
    Properties settings = new Properties();
    settings.setProperty(
        "osgi.bundles",
        bundles.stream()
            .filter(
                bundle ->
                    !Set.of("org.eclipse.osgi", "org.eclipse.equinox.simpleconfigurator")
                        .contains(name(bundle)))
            .map(
                bundle ->
                    "reference:file:"
                        + bundle.toString().replace("%", "%25").replace(",", "%2C")
                        + STARTED.getOrDefault(name(bundle), ""))
            .collect(Collectors.joining(",")));
    settings.setProperty("osgi.bundles.defaultStartLevel", "4");
    settings.setProperty("osgi.configuration.cascaded", "false");
    settings.setProperty("osgi.framework", "file:" + find(bundles, "org.eclipse.osgi"));
    return settings;
  }

  private int launch(Path configuration, List<String> words)
      throws IOException, ReflectiveOperationException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-install",
                installation.home().toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                "@none",
                "-nosplash",
                "-application",
                "org.keila.cli.application",
                "--"));
    // The mark keeps Equinox from taking a word such as -debug for its own.
    words.forEach(word -> arguments.add(HeadlessApplication.MARK + word));
    URL[] jar = {find(bundles, "org.eclipse.equinox.launcher").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
      int status =
          (Integer)
              main.getMethod("run", String[].class)
                  .invoke(
                      main.getConstructor().newInstance(),
                      (Object) arguments.toArray(String[]::new));
      if (Boolean.getBoolean(HeadlessApplication.SOUND) && PlainPlugins.all(plugins)) {
        Files.write(configuration.resolve(PLAIN), new byte[0]);
      }
      return status == Main.OK || status == Main.BAD_INPUT ? status : Main.FAULT;
    }
  }

  private static boolean isBundle(Path path) {
    try {
      Manifest manifest;
      if (Files.isDirectory(path)) {
        manifest =
            new Manifest(
                new ByteArrayInputStream(Files.readAllBytes(path.resolve(JarFile.MANIFEST_NAME))));
      } else {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
          manifest = jar.getManifest();
        }
      }
      if (manifest == null
          || manifest.getMainAttributes().getValue("Bundle-SymbolicName") == null) {
        throw new IOException("it has no Bundle-SymbolicName");
      }
      return true;
    } catch (IOException e) {
      System.err.println(
          "Warning: The plug-in "
              + path
              + " is left out, since it is not a bundle ("
              + e.getMessage()
              + ").");
      return false;
    }
  }

  private static String fingerprint(List<Path> bundles) {
    long hash = 0;
    for (Path bundle : bundles) {
      File file = bundle.toFile();
      for (long part : new long[] {file.getPath().hashCode(), file.length(), file.lastModified()}) {
        hash = Long.rotateLeft(hash ^ part, 23) * 0x9E3779B97F4A7C15L;
      }
    }
    return Long.toHexString(hash);
  }

  private static Path find(List<Path> bundles, String name) {
    return bundles.stream().filter(bundle -> name(bundle).equals(name)).findFirst().orElseThrow();
  }

  private static String name(Path bundle) {
    return String.valueOf(bundle.getFileName()).split("_\\d", 2)[0];
  }
}
