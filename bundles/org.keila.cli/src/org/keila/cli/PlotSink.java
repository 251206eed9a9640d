package org.keila.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.charts.ChartFiles;
import org.keila.core.InputException;
import org.keila.core.chart.Chart;
import org.keila.core.input.Inputs;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.units.Frequency;

/**
 * Draws one chart. Of a sweep that is the overview's first, unless another is named; a chart of one
 * frequency is drawn for the middle one.
 */
final class PlotSink implements ResultSink {
  private final Path file;
  private final String id;
  private List<Frequency> frequencies = List.of();
  private Result middle = Result.EMPTY;

  /** An empty id asks for the first chart. */
  PlotSink(Path file, String id) {
    ChartFiles.check(file);
    this.file = file;
    this.id = id;
  }

  @Override
  public void begin(List<Frequency> all, Inputs inputs) {
    frequencies = all;
  }

  @Override
  public void accept(Result result) {
    if (result.frequency().compareTo(frequencies.get((frequencies.size() - 1) / 2)) <= 0) {
      middle = result;
    }
    if (frequencies.size() == 1) {
      // A wrong name is refused before anything is printed.
      choose(Result.EMPTY);
    }
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    ChartFiles.save(choose(overview), file);
  }

  private Chart choose(Result overview) {
    List<Chart> charts =
        Stream.concat(overview.charts().stream(), middle.charts().stream()).toList();
    if (charts.isEmpty()) {
      throw new InputException("This result has no chart.", "Leave out --plot.");
    }
    return charts.stream()
        .filter(chart -> id.isEmpty() || chart.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                        "There is no chart '" + id + "'.",
                        "Choose from "
                            + charts.stream().map(Chart::id).collect(Collectors.joining(", "))
                            + ".")
                    .in("--chart"));
  }
}
