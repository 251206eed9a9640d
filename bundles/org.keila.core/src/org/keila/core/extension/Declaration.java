package org.keila.core.extension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/**
 * One element of an extension in a {@code plugin.xml}.
 *
 * @param point the extension point's name within {@code org.keila.core}
 * @param attributes gives an empty text for one that is missing
 */
record Declaration(
    String point, String plugin, UnaryOperator<String> attributes, Callable<Object> factory) {
  static final String NAMESPACE = "org.keila.core";

  /**
   * Returns every declaration, Keila's own first, in an order that does not vary between starts.
   */
  static List<Declaration> all() {
    List<Declaration> found =
        new ArrayList<>(registryRuns() ? RegistryDeclarations.find() : ClassPathDeclarations.ALL);
    found.sort(
        Comparator.comparing((Declaration declaration) -> !declaration.isBuiltIn())
            .thenComparing(Declaration::plugin));
    for (Declaration method : found) {
      String engine = method.attribute("engine");
      if (method.point.equals("methods")
          && !method.isBuiltIn()
          && found.stream()
              .noneMatch(
                  other -> other.point.equals("engines") && other.attribute("id").equals(engine))) {
        Plugins.report(
            method.plugin,
            "its method '"
                + method.attribute("id")
                + "' is for the engine '"
                + engine
                + "', and there is none of that name");
      }
    }
    return found;
  }

  private static boolean registryRuns() {
    try {
      return RegistryDeclarations.available();
    } catch (NoClassDefFoundError e) {
      return false;
    }
  }

  String attribute(String name) {
    return attributes.apply(name);
  }

  boolean isBuiltIn() {
    return isBuiltIn(plugin);
  }

  static boolean isBuiltIn(String plugin) {
    return plugin.startsWith("org.keila.") && !plugin.startsWith("org.keila.example");
  }
}
