package org.keila.cli.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Tells whether plug-ins can do without Equinox: each is one jar that needs only Keila's bundles,
 * and asks nothing more of OSGi.
 */
final class PlainPlugins {
  private static final List<String> OF_OSGI =
      List.of(
          "Bundle-Activator",
          "Bundle-NativeCode",
          "DynamicImport-Package",
          "Fragment-Host",
          "Service-Component");

  private PlainPlugins() {}

  static boolean all(List<Path> plugins) {
    return plugins.stream().allMatch(PlainPlugins::isPlain);
  }

  private static boolean isPlain(Path plugin) {
    try (JarFile jar = new JarFile(plugin.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      if (manifest == null) {
        return false;
      }
      Attributes headers = manifest.getMainAttributes();
      return OF_OSGI.stream().noneMatch(header -> headers.getValue(header) != null)
          && Objects.requireNonNullElse(headers.getValue("Bundle-ClassPath"), ".").equals(".")
          && !String.valueOf(headers.getValue("Bundle-SymbolicName")).startsWith("org.keila.")
          && Stream.of("Require-Bundle", "Import-Package")
              .map(headers::getValue)
              .filter(Objects::nonNull)
              .flatMap(names -> Stream.of(names.replaceAll("\"[^\"]*\"", "").split(",")))
              .allMatch(
                  name ->
                      name.strip().matches("(org\\.keila\\.(?!ui)|org\\.jspecify\\.|javax?\\.).*"));
    } catch (IOException e) {
      return false;
    }
  }
}
