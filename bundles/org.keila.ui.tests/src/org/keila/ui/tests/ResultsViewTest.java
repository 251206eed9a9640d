package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.chart.Chart;
import org.keila.core.engine.Engine;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.ui.Request;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.charts.internal.ChartView;
import org.keila.ui.charts.internal.FigureCanvas;
import org.keila.ui.internal.Examples;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.SystemClipboard;
import org.keila.ui.internal.results.PlottedFile;
import org.keila.ui.internal.results.ResultsView;

@ExtendWith(Workbench.class)
class ResultsViewTest {
  private static final String PATTERNS = "--patterns matched.csv --positions positions.csv";
  private static final String SERIES =
      "--matched matched.csv --shorted shorted.csv --open open.csv";

  private static final String DIPOLES =
      "--element dipole:0.47lambda,0.002lambda --elements 6 --roll 90";

  /** Options for the engines that need more than the dipoles' patterns or network. */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("inspect", "--files matched.csv array.s6p"),
          Map.entry("convert", "--files array.s6p"),
          Map.entry("simulate", DIPOLES + " --network array.s6p"),
          Map.entry("sweep", DIPOLES + " --frequency 1GHz --values 0.3lambda,0.5lambda"),
          Map.entry("drift", "--references matched.csv"),
          Map.entry("angle-offset", "--patterns matched.csv --repeat matched.csv"),
          Map.entry(
              "divider",
              "--measurements matched.csv --selection 110000,011000,001100,000110,000011,100000"),
          Map.entry("extract", SERIES),
          Map.entry("estimates", SERIES),
          Map.entry("predict", "--matched matched.csv --network array.s6p --termination short"),
          Map.entry("loads", "--matched matched.csv --terminated shorted.csv --network array.s6p"),
          Map.entry("assemble", "--files pair.s2p --pairs 1-2"),
          Map.entry("balance", "--patterns sphere.csv --network pair.s2p --incident-power 1W"),
          Map.entry("synthesize", "--method chebyshev --elements 6 --sidelobe 30"),
          Map.entry("calibrate", "--plan 24 --elements 6"),
          Map.entry("codebook", "--patterns sphere.csv --incident-power 1W --beams 2"),
          Map.entry("zeros", "--feed 1,2,2,1 --spacing 0.5lambda"),
          Map.entry("tolerance", PATTERNS + " --phase-error 3"),
          Map.entry("sinr", PATTERNS + " --interferers 40"),
          Map.entry("patch", "--frequency 5.3GHz --permittivity 2.94 --height 1.524mm"));

  @TempDir Path folder;
  private ResultsView view;
  private Composite body;

  @BeforeEach
  void openTheView() throws PartInitException {
    view = Workbench.view(ResultsView.ID, ResultsView.class);
    body = Dialogs.body(view);
  }

  private Table table() {
    return Workbench.controls(body, Table.class).get(0);
  }

  private Combo combo(int index) {
    return Workbench.controls(body, Combo.class).get(index);
  }

  private Arguments arguments(Engine engine, String id) {
    Set<String> names = engine.inputs().stream().map(Input::name).collect(Collectors.toSet());
    String options = OPTIONS.getOrDefault(id, PATTERNS + " --network array.s6p");
    Arguments arguments = Arguments.in(folder.resolve("data"));
    for (String option : options.substring(2).split(" --")) {
      List<String> words = List.of(option.split(" "));
      if (names.contains(words.get(0)) || OPTIONS.containsKey(id)) {
        arguments = arguments.with(words.get(0), words.subList(1, words.size()));
      }
    }
    return arguments;
  }

  @Test
  void everyTableAndChartOfEveryInstalledEngineIsShown() throws PartInitException, IOException {
    Examples.copy("dipoles", folder);
    Files.writeString(
        folder.resolve("data/pair.s2p"), "# GHz S RI R 50\n1 0.1 0 0.2 0 0.2 0 0.1 0\n");
    StringBuilder sphere =
        new StringBuilder(
            "element,frequency_hz,theta_deg,phi_deg,etheta_re,etheta_im,ephi_re,ephi_im\n");
    for (int theta = 0; theta <= 180; theta += 15) {
      for (int phi = 0; phi < 360; phi += 15) {
        sphere.append("1,1e9,%d,%d,1,0,0,0\n2,1e9,%1$d,%2$d,0,0,1,0\n".formatted(theta, phi));
      }
    }
    Files.writeString(folder.resolve("data/sphere.csv"), sphere);
    Composite chartView = Dialogs.body(Workbench.view(Perspective.CHART, ChartView.class));
    FigureCanvas canvas = Workbench.controls(chartView, FigureCanvas.class).get(0);
    Combo charts = Workbench.controls(chartView, Combo.class).get(0);
    assertAll(
        Engine.CATALOGUE.working().entrySet().stream()
            .map(
                engine ->
                    () -> {
                      String id = engine.getKey();
                      ResultService.get()
                          .show(
                              new Request(
                                  id, id, id, warnings -> arguments(engine.getValue(), id)));
                      ResultState.Finished finished = Workbench.result();
                      assertTrue(combo(0).getItemCount() > 0, id);
                      for (String sheet : combo(0).getItems()) {
                        Dialogs.pick(combo(0), sheet);
                        assertTrue(
                            table().getItemCount() == 0 || !table().getItem(0).getText(0).isEmpty(),
                            id + ": " + sheet);
                      }
                      for (Chart chart : finished.charts()) {
                        Dialogs.pick(charts, chart.title());
                        Workbench.waitUntil(
                            id + " draws " + chart.id(),
                            () ->
                                canvas
                                    .drawn()
                                    .filter(drawn -> drawn.title().equals(chart.title()))
                                    .isPresent());
                      }
                    }));
  }

  @Test
  void aWideMatrixComesInPagesOfColumnsAndIsCopiedWhole() throws IOException {
    // 40 ports whose only coupling is S(1,40) = 0.1, which is -20 dB.
    Files.writeString(
        folder.resolve("wide.s40p"),
        "# GHz S RI R 50\n1 "
            + IntStream.range(0, 1600)
                .mapToObj(n -> (n == 39 ? "0.1 0" : "0 0") + (n % 4 == 3 ? "\n" : " "))
                .collect(Collectors.joining()));
    Opening.open(folder.resolve("wide.s40p"));
    Dialogs.pick(combo(0), Workbench.result().result().find("matrix").orElseThrow().label());
    Dialogs.pick(combo(2), "Columns 33–40");
    assertEquals("40", table().getColumn(8).getText());
    assertEquals("-20.00 dB 0.0°", table().getItem(0).getText(8));

    Dialogs.tool(view, "Copy").run();
    List<String> lines = SystemClipboard.text().lines().toList();
    assertEquals(41, lines.size());
    assertEquals("-20.00 dB 0.0°", lines.get(1).split("\t")[40]);
  }

  @Test
  void aCopiedNameCannotBecomeAFormula() throws IOException {
    Files.writeString(
        folder.resolve("p.csv"),
        "element,frequency_hz,angle_deg,re,im\n"
            + Stream.of("=1+1", "b")
                .flatMap(
                    name ->
                        Stream.of(-30, 0, 30)
                            .map(
                                angle ->
                                    name + ",1e9," + angle + ",1," + angle * name.length() + "\n"))
                .collect(Collectors.joining()));
    ResultService.get()
        .show(
            new Request(
                "p",
                "p",
                "compensate",
                warnings ->
                    Arguments.in(folder).with("patterns", "p.csv").with("spacing", "0.5lambda")));
    Workbench.result();
    Dialogs.tool(view, "Copy").run();
    assertTrue(SystemClipboard.text().contains("\n'=1+1\t"), SystemClipboard::text);
  }

  @Test
  void warningsAndFailuresAreInSight() throws IOException {
    Request request =
        new PlottedFile(Files.writeString(folder.resolve("load.s1p"), "# GHz S MA R 50\n1 0.5 0\n"))
            .request()
            .orElseThrow();
    ResultService.get()
        .show(
            new Request(
                "w",
                "w",
                request.engine(),
                warnings -> request.arguments().apply(warnings).with("sheet", "2")));
    Workbench.result();
    Dialogs.assertShows(body, "“Sheet” has no effect here.");
    ResultService.get().show(new Request("m", "m", "missing", warnings -> Arguments.NONE));
    Workbench.settle();
    Dialogs.assertShows(body, "There is no engine 'missing'.");
    assertEquals(0, table().getItemCount());
  }
}
