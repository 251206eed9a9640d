package org.keila.project.internal.xmi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Brings older project files up to date, one version at a time. Steps work on the XML, since the
 * classes of an older model are gone. A change to the format adds a step here and a frozen fixture
 * to the tests.
 */
final class Migrations {
  /** The first step leads from version 1 to 2, the next from 2 to 3, and so on. */
  private static final List<Consumer<Document>> STEPS =
      List.of(Migrations::gatherKeptValues, Migrations::keepAsItIs);

  static final int CURRENT = STEPS.size() + 1;

  private Migrations() {}

  /** Returns a screened file of some version in the current one. */
  static byte[] upgrade(byte[] content, int version) {
    if (version == CURRENT) {
      return content;
    }
    try {
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
      parsers.setFeature(Screening.NO_DOCTYPE, true);
      Document document = parsers.newDocumentBuilder().parse(new ByteArrayInputStream(content));
      STEPS.subList(version - 1, STEPS.size()).forEach(step -> step.accept(document));
      document.getDocumentElement().setAttribute("formatVersion", Integer.toString(CURRENT));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(out));
      return out.toByteArray();
    } catch (ParserConfigurationException | SAXException | TransformerException | IOException e) {
      throw new IllegalStateException("The XML was well formed when it was screened", e);
    }
  }

  /**
   * Version 1 kept one value for each entry and frequency, which grew the file by six lines each.
   * Version 2 lists the frequencies once, and gives each entry a line for each.
   */
  private static void gatherKeptValues(Document document) {
    for (Element kept : elements(document.getElementsByTagName("kept"))) {
      List<Element> values = elements(kept.getElementsByTagName("values"));
      List<String> frequencies =
          values.stream().map(value -> value.getAttribute("frequencyHz")).distinct().toList();
      kept.setAttribute("frequenciesHz", String.join(" ", frequencies));
      Map<String, Element> byKey = new HashMap<>();
      for (Element value : values) {
        kept.removeChild(value);
        Element merged =
            byKey.computeIfAbsent(
                value.getAttribute("key"), key -> emptyValue(kept, value, frequencies.size()));
        merged
            .getChildNodes()
            .item(frequencies.indexOf(value.getAttribute("frequencyHz")))
            .setTextContent(value.getAttribute("numbers"));
      }
    }
  }

  /** Version 3 adds groups, arcs and triangular grids, whose defaults are what version 2 meant. */
  private static void keepAsItIs(Document document) {}

  private static Element emptyValue(Element kept, Element old, int frequencies) {
    Element value = (Element) kept.appendChild(old.cloneNode(false));
    List.of("frequencyHz", "shown", "numbers").forEach(value::removeAttribute);
    for (int n = 0; n < frequencies; n++) {
      value.appendChild(kept.getOwnerDocument().createElement("numbers"));
    }
    return value;
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(n -> (Element) nodes.item(n)).toList();
  }
}
