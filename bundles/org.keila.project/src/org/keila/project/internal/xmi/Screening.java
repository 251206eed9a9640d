package org.keila.project.internal.xmi;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.model.KeilaPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A first pass over a project file. It explains damage, finds the format version, and refuses all
 * that would make a parser or EMF open another file or address.
 */
final class Screening extends DefaultHandler2 {
  static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  static final String REPAIR =
      "Correct it in a text editor, or restore a snapshot with keila history.";

  private static final Set<String> NAMESPACES =
      Set.of(
          KeilaPackage.eNS_URI, XMIResource.XMI_URI, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
  private static final Set<String> LINKS =
      Set.of("href", "schemaLocation", "noNamespaceSchemaLocation");

  private final Path file;
  private final Set<String> ids = new HashSet<>();
  private final Set<String> namespaces = new TreeSet<>();
  private @Nullable Locator locator;
  private int version;

  private Screening(Path file) {
    this.file = file;
  }

  /**
   * Returns the format version of a file that is safe to load, or throws {@link InputException}.
   */
  static int versionOf(byte[] content, Path file) {
    List<String> lines = new String(content, StandardCharsets.UTF_8).lines().toList();
    for (int n = 0; n < lines.size(); n++) {
      if (lines.get(n).matches("(<{7}|>{7})( .*)?")) {
        throw new InputException(
                "The file has merge-conflict markers.",
                "Resolve the conflict in a text editor or a merge tool, then open it again.")
            .at(file, n + 1);
      }
    }
    Screening screening = new Screening(file);
    try {
      XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", screening);
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setContentHandler(screening);
      reader.setErrorHandler(screening);
      reader.parse(new InputSource(new ByteArrayInputStream(content)));
    } catch (SAXParseException e) {
      throw screening.damage(String.join("\n", lines).strip(), e).at(file, e.getLineNumber());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser has these features", e);
    }
    return screening.version;
  }

  private InputException damage(String text, SAXParseException cause) {
    if (!text.isEmpty() && !text.replace("\uFEFF", "").startsWith("<")) {
      return notAProject();
    }
    return text.contains("</keila:Project>")
        ? new InputException("The XML is damaged: " + cause.getMessage(), REPAIR)
        : new InputException(
            "The file is cut off before its end.",
            "Copy it again, or restore a snapshot with keila history.");
  }

  @Override
  public void setDocumentLocator(Locator where) {
    locator = where;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    throw refusal(
        "The file has a DOCTYPE, which Keila does not read, since it can draw in other files.",
        "Remove it.");
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    namespaces.add(uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (version == 0) {
      readVersion(uri, localName, attributes.getValue("formatVersion"));
    }
    namespaces.removeAll(NAMESPACES);
    if (!namespaces.isEmpty()) {
      throw refusal(
          "The file uses the foreign namespace " + namespaces.iterator().next() + ".", REPAIR);
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      if (LINKS.contains(attributes.getLocalName(i))) {
        throw refusal(
            "The file links to another document, " + attributes.getValue(i) + ".",
            "A project stands alone: remove the link.");
      }
    }
    String id = attributes.getValue(XMIResource.XMI_URI, "id");
    if (id != null && !ids.add(id)) {
      throw refusal(
          "Two objects have the id " + id + ".", "Give one of them another, or remove it.");
    }
  }

  private void readVersion(String uri, String root, @Nullable String text) {
    if (!uri.equals(KeilaPackage.eNS_URI) || !root.equals("Project")) {
      throw notAProject().in(file);
    }
    if (text == null || !text.matches("[1-9]\\d{0,8}")) {
      throw refusal("The project states no valid formatVersion.", REPAIR);
    }
    version = Integer.parseInt(text);
    if (version > Migrations.CURRENT) {
      throw new InputException(
              "The project has format version "
                  + version
                  + ", but this Keila reads only up to version "
                  + Migrations.CURRENT
                  + ".",
              "Open it with a newer Keila.")
          .in(file);
    }
  }

  private static InputException notAProject() {
    return new InputException("This is not a Keila project.", "Give a .keila file, or its folder.");
  }

  private InputException refusal(String problem, String remedy) {
    return new InputException(problem, remedy)
        .at(file, locator == null ? 0 : locator.getLineNumber());
  }
}
