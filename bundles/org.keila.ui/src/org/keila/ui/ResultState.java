package org.keila.ui;

import java.util.List;
import java.util.stream.Stream;
import org.keila.core.chart.Chart;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;

/** What the workbench's views have to show. */
public sealed interface ResultState {
  /** Nothing has been asked for. */
  record Empty() implements ResultState {}

  /** A request has started. Views may keep an earlier result until it ends. */
  record Running(Request request) implements ResultState {}

  /**
   * A request gave no result, or was cancelled.
   *
   * @param message whole sentences for the user
   */
  record Failed(Request request, String message) implements ResultState {}

  /**
   * A request gave its results.
   *
   * @param arguments what the engine was given
   * @param frequencies all those of the run, rising
   * @param outcome its overview and warnings, and as many of its results as fit in memory
   * @param result the one at the frequency that the user has chosen
   */
  record Finished(
      Request request,
      Arguments arguments,
      List<Frequency> frequencies,
      Outcome outcome,
      Result result)
      implements ResultState {
    public Finished {
      frequencies = List.copyOf(frequencies);
    }

    /** Returns the charts at the chosen frequency, then those across the frequencies. */
    public List<Chart> charts() {
      return Stream.concat(result.charts().stream(), outcome.overview().charts().stream()).toList();
    }
  }
}
