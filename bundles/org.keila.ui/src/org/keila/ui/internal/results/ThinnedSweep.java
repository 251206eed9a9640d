package org.keila.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.keila.core.Memory;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.input.Inputs;
import org.keila.core.result.Entry;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;

/**
 * Keeps the results of a sweep within a budget of memory: all of them if they fit, and else evenly
 * spaced ones, with the one that the user wants to see.
 */
public final class ThinnedSweep implements ResultSink {

  private final Frequency wanted;
  private final long budgetBytes;
  private final List<Result> kept = new ArrayList<>();
  private final List<String> earlier = new CopyOnWriteArrayList<>();
  private List<Frequency> frequencies = List.of();
  private Outcome outcome = new Outcome(List.of(), Result.EMPTY, List.of());
  private Result chosen = Result.EMPTY;
  private int chosenIndex;
  private int index;
  private long stride = 1;

  /** Starts empty. If the sweep lacks the wanted frequency, its middle one is chosen. */
  public ThinnedSweep(Frequency wanted, long budgetBytes) {
    this.wanted = wanted;
    this.budgetBytes = budgetBytes;
  }

  @Override
  public void begin(List<Frequency> all, Inputs inputs) {
    frequencies = all;
    chosenIndex = all.contains(wanted) ? all.indexOf(wanted) : (all.size() - 1) / 2;
  }

  @Override
  public void accept(Result result) {
    if (index == 0) {
      stride = 1 + bytes(result) * frequencies.size() / budgetBytes;
    }
    if (index == chosenIndex) {
      chosen = result;
    }
    if (index == chosenIndex || index % stride == 0) {
      kept.add(result);
    }
    index++;
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    outcome =
        new Outcome(
            kept, overview, Stream.concat(earlier.stream(), warnings.stream()).distinct().toList());
  }

  /** Takes a warning that arose before the run, as the data was read. */
  public void warn(String text) {
    earlier.add(text);
  }

  public List<Frequency> frequencies() {
    return frequencies;
  }

  public Outcome outcome() {
    return outcome;
  }

  public Result chosen() {
    return chosen;
  }

  /** Estimates the size, with each sample and cell counted as a complex number. */
  private static long bytes(Result result) {
    return Memory.COMPLEX_BYTES
        * (result.entries().stream().map(Entry::value).mapToLong(ThinnedSweep::cells).sum()
            + result.charts().stream().mapToLong(ThinnedSweep::samples).sum());
  }

  private static long cells(Value value) {
    if (value instanceof Value.OfPatterns of) {
      return (long) of.patterns().elements() * of.patterns().directions().columns();
    }
    if (value instanceof Value.Tabular tabular) {
      Table table = tabular.table();
      return (long) table.rows() * table.columns().size();
    }
    return 1;
  }

  /** The three charts of a beam hold the same patterns. */
  private static long samples(Chart chart) {
    if (chart instanceof Gallery gallery) {
      return gallery.heldBytes() / Memory.COMPLEX_BYTES / 3;
    }
    if (chart instanceof HeatMap map) {
      return (long) map.cells().rows() * map.cells().columns();
    }
    return chart.traces().stream().mapToLong(Series::size).sum();
  }
}
