package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.input.Arguments;
import org.keila.ui.Request;
import org.keila.ui.ResultService;
import org.keila.ui.charts.internal.ChartView;
import org.keila.ui.charts.internal.Exhibit;
import org.keila.ui.charts.internal.Export;
import org.keila.ui.charts.internal.FigureCanvas;
import org.keila.ui.internal.SystemClipboard;

/** The Chart view, on an {@link IdealRow}, whose beam peaks at 0° and 0 dB. */
@ExtendWith(Workbench.class)
class ChartViewTest {
  @TempDir Path folder;
  private IdealRow row;
  private Pointer pointer;

  @BeforeEach
  void showTheRow() throws IOException, PartInitException {
    Workbench.view(ChartView.ID, ChartView.class);
    row = IdealRow.in(folder);
    row.compensate("uniform");
    pointer = Pointer.onChart(0);
  }

  private Exhibit exhibit() {
    return pointer.canvas().desk().exhibit().orElseThrow();
  }

  private List<String> legend() {
    return List.copyOf(pointer.canvas().drawing().orElseThrow().legend().keySet());
  }

  private void assertAngles(double from, double to) {
    double pixel = 180 / pointer.frame().area().getWidth();
    assertEquals(from, pointer.frame().window().u().low(), pixel);
    assertEquals(to, pointer.frame().window().u().high(), pixel);
  }

  private static void pick(int combo, int index) {
    Combo picker = Pointer.shown(Combo.class).get(combo);
    picker.select(index);
    picker.notifyListeners(SWT.Selection, new Event());
    Workbench.settle();
  }

  @Test
  void rubberBandZoomsToItsCornersAndADoubleClickResets() {
    pointer.drag(1, pointer.at(-30, -10), pointer.at(20, -40));
    assertAngles(-30, 20);
    assertEquals(-40, pointer.frame().window().v().low(), 0.5);
    pointer.doubleClick(pointer.at(7, -13));
    assertAngles(-90, 90);
    assertEquals(List.of(), exhibit().viewpoint().notes());
  }

  @Test
  void wheelZoomsAboutThePointerAndTheMiddleButtonPans() {
    pointer.wheel(pointer.at(30, -20), 1);
    assertAngles(30 - 120 / 1.25, 30 + 60 / 1.25);
    pointer.drag(2, pointer.at(0, -20), pointer.at(10, -20));
    assertAngles(20 - 120 / 1.25, 20 + 60 / 1.25);
  }

  @Test
  void zoomOutlastsAnotherFrequencyAndAnotherChartButNotAnotherSubject() throws IOException {
    pointer.drag(1, pointer.at(-30, -10), pointer.at(20, -40));
    pick(1, 1);
    assertTrue(exhibit().source().title().contains("5 GHz"));
    pick(0, 1);
    assertNotEquals("patterns", exhibit().source().id());
    pick(0, 0);
    assertAngles(-30, 20);
    IdealRow.in(Files.createDirectory(folder.resolve("other"))).compensate("uniform");
    assertAngles(-90, 90);
  }

  @Test
  void cursorReadsTheNearestSampleAndAClickMarksIt() {
    pointer.hover(pointer.at(0, 0));
    assertTrue(pointer.canvas().reading().orElseThrow().text().endsWith(": 0°, 0.00 dB"));
    pointer.click(pointer.at(0, 0));
    assertEquals(0, exhibit().viewpoint().notes().get(0).x(), 0);
    pointer.click(pointer.at(0, 0));
    assertEquals(List.of(), exhibit().viewpoint().notes());
  }

  @Test
  void legendHidesATraceAndShowsOneAlone() {
    Rectangle2D key = pointer.canvas().drawing().orElseThrow().legend().get("Target");
    Point2D target = new Point2D.Double(key.getCenterX(), key.getCenterY());
    pointer.click(target);
    assertEquals(Set.of("Target"), exhibit().viewpoint().hidden());
    pointer.doubleClick(target);
    assertEquals(Set.of("Uncorrected", "Corrected"), exhibit().viewpoint().hidden());
  }

