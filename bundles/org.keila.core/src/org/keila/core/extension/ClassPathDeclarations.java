package org.keila.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads declarations from plain jars, where a plug-in is named after its class's package. */
final class ClassPathDeclarations {
  private static final ClassLoader LOADER =
      Objects.requireNonNull(ClassPathDeclarations.class.getClassLoader());

  static final List<Declaration> ALL = find();

  private ClassPathDeclarations() {}

  private static List<Declaration> find() {
    // A class path can hold a bundle twice, as a folder and as a jar.
    Map<String, Declaration> found = new LinkedHashMap<>();
    LOADER
        .resources("plugin.xml")
        // Opening one of Eclipse's own jars would verify its signature, which is slow.
        .filter(url -> !url.getPath().matches(".*/org\\.eclipse\\.[^/]*\\.jar!/plugin.xml"))
        .forEach(
            url -> {
              for (Element extension : children(parse(url), "extension")) {
                String point = extension.getAttribute("point");
                if (point.startsWith(Declaration.NAMESPACE + ".")) {
                  for (Element element : children(extension, "*")) {
                    String type = element.getAttribute("class");
                    found.putIfAbsent(
                        String.join(
                            " ",
                            point,
                            element.getAttribute("engine"),
                            element.getAttribute("id"),
                            type),
                        new Declaration(
                            point.substring(Declaration.NAMESPACE.length() + 1),
                            type.replaceFirst("(\\.internal)?\\.[^.]*$", ""),
                            element::getAttribute,
                            () ->
                                Class.forName(type, true, LOADER).getConstructor().newInstance()));
                  }
                }
              }
            });
    return List.copyOf(found.values());
  }

  private static Element parse(URL url) {
    try (InputStream in = url.openStream()) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      return factory.newDocumentBuilder().parse(in).getDocumentElement();
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("Cannot read " + url, e);
    }
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
