package org.keila.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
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
    reportUnresolved();
    return found;
  }

  /** A plug-in whose requirements are not met never reaches the registry. */
  private static void reportUnresolved() {
    Bundle core = FrameworkUtil.getBundle(RegistryFactory.class);
    BundleContext context = core == null ? null : core.getBundleContext();
    for (Bundle bundle : context == null ? new Bundle[0] : context.getBundles()) {
      if (bundle.getState() == Bundle.INSTALLED && extendsKeila(bundle)) {
        Map<String, String> headers = FrameworkUtil.asMap(bundle.getHeaders(""));
        String needs =
            Stream.of("Bundle-RequiredExecutionEnvironment", "Require-Bundle", "Import-Package")
                .map(headers::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        Plugins.report(
            bundle.getSymbolicName(),
            "it did not load, since something that it needs is missing or of another version ("
                + needs
                + ")");
      }
    }
  }

  private static boolean extendsKeila(Bundle bundle) {
    URL declarations = bundle.getEntry("plugin.xml");
    try (InputStream in =
        declarations == null ? InputStream.nullInputStream() : declarations.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .contains(Declaration.NAMESPACE + ".");
    } catch (IOException e) {
      return true;
    }
  }
}
