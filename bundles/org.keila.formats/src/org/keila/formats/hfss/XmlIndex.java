package org.keila.formats.hfss;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.keila.core.InputException;
import org.keila.formats.text.TextFile;

/** HFSS's own metadata file. */
final class XmlIndex {
  private final Map<String, String> powers = new HashMap<>();
  private String source = "";
  private String fileName = "";
  private String location = "";
  private String frequency = "";

  private XmlIndex() {}

  static void read(Path file, Listing listing) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(TextFile.whole(file)));
      XmlIndex index = new XmlIndex();
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement()) {
          index.open(xml);
        } else if (xml.isEndElement()) {
          index.close(xml.getLocalName(), listing);
        }
      }
    } catch (XMLStreamException e) {
      throw new InputException("The XML is damaged or cut off.", "Export the array again.")
          .at(file, e.getLocation() == null ? 0 : e.getLocation().getLineNumber());
    }
  }

  private void open(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "Source", "TouchstoneInfo" -> {
        source = Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
        fileName = "";
        location = "";
        powers.clear();
      }
      case "Filename" -> fileName = xml.getElementText();
      case "ReferenceLocation" -> location = xml.getElementText();
      case "Power" ->
          frequency = Objects.requireNonNullElse(xml.getAttributeValue(null, "Freq"), "");
      case "IncidentPower" -> powers.put(frequency, xml.getElementText());
      default -> {}
    }
  }

  private void close(String tag, Listing listing) {
    if (tag.equals("Source")) {
      listing.add(source, fileName, List.of(location.split(",", -1)), powers);
    } else if (tag.equals("TouchstoneInfo")) {
      listing.network(fileName);
    }
  }
}
