package org.keila.charts.internal.figure;

import java.awt.Dimension;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.keila.core.chart.Chart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as it goes on paper: light, at a given size, and seen from a viewpoint. */
public record Picture(Figure figure, Dimension size, Viewpoint viewpoint) {
  /** The pixels of an image to one of the figure: 288 an inch at its natural size. */
  private static final double DENSITY = 3;

  private static final String SVG = "http://www.w3.org/2000/svg";

  /** Returns the whole of a chart at the size that suits it. */
  public static Picture of(Chart chart) {
    Figure figure = new Figure(chart);
    return new Picture(figure, figure.size(), Viewpoint.WHOLE);
  }

  public BufferedImage image() {
    BufferedImage image = Figure.canvas(size, DENSITY);
    figure.draw(image, size, viewpoint, Theme.LIGHT);
    return image;
  }

  public byte[] png() {
    return encode(image());
  }

  private static byte[] encode(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Returns an {@code svg} element that is both a file and fit to stand within HTML. Text stays
   * text.
   *
   * @param idPrefix begins each of its ids, so that several can share a page
   */
  public String svg(String idPrefix) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D g = new SVGGraphics2D(context(document, idPrefix), false);
      figure.draw(g, size, viewpoint, Theme.LIGHT);
      Element root = g.getRoot();
      g.dispose();
      describe(root, idPrefix);
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(root), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("The JDK cannot write XML", e);
    }
  }

  private static SVGGeneratorContext context(Document document, String idPrefix) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(4);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return super.generateID(idPrefix + prefix);
          }
        });
    // Batik's own handler needs its codec library, and the JDK writes PNG as well.
    context.setImageHandler(
        new DefaultImageHandler() {
          @Override
          protected void handleHREF(Image image, Element element, SVGGeneratorContext unused) {
            String data = Base64.getEncoder().encodeToString(encode((BufferedImage) image));
            element.setAttributeNS(
                XLINK_NAMESPACE_URI, "xlink:href", "data:image/png;base64," + data);
          }
        });
    return context;
  }

  /** Adds the size and the title, and replaces what Batik writes the same in every picture. */
  private void describe(Element root, String idPrefix) {
    root.setAttribute("width", Integer.toString(size.width));
    root.setAttribute("height", Integer.toString(size.height));
    root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
    root.setAttribute("role", "img");
    NodeList elements = root.getElementsByTagName("*");
    for (int i = elements.getLength() - 1; i >= 0; i--) {
      Element element = (Element) elements.item(i);
      if (element.getTagName().equals("defs") && !element.getAttribute("id").startsWith(idPrefix)) {
        element.setAttribute("id", idPrefix + element.getAttribute("id"));
      }
      element.removeAttribute("font-family");
    }
    root.setAttribute("font-family", Lettering.families());
    Element title = root.getOwnerDocument().createElementNS(SVG, "title");
    title.setTextContent(Lettering.printable(figure.chart().title()));
    root.insertBefore(title, root.getFirstChild());
  }
}
