package org.keila.core.extension;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Reads declarations without OSGi: from the class path, where a plug-in is named after its class's
 * package, and from the plug-ins that the property {@code keila.plugins} lists.
 */
final class ClassPathDeclarations {
  private static final ClassLoader LOADER =
      Objects.requireNonNull(ClassPathDeclarations.class.getClassLoader());

  static final List<Declaration> ALL = new ClassPathDeclarations().find();

  /** A class path can hold a bundle twice, as a folder and as a jar. */
  private final Map<String, Declaration> found = new LinkedHashMap<>();

  private ClassPathDeclarations() {}

  private List<Declaration> find() {
    // Opening one of Eclipse's own jars would verify its signature, which is slow.
    Stream.concat(shaded().stream().flatMap(LOADER::resources), LOADER.resources("plugin.xml"))
        .filter(url -> !url.getPath().matches(".*/org\\.eclipse\\.[^/]*\\.jar!/plugin.xml"))
        .forEach(url -> add(url, Optional.empty(), LOADER));
    Stream.of(System.getProperty("keila.plugins", "").split(File.pathSeparator, -1))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .forEach(this::add);
    return List.copyOf(found.values());
  }

  /**
   * A shaded jar keeps one plugin.xml of many, so each bundle has a copy under a name of its own.
   */
  private static List<String> shaded() {
    CodeSource source = ClassPathDeclarations.class.getProtectionDomain().getCodeSource();
    if (source == null
        || !source.getLocation().toString().matches("file:.*/(?!org\\.keila\\.core[-_])[^/]+")) {
      return List.of();
    }
    try (JarFile jar = new JarFile(new File(source.getLocation().toURI()), false)) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches("META-INF/keila/[^/]+/plugin\\.xml"))
          .toList();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot read " + source.getLocation(), e);
    }
  }

  private void add(Path plugin) {
    try {
      URLClassLoader loader = new OwnFirst(plugin.toUri().toURL());
      URL manifest = loader.findResource(JarFile.MANIFEST_NAME);
      String name = plugin.toString();
      if (manifest != null) {
        try (var in = manifest.openStream()) {
          name =
              Objects.requireNonNullElse(
                      new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), name)
                  .replaceFirst(";.*", "")
                  .strip();
        }
      }
      URL declarations = loader.findResource("plugin.xml");
      if (declarations != null) {
        add(declarations, Optional.of(name), loader);
      }
    } catch (IOException e) {
      Plugins.report(plugin.toString(), "it cannot be read (" + e.getMessage() + ")");
    }
  }

  private void add(URL file, Optional<String> plugin, ClassLoader loader) {
    PluginXml.read(file, plugin.orElse(file.getPath()))
        .forEach(
            (point, elements) -> {
              for (Element element : elements) {
                String type = element.getAttribute("class");
                found.putIfAbsent(
                    String.join(
                        " ",
                        point,
                        element.getAttribute("engine"),
                        element.getAttribute("id"),
                        type),
                    new Declaration(
                        point,
                        plugin.orElse(type.replaceFirst("(\\.internal)?\\.[^.]*$", "")),
                        element::getAttribute,
                        () -> Class.forName(type, true, loader).getConstructor().newInstance()));
              }
            });
  }

  /** As in OSGi, a plug-in's own copy of a library or a resource comes before Keila's. */
  private static final class OwnFirst extends URLClassLoader {
    OwnFirst(URL plugin) {
      super(new URL[] {plugin}, LOADER);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return findResource(name.replace('.', '/') + ".class") == null
          ? super.loadClass(name, resolve)
          : findClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
      URL own = findResource(name);
      return own == null ? super.getResource(name) : own;
    }
  }
}
