package org.keila.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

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
    reportMistakes();
    return found;
  }

  /** The registry passes over these in silence. */
  private static void reportMistakes() {
    Bundle core = FrameworkUtil.getBundle(RegistryFactory.class);
    BundleContext context = core == null ? null : core.getBundleContext();
    for (Bundle bundle : context == null ? new Bundle[0] : context.getBundles()) {
      String name = Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
      if (!name.startsWith("org.eclipse.")
          && !Declaration.isBuiltIn(name)
          && extendsKeila(bundle)) {
        PluginXml.read(bundle.getEntry("plugin.xml"), name);
        if (!String.valueOf(bundle.getHeaders("").get("Bundle-SymbolicName"))
            .matches(".*singleton *:?= *\"?true.*")) {
          Plugins.report(
              name,
              "its extensions are ignored, since its Bundle-SymbolicName lacks ;singleton:=true");
        }
        if (bundle.getState() == Bundle.INSTALLED) {
          reportUnresolved(bundle, name);
        }
      }
    }
  }

  /** The framework tells what a bundle lacks only when it is asked to start it. */
  private static void reportUnresolved(Bundle bundle, String name) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      List<String> lacking =
          String.valueOf(e.getMessage())
              .lines()
              .filter(
                  line ->
                      line.startsWith("  Unresolved requirement: ") && !line.contains("optional"))
              .map(line -> line.replaceFirst(".*?: ", ""))
              .toList();
      Plugins.report(
          name,
          "it did not load, since this is missing or of another version: "
              + (lacking.isEmpty() ? e.getMessage() : String.join(", ", lacking)));
    }
  }

  private static boolean extendsKeila(Bundle bundle) {
    URL declarations = bundle.getEntry("plugin.xml");
    try (InputStream in =
        declarations == null ? InputStream.nullInputStream() : declarations.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("org.keila.");
    } catch (IOException e) {
      return true;
    }
  }
}
