package org.keila.project.internal.kept;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.keila.core.engine.Engine;

/** The version of an engine, which is that of its plug-in. */
public final class EngineVersion {
  private static final Map<String, String> KNOWN = new ConcurrentHashMap<>();

  private EngineVersion() {}

  /**
   * Returns text such as "org.keila.matching 1.2.0", without the qualifier that every build
   * changes.
   */
  public static String of(String engineId) {
    return KNOWN.computeIfAbsent(
        engineId,
        id ->
            inManifest(
                Engine.CATALOGUE.plugin(id), Engine.CATALOGUE.get(id).getClass().getClassLoader()));
  }

  /**
   * Without OSGi, a plug-in goes by the package of its engine, which begins with the bundle's name.
   */
  private static String inManifest(String plugin, ClassLoader loader) {
    try {
      for (URL url : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        try (InputStream in = url.openStream()) {
          Attributes headers = new Manifest(in).getMainAttributes();
          String name =
              Objects.toString(headers.getValue("Bundle-SymbolicName"), "").split(";")[0].strip();
          if ((plugin + ".").startsWith(name + ".")) {
            return name
                + " "
                + Objects.toString(headers.getValue("Bundle-Version"), "0.0.0")
                    .replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
          }
        }
      }
      return plugin;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
