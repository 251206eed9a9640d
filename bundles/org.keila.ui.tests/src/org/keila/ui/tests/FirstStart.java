package org.keila.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.keila.core.chart.Series;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.charts.internal.FigureCanvas;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.ProjectHandle;

/**
 * What the workbench showed in its fresh workspace before any test touched it.
 *
 * @param inSight the ids of the visible views
 * @param log the text of the error log
 */
record FirstStart(
    List<String> projects,
    String editor,
    List<String> inSight,
    ResultState state,
    List<String> series,
    String log) {
  private static @Nullable FirstStart recorded;

  /** Takes the record when first called, and returns the same one later. */
  static FirstStart record() {
    if (recorded == null) {
      Workbench.settle();
      IEditorPart editor = Workbench.page().getActiveEditor();
      Path log = Platform.getLogFileLocation().toPath();
      try {
        recorded =
            new FirstStart(
                ProjectHandle.all().stream().map(ProjectHandle::name).toList(),
                editor == null ? "" : editor.getEditorInput().getName(),
                Stream.of(Workbench.page().getViewReferences())
                    .filter(
                        view ->
                            view.getPart(false) != null
                                && Workbench.page().isPartVisible(view.getPart(false)))
                    .map(view -> view.getId())
                    .toList(),
                ResultService.get().state(),
                drawnSeries(),
                Files.exists(log) ? entries(Files.readString(log)) : "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return recorded;
  }

  /** Leaves out the heading of the log, and the notice that the test runner itself puts there. */
  private static String entries(String log) {
    return Stream.of(log.split("!ENTRY "))
        .skip(1)
        .filter(entry -> !entry.startsWith("org.eclipse.tycho.surefire.osgibooter 1 "))
        .collect(Collectors.joining());
  }

  private static List<String> drawnSeries() {
    return Workbench.controls(
            Dialogs.body(Workbench.page().findView(Perspective.CHART)), FigureCanvas.class)
        .stream()
        .flatMap(canvas -> canvas.drawn().stream())
        .flatMap(chart -> chart.traces().stream())
        .map(Series::name)
        .toList();
  }
}
