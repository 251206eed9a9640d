package org.keila.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The {@code plugin.xml} of one plug-in, whose mistakes are reported to {@link Plugins}. */
final class PluginXml {
  private static final List<String> POINTS =
      List.of("engines", "methods", "readers", "writers", "elementModels", "solvers", "tapers");

  private PluginXml() {}

  /**
   * Returns the contributions to each of Keila's points, by its name; none if the file is
   * malformed.
   */
  static Map<String, List<Element>> read(URL file, String plugin) {
    Map<String, List<Element>> found = new LinkedHashMap<>();
    try (InputStream in = file.openStream()) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      for (Element extension : children(builder.parse(in).getDocumentElement(), "extension")) {
        String point = extension.getAttribute("point");
        String name = point.substring(point.lastIndexOf('.') + 1);
        if (point.equals(Declaration.NAMESPACE + "." + name) && POINTS.contains(name)) {
          found.computeIfAbsent(name, any -> new ArrayList<>()).addAll(children(extension, "*"));
        } else if (point.startsWith("org.keila.") && !point.startsWith("org.keila.ui.")) {
          Plugins.report(
              plugin,
              "there is no extension point "
                  + point
                  + ". Those of "
                  + Declaration.NAMESPACE
                  + " are "
                  + String.join(", ", POINTS));
        }
      }
    } catch (SAXParseException e) {
      Plugins.report(
          plugin,
          "its plugin.xml is malformed in line " + e.getLineNumber() + " (" + e.getMessage() + ")");
    } catch (IOException | ParserConfigurationException | SAXException e) {
      Plugins.report(plugin, "its plugin.xml cannot be read (" + e.getMessage() + ")");
    }
    return found;
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
