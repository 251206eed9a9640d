package org.keila.core.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads declarations from the Eclipse extension registry. */
final class RegistryDeclarations {
  private RegistryDeclarations() {}

  static boolean available() {
    return RegistryFactory.getRegistry() != null;
  }

  static List<Declaration> find() {
    List<Declaration> found = new ArrayList<>();
    for (IExtensionPoint point :
        RegistryFactory.getRegistry().getExtensionPoints(Declaration.NAMESPACE)) {
      for (IConfigurationElement element : point.getConfigurationElements()) {
        found.add(
            new Declaration(
                point.getSimpleIdentifier(),
                element.getContributor().getName(),
                name -> Objects.requireNonNullElse(element.getAttribute(name), ""),
                () -> element.createExecutableExtension("class")));
      }
    }
    return found;
  }
}
