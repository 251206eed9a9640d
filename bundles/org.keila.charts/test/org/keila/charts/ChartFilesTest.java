package org.keila.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.InputException;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.w3c.dom.Document;

class ChartFilesTest {
  @TempDir Path folder;

  static XyChart named(String text) {
    return XyChart.of(
            "test",
            text,
            Axis.of(text, ""),
            Axis.of(text, "dB"),
            List.of(Series.perElement(text, new double[] {0, -3})))
        .with(Mark.at(text + "!", 1));
  }

  private Document svg(Chart chart) throws Exception {
    ChartFiles.save(chart, folder.resolve("chart.svg"));
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("chart.svg").toFile());
  }

  @Test
  void extensionPicksTheFormatInAnyCase() throws Exception {
    ChartFiles.save(named("A"), folder.resolve("chart.PNG"));
    BufferedImage image = ImageIO.read(folder.resolve("chart.PNG").toFile());
    assertEquals(2040, image.getWidth());
    assertEquals(
        "http://www.w3.org/2000/svg", svg(named("A")).getDocumentElement().getNamespaceURI());
  }

  @Test
  void otherExtensionsAndAbsentFoldersAreRefusedAndLeaveNothing() throws IOException {
    assertTrue(
        assertThrows(InputException.class, () -> ChartFiles.check(Path.of("chart.pdf")))
            .remedy()
            .contains(".svg"));
    Path lost = folder.resolve("absent/chart.png");
    assertEquals(
        lost.toString(),
        assertThrows(InputException.class, () -> ChartFiles.save(named("A"), lost)).source());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(0, files.count());
    }
  }

  @Test
  void markupAndControlCharactersStayTextInWellFormedSvg() throws Exception {
    Document svg = svg(named("<b>&]]>\u0001\ud800\uffff"));
    assertEquals(0, svg.getElementsByTagName("b").getLength());
    assertEquals(
        "<b>&]]>\ufffd\ufffd\ufffd", svg.getElementsByTagName("title").item(0).getTextContent());
  }

  @Test
  void heatMapCarriesItsCellsAndValuesWithinTheSvg() throws Exception {
    Document svg =
        svg(
            HeatMap.ofMatrix(
                "s",
                "S",
                Axis.of("Magnitude", "dB"),
                new HeatMap.Cells(
                    2, 2, (row, column) -> row == column ? -12.34 : Double.NEGATIVE_INFINITY)));
    String text = svg.getDocumentElement().getTextContent();
    assertTrue(text.contains("−12.3") && text.contains("−∞"), text);
    assertTrue(
        svg.getElementsByTagName("image")
            .item(0)
            .getAttributes()
            .getNamedItem("xlink:href")
            .getNodeValue()
            .startsWith("data:image/png;base64,"));
  }
}
