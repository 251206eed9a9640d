package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.Chart;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.testsupport.IsolatedGit;
import org.keila.testsupport.Results;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.charts.internal.FigureCanvas;
import org.keila.ui.internal.Examples;
import org.keila.ui.internal.ProjectHandle;

/**
 * The commonest jobs and the tour, with real keys and a real mouse. Each job is done on a small
 * light screen and on a large dark one; the property {@code keila.everyLook} adds the other two.
 */
@ExtendWith(Workbench.class)
class JourneysTest {
  private record Look(int width, int height, boolean dark) {}

  @TempDir Path folder;

  private static void take(Look look) {
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    String theme =
        look.dark()
            ? "org.eclipse.e4.ui.css.theme.e4_dark"
            : "org.eclipse.e4.ui.css.theme.e4_default";
    if (!themes.getActiveTheme().getId().equals(theme)) {
      themes.setTheme(theme, false);
    }
    Workbench.page().getWorkbenchWindow().getShell().setBounds(0, 0, look.width(), look.height());
    Workbench.page().resetPerspective();
    Workbench.settle();
  }

  @AfterEach
  void restore() {
    take(new Look(1600, 1000, false));
  }

  private static void inEachLook(String name, int most, Consumer<Hands> job) {
    List<Look> looks =
        List.of(
            new Look(1366, 768, false),
            new Look(1920, 1080, true),
            new Look(1366, 768, true),
            new Look(1920, 1080, false));
    for (Look look : looks.subList(0, System.getProperty("keila.everyLook") == null ? 2 : 4)) {
      Workbench.page().closeAllEditors(false);
      ProjectHandle.all().forEach(ProjectHandle::close);
      take(look);
      int actions =
          Hands.run(
              hands -> {
                hands.await("^Keila *$");
                job.accept(hands);
                hands.shoot(name + "-" + look.width() + (look.dark() ? "-dark" : ""));
              });
      System.out.println(name + ": " + actions + " actions");
      assertTrue(actions <= most, actions + " actions");
    }
  }

  private static void newProjectFrom(Hands hands, Path data) {
    hands.click(Hands.tool("New Project from Data"));
    hands.await("New Project from a Folder");
    hands.type(data);
    hands.key("Return");
    hands.await("Import Data");
  }

  private static Result shown() {
    return Hands.await(
        "a result",
        () ->
            ResultService.get().state() instanceof ResultState.Finished finished
                ? Optional.of(finished.result())
                : Optional.empty());
  }

  /** Writes a simulated 4 × 4 array as HFSS exports it: a file for each element. */
  private Path solverFolder() throws IOException {
    Path export = Files.createDirectory(folder.resolve("export"));
    Arguments array =
        Arguments.NONE
            .with("element", "dipole:47mm,0.15mm")
            .with("elements", "16")
            .with("columns", "4")
            .with("spacing", "50mm")
            .with("roll", "45")
            .with("height", "25mm")
            .with("frequency", "3GHz");
    PatternSet patterns = Results.patterns(Engines.run("simulate", array).first(), "patterns");
    for (int n = 0; n < 16; n++) {
      StringBuilder text = new StringBuilder("0 90 19\n0 355 72\nFrequencies 1\nFrequency 3e9\n");
      for (int i = 0; i < patterns.directions().size(); i++) {
        FieldVector field = patterns.element(n).vector(i);
        text.append(
            field.theta().re()
                + " "
                + field.theta().im()
                + " "
                + field.phi().re()
                + " "
                + field.phi().im()
                + "\n");
      }
      Files.writeString(export.resolve("port_" + (n + 1) + ".ffd"), text);
    }
    return export;
  }

  @Test
  void fromASolversFolderToASteeredCorrectedBeamAndSavedFeeds() throws IOException {
    Path export = solverFolder();
    inEachLook(
        "solver",
        10,
        hands -> {
          newProjectFrom(hands, export);
          Point finish = Hands.button("Finish");
          hands.shoot("import");
          hands.click(finish);
          Hands.chart(BeamCharts.SPHERE);
          hands.click(Hands.tab("Live"));
          hands.click(Hands.at(Hands.chart(BeamCharts.UV), 0.3, 0.3));
          hands.shoot("live");
          hands.click(Hands.tool("Apply to the Study"));
          // u = v = 0.3 is θ = 25.1° and φ = 45°. The elements draw the peak a little towards
          // boresight.
          assertEquals(24, Results.column(shown(), "peaks", "thetaDeg")[2], 3);
          assertEquals(45, Results.column(shown(), "peaks", "phiDeg")[2], 5);
          hands.click(Hands.tool("Save this part"));
          hands.await("Save Corrected feed");
          hands.key("Return");
          Path saved = Hands.ui(() -> ProjectHandle.all().get(0).folder().resolve("feed.csv"));
          Hands.until("the feeds are saved", () -> Files.exists(saved));
          assertEquals(
              0,
              DataFiles.read(saved)
                  .requireFeed()
                  .get(0)
                  .waves()
                  .minus(shown().feed("feed").waves())
                  .norm(),
              1e-9);
        });
  }

