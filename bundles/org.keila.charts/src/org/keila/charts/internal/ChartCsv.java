package org.keila.charts.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.charts.internal.figure.Lettering;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Balloon;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Plan;
import org.keila.core.chart.Series;
import org.keila.core.chart.UvMap;
import org.keila.core.chart.XyChart;
import org.keila.core.format.SpreadsheetText;
import org.keila.core.units.Numbers;

/** The data of a chart as a table for a spreadsheet or a script. */
public final class ChartCsv {
  private record Column(String heading, int size, IntToDoubleFunction value) {
    boolean repeats(Column other) {
      return heading.equals(other.heading)
          && size == other.size
          && IntStream.range(0, size)
              .allMatch(i -> value.applyAsDouble(i) == other.value.applyAsDouble(i));
    }

    /** Spells what is not finite as MATLAB and NumPy read it. */
    String text(int row) {
      return row < size ? Numbers.exact(value.applyAsDouble(row)).replace("Infinity", "Inf") : "";
    }
  }

  private ChartCsv() {}

  /**
   * Returns a column for each trace that is not hidden, after a column of its x unless that is the
   * same as the one before. A heat map has a row for each cell.
   */
  public static String of(Chart chart, Set<String> hidden) {
    List<Column> columns =
        chart instanceof HeatMap map ? cells(map) : new ArrayList<>(traces(chart, hidden));
    if (chart instanceof Gallery gallery) {
      gallery.views().stream()
          .flatMap(view -> coloured(view).stream())
          .filter(column -> columns.stream().noneMatch(column::repeats))
          .forEachOrdered(columns::add);
    }
    int rows = columns.stream().mapToInt(Column::size).max().orElse(0);
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(
          columns.stream()
              .map(column -> SpreadsheetText.inert(Lettering.printable(column.heading())))
              .toList());
      for (int i = 0; i < rows; i++) {
        int row = i;
        csv.writeRecord(columns.stream().map(column -> column.text(row)).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<Column> traces(Chart chart, Set<String> hidden) {
    List<Column> columns = new ArrayList<>();
    Column lastX = new Column("", 0, i -> 0);
    for (XyChart part : chart.xyCharts()) {
      for (Series series : part.series()) {
        if (hidden.contains(series.name())) {
          continue;
        }
        Column x = new Column(part.x().heading(), series.size(), series::x);
        if (columns.isEmpty() || !x.repeats(lastX)) {
          columns.add(x);
          lastX = x;
        }
        String heading =
            Stream.of(
                    series.name(), chart instanceof XyChart ? "" : part.title(), part.y().heading())
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(": "));
        if (series.style() == Series.Style.BAND) {
          columns.add(new Column(heading + " lower", series.size(), series::lower));
          heading += " upper";
        }
        columns.add(new Column(heading, series.size(), series::y));
      }
    }
    return columns;
  }

  private static List<Column> coloured(Gallery.View view) {
    if (view instanceof UvMap uv) {
      return cells(uv.with("", named(uv)).map());
    }
    if (view instanceof Plan plan) {
      double[] values = plan.values().apply(plan.chosen());
      return List.of(
          new Column(plan.x().heading(), values.length, i -> plan.spots().get(i).x()),
          new Column(plan.y().heading(), values.length, i -> plan.spots().get(i).y()),
          new Column(named(plan).heading(), values.length, i -> values[i]));
    }
    if (view instanceof Balloon balloon) {
      int across = balloon.levels().columns();
      int count = balloon.levels().rows() * across;
      return List.of(
          new Column("θ (°)", count, i -> balloon.thetaDegrees(i / across)),
          new Column("φ (°)", count, i -> balloon.phiDegrees(i % across)),
          new Column(
              named(balloon).heading(), count, i -> balloon.levels().get(i / across, i % across)));
    }
    return List.of();
  }

  private static Axis named(Gallery.Coloured view) {
    return Axis.of(
        (view.title().isEmpty() ? "" : view.title() + ": ") + view.z().label(), view.z().unit());
  }

  private static List<Column> cells(HeatMap map) {
    HeatMap.Cells cells = map.cells();
    int across = cells.columns();
    int count = cells.rows() * across;
    return List.of(
        new Column(map.x().heading(), count, i -> centre(map.x(), i % across, across)),
        new Column(map.y().heading(), count, i -> centre(map.y(), i / across, cells.rows())),
        new Column(map.z().heading(), count, i -> cells.get(i / across, i % across)));
  }

  /** Returns the middle of a cell, less the rounding errors of finding it from the axis's ends. */
  private static double centre(Axis axis, int index, int count) {
    double step = (axis.max() - axis.min()) / count;
    if (!(Math.abs(step) > 0)) {
      return index + 1.0;
    }
    if (axis.scale() == Axis.Scale.LOGARITHMIC) {
      return axis.min() * Math.pow(axis.max() / axis.min(), (index + 0.5) / count);
    }
    double decimal = Math.pow(10, 9 - Math.floor(Math.log10(Math.abs(step))));
    return Math.rint((axis.min() + (index + 0.5) * step) * decimal) / decimal;
  }
}
