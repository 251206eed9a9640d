package org.keila.charts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.keila.charts.internal.figure.Picture;
import org.keila.core.InputException;
import org.keila.core.chart.Chart;
import org.keila.core.format.StagedFiles;

/** Saves charts as pictures fit for a paper. */
public final class ChartFiles {
  private ChartFiles() {}

  /**
   * Refuses a name that {@link #save} would refuse, so that it can be done before any work.
   *
   * @throws InputException unless the extension is {@code .png} or {@code .svg}
   */
  public static void check(Path file) {
    if (!hasExtension(file, ".png") && !hasExtension(file, ".svg")) {
      throw new InputException(
              "The extension names no picture format that Keila writes.", "Use .png or .svg.")
          .in(file);
    }
  }

  /**
   * Saves a chart in the format that the extension names. The file appears whole or not at all.
   *
   * @throws InputException if the extension is another, or the file cannot be written
   */
  public static void save(Chart chart, Path file) {
    check(file);
    Picture picture = Picture.of(chart);
    StagedFiles.write(
        file,
        hasExtension(file, ".png")
            ? picture.png()
            : picture.svg("chart-").getBytes(StandardCharsets.UTF_8));
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
