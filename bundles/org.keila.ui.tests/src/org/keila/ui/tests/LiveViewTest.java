package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.chart.Series;
import org.keila.core.units.Frequency;
import org.keila.ui.charts.internal.LiveView;

/** The Live view, on an {@link IdealRow}, whose patterns are known in closed form. */
@ExtendWith(Workbench.class)
class LiveViewTest {
  private static final int STEER = 0;
  private static final int TAPER = 1;
  private static final int SECTOR_FROM = 2;
  private static final int FREQUENCY = 4;

  @TempDir Path folder;
  private IdealRow row;
  private Pointer patterns;

  @BeforeEach
  void showTheRow() throws IOException, PartInitException {
    Workbench.view(LiveView.ID, LiveView.class);
    row = IdealRow.in(folder);
    row.compensate("uniform");
    patterns = Pointer.onChart(0);
  }

  /** Moves a slider to so many steps from its left end. */
  private static void slide(int slider, int steps) {
    Scale scale = Pointer.shown(Scale.class).get(slider);
    scale.setSelection(steps);
    scale.notifyListeners(SWT.Selection, new Event());
  }

  private static void type(int field, String text) {
    Combo combo = Pointer.shown(Combo.class).get(field);
    combo.setText(text);
    combo.notifyListeners(SWT.DefaultSelection, new Event());
    Workbench.settle();
  }

  private double highest(double from, double to) {
    return IdealRow.highest(IdealRow.trace(patterns, "Corrected"), from, to);
  }

  @Test
  void beamAndFeedsEndAtTheLastOfABurstOfMovesWithoutReadingTheFileAgain() throws IOException {
    Files.delete(row.file());
    for (int degrees = 1; degrees <= 30; degrees++) {
      slide(STEER, 90 + degrees);
    }
    Workbench.settle();
    assertEquals(0, highest(30, 30), 1e-9);
    // The phase falls by kd·sin 30° from each element to the next.
    Series phases =
        Pointer.onChart(1).canvas().drawn().orElseThrow().xyCharts().get(1).series().get(1);
    double step = Math.toDegrees(new Frequency(4e9).wavenumber() * 0.03 * 0.5);
    assertEquals(-step, Math.IEEEremainder(phases.y(8) - phases.y(7), 360), 1e-3);
  }

  @Test
  void taperSliderSetsTheSidelobeLevel() {
    type(0, "chebyshev:30");
    assertEquals(-30, highest(20, 90), 0.1);
    slide(TAPER, 40 - 10);
    Workbench.settle();
    assertEquals(-40, highest(20, 90), 0.1);
  }

  @Test
  void frequencyAndSectorFollowTheirSliders() {
    slide(FREQUENCY, 1);
    slide(SECTOR_FROM, 180 - 45);
    Workbench.settle();
    assertTrue(patterns.canvas().drawn().orElseThrow().title().contains("5 GHz"));
    assertEquals(-45, patterns.frame().window().u().low(), 0);
  }

  @Test
  void targetChangesThePatternsAndTheCorrelation() {
    assertTrue(figures().contains("Correlation 1.00000 → 1.00000"));
    double isotropic = IdealRow.highest(IdealRow.trace(patterns, "Target"), 60, 60);
    type(1, "cosine:1");
    // cos 60° is a half, or −6.02 dB.
    assertEquals(
        -6.02, IdealRow.highest(IdealRow.trace(patterns, "Target"), 60, 60) - isotropic, 0.01);
    assertFalse(figures().contains("Correlation 1.00000"));
  }

  private static String figures() {
    return Pointer.shown(Label.class).stream()
        .map(Label::getText)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void impossibleSettingIsExplainedAndCanBeUndone() {
    type(0, "1,2,3");
    assertTrue(
        patterns.canvas().desk().message().contains("16"), patterns.canvas().desk().message());
    type(0, "uniform");
    assertEquals(0, highest(0, 0), 1e-9);
  }
}
