package org.keila.ui.charts.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.keila.charts.internal.ChartCsv;
import org.keila.charts.internal.figure.Figure;
import org.keila.charts.internal.figure.Picture;
import org.keila.core.format.StagedFiles;
import org.keila.ui.Failures;
import org.keila.ui.Task;
import org.keila.ui.internal.SystemClipboard;

/**
 * The forms in which a chart leaves the workbench. Pictures have the zoom, markers and traces that
 * are on screen, at the size and in the colours of a page.
 */
public enum Export {
  PNG,
  SVG,
  CSV;

  /** Asks for a file, and saves the chart in it. */
  void saveAs(Exhibit exhibit, Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + this);
    dialog.setFileName(exhibit.source().id() + extension());
    dialog.setFilterExtensions("*" + extension());
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    // The dialog has asked about replacing the name as typed, and about no other.
    Path completed = Path.of(name + extension());
    boolean complete = name.toLowerCase(Locale.ROOT).endsWith(extension());
    if (!complete && Files.exists(completed)) {
      Failures.show(
          "Export as " + this, completed + " exists. Choose it by its whole name to replace it.");
    } else {
      save(exhibit, complete ? Path.of(name) : completed);
    }
  }

  /** Saves the chart in the background. */
  public void save(Exhibit exhibit, Path file) {
    Task.of(
            "Exporting the chart",
            progress -> {
              byte[] content =
                  this == PNG
                      ? picture(exhibit).png()
                      : text(exhibit).getBytes(StandardCharsets.UTF_8);
              progress.report("Saving", 1);
              StagedFiles.write(file, content);
              return file;
            })
        .start(saved -> {});
  }

  /** Puts the chart on the clipboard, as an image or as text. */
  void copy(Exhibit exhibit) {
    String name = "Copying the chart";
    if (this == PNG) {
      Task.of(name, progress -> Painter.pixels(picture(exhibit).image()))
          .start(SystemClipboard::put);
    } else {
      Task.of(name, progress -> text(exhibit)).start(SystemClipboard::put);
    }
  }

  private String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  private String text(Exhibit exhibit) {
    return this == SVG
        ? picture(exhibit).svg("chart-")
        : ChartCsv.of(exhibit.treated(), exhibit.viewpoint().hidden());
  }

  private static Picture picture(Exhibit exhibit) {
    Figure figure = new Figure(exhibit.treated());
    return new Picture(figure, figure.size(), exhibit.viewpoint());
  }
}