  @Test
  void fromNothingToTheBeamOfAGrid() {
    inEachLook(
        "grid",
        5,
        hands -> {
          hands.click(Hands.tool("New Array"));
          hands.await("New Array");
          hands.type("8");
          hands.key("Tab");
          hands.type("8");
          Hands.button("Finish");
          hands.key("Return");
          Hands.chart(BeamCharts.SPHERE);
          assertEquals(64, shown().feed("feed").size());
          // That of eight equal sources, from sin(8x)/(8 sin x).
          assertEquals(-12.80, shown().figure("sidelobeDb"), 0.01);
        });
  }

  @Test
  void fromAChambersFolderToS() throws IOException {
    Path campaign = Files.createDirectory(folder.resolve("campaign"));
    Path data = Examples.copy("dipoles", folder.resolve("example")).resolveSibling("data");
    for (String name : List.of("matched.csv", "shorted.csv", "open.csv", "array.s6p")) {
      Files.copy(data.resolve(name), campaign.resolve(name));
    }
    Files.writeString(
        campaign.resolve("places.csv"),
        IntStream.range(0, 6)
            .mapToObj(n -> (n + 1) + "," + (n - 2.5) * 16.969384 + ",0,0\n")
            .collect(Collectors.joining("", "element,x_mm,y_mm,z_mm\n", "")));
    inEachLook(
        "chamber",
        10,
        hands -> {
          newProjectFrom(hands, campaign);
          hands.shoot("campaign");
          hands.click(Hands.button("Next"));
          hands.click(Hands.button("Finish"));
          Hands.chart("matrix");
          assertEquals(
              0,
              DataFiles.read(campaign.resolve("array.s6p"))
                  .requireNetwork()
                  .get(0)
                  .s()
                  .minus(shown().matrix("matrix"))
                  .maxAbs(),
              1e-4);
          assertEquals(
              List.of(6, 6, 6),
              Hands.ui(
                  () ->
                      ProjectHandle.all().get(0).model().project().getSeries().stream()
                          .map(series -> series.getArray().getElements().size())
                          .toList()));
        });
  }

  @Test
  void everyStepOfTheTourDoesWhatItSays() {
    IsolatedGit.install();
    take(new Look(1366, 768, false));
    Hands.run(
        hands -> {
          hands.await("^Keila *$");
          hands.click(hands.link("Corrected feeds"));
          assertEquals(0.99858, shown().figure("correlation.after"), 5e-6);
          hands.click(hands.link("Low sidelobes at 20°"));
          FigureCanvas cut = Hands.chart("patterns");
          hands.drag(Hands.at(cut, -40, -10), 60, 60);
          assertFalse(
              Hands.ui(() -> cut.desk().exhibit().orElseThrow().viewpoint().windows().isEmpty()));
          hands.doubleClick(Hands.within(cut, 0.5, 0.4));
          assertTrue(
              Hands.ui(() -> cut.desk().exhibit().orElseThrow().viewpoint().windows().isEmpty()));
          hands.click(hands.link("Live"));
          Chart before = Hands.ui(Hands.chart("patterns")::drawn).orElseThrow();
          hands.click(
              Hands.within(
                  Hands.ui(() -> Hands.visible(Scale.class).findFirst().orElseThrow()), 0.3, 0.5));
          assertNotSame(before, Hands.ui(Hands.chart("patterns")::drawn).orElseThrow());
          loseAnElement(hands);
          goBackAndShare(hands);
        });
  }

  private static void loseAnElement(Hands hands) {
    hands.click(hands.link("Take a snapshot"));
    hands.await("Take Snapshot");
    hands.type("Intact");
    hands.key("Return");
    hands.await("^Keila *$");
    hands.click(hands.link("element 3"));
    hands.click(hands.link("Properties"));
    hands.click(Hands.row("State"));
    hands.shoot("properties");
    hands.key("Down");
    hands.key("Down");
    hands.key("Return");
    hands.click(hands.link("Corrected feeds"));
    Hands.until(
        "element 3 is not driven",
        () ->
            ResultService.get().state() instanceof ResultState.Finished finished
                && finished.result().find("feed").isPresent()
                && finished.result().feed("feed").waves().get(2).abs() == 0);
  }

  private static void goBackAndShare(Hands hands) {
    hands.key("ctrl+s");
    Hands.until("the project is saved", () -> !ProjectHandle.all().get(0).isDirty());
    hands.click(hands.link("History"));
    org.eclipse.swt.widgets.Table snapshots =
        Hands.await(
            "the snapshot",
            () ->
                Hands.visible(org.eclipse.swt.widgets.Table.class)
                    .filter(
                        table ->
                            table.getItemCount() > 0 && table.getItem(0).getText().equals("Intact"))
                    .findFirst());
    hands.click(Hands.ui(() -> snapshots.toDisplay(30, snapshots.getItem(0).getBounds().y + 8)));

    Hands.until(
        "the change is told",
        () ->
            Hands.visible(Text.class)
                .anyMatch(
                    text ->
                        text.getText().startsWith("From ") && text.getText().contains("failed")));
    hands.click(Hands.tool("Restore"));
    hands.click(Hands.button("Restore"));
    Hands.until(
        "element 3 is back",
        () ->
            ResultService.get().state() instanceof ResultState.Finished finished
                && finished.result().feed("feed").waves().get(2).abs() > 0);
    hands.await("^Keila *$");
    hands.click(hands.link("Export a report"));
    hands.await("Export Report");
    hands.key("Return");
    hands.click(Hands.button("Close"));
    assertTrue(
        Files.exists(Hands.ui(() -> ProjectHandle.all().get(0).folder().resolve("dipoles.html"))));
  }
}