  @Test
  void dynamicRangeSetsTheFloor() {
    pointer.choose("Dynamic Range", "30 dB");
    assertEquals(-30, pointer.frame().window().v().low(), 0);
  }

  @Test
  void pinnedTraceStaysWhenTheResultChanges() {
    pointer.choose("Pin", "Corrected");
    row.compensate("chebyshev:40");
    assertEquals(List.of("Uncorrected", "Target", "Corrected", "Corrected (pin 1)"), legend());
    // The first sidelobe of 16 even elements is at −13.15 dB.
    assertEquals(
        -13.15, IdealRow.highest(IdealRow.trace(pointer, "Corrected (pin 1)"), 10, 90), 0.1);
    assertEquals(-40, IdealRow.highest(IdealRow.trace(pointer, "Corrected"), 20, 90), 0.1);
  }

  @Test
  void exportsHoldWhatIsShown() throws IOException {
    pointer.choose("Traces", "Target");
    pointer.click(pointer.at(0, 0));
    for (Export form : Export.values()) {
      form.save(exhibit(), folder.resolve("chart." + form));
    }
    Workbench.settle();
    BufferedImage picture = ImageIO.read(folder.resolve("chart.PNG").toFile());
    assertEquals(2040, picture.getWidth());
    assertTrue(Files.readString(folder.resolve("chart.SVG")).contains(": 0°, 0.00 dB<"));
    List<String> table = Files.readAllLines(folder.resolve("chart.CSV"));
    assertEquals(
        "Angle from boresight (°),Uncorrected: Relative level (dB),Corrected: Relative level (dB)",
        table.get(0));
    assertEquals("0,0,0", table.get(91));
  }

  @Test
  void copyPutsTheTableOnTheClipboard() {
    pointer.choose("Copy as PNG");
    pointer.choose("Copy as CSV");
    assertEquals(1 + 181, SystemClipboard.text().lines().count());
  }

  @Test
  void darkBackgroundGetsADarkChart() {
    FigureCanvas canvas = pointer.canvas();
    canvas.setBackground(new Color(47, 47, 47));
    canvas.redraw();
    canvas.update();
    Workbench.waitUntil(
        "the chart is drawn in the dark theme", () -> paperBrightness(canvas) < 0.2);
  }

  private static float paperBrightness(FigureCanvas canvas) {
    Image shot = new Image(canvas.getDisplay(), 4, 4);
    GC gc = new GC(canvas);
    gc.copyArea(shot, 1, 1);
    ImageData data = shot.getImageData();
    gc.dispose();
    shot.dispose();
    return data.palette.getRGB(data.getPixel(1, 1)).getHSB()[2];
  }

  @Test
  void secondViewKeepsItsOwnChart() throws PartInitException {
    Workbench.page().showView(ChartView.ID, "second", IWorkbenchPage.VIEW_ACTIVATE);
    pick(0, 1);
    List<String> ids =
        Workbench.controls(pointer.canvas().getShell(), FigureCanvas.class).stream()
            .map(canvas -> canvas.desk().exhibit().orElseThrow().source().id())
            .distinct()
            .toList();
    assertEquals(2, ids.size());
  }

  @Test
  void inspectedFileOffersAChoiceOfElements() {
    Arguments file = Arguments.NONE.with("files", row.file().toString());
    ResultService.get().show(new Request(row.file(), "File", "inspect", warnings -> file));
    Workbench.settle();
    Text elements = Pointer.shown(Text.class).get(0);
    elements.setText("3,12");
    elements.notifyListeners(SWT.DefaultSelection, new Event());
    Workbench.settle();
    assertEquals(List.of("Element 3", "Element 12"), legend());
  }

  @Test
  void failureTakesThePlaceOfTheChart() {
    ResultService.get()
        .show(
            new Request(
                row,
                "Broken",
                "compensate",
                warnings -> Arguments.NONE.with("patterns", "absent.csv")));
    Workbench.settle();
    assertEquals(Optional.empty(), pointer.canvas().drawn());
    assertTrue(pointer.canvas().desk().message().contains("absent.csv"));
  }
}
