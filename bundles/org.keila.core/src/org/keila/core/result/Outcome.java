package org.keila.core.result;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.chart.Gallery;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;

/**
 * All that a run gave.
 *
 * @param results one a frequency, rising
 * @param overview what holds across the frequencies; empty if there was only one
 */
public record Outcome(List<Result> results, Result overview, List<String> warnings) {
  public Outcome {
    results = List.copyOf(results);
    warnings = List.copyOf(warnings);
  }

  /** Returns one result, with no warnings. */
  public static Outcome of(Result result) {
    return new Outcome(List.of(result), Result.EMPTY, List.of());
  }

  /** Returns the result at the lowest, or only, frequency. */
  public Result first() {
    return results.get(0);
  }

  /** Hands everything to a sink, as a run would. */
  public void sendTo(ResultSink sink, Inputs inputs) {
    sink.begin(results.stream().map(Result::frequency).toList(), inputs);
    results.forEach(sink::accept);
    sink.finish(overview, warnings);
  }

  /** Keeps all that a run hands it. */
  public static final class Collector implements ResultSink {
    private final List<Result> results = new ArrayList<>();
    private int middle;
    private Outcome outcome = new Outcome(List.of(), Result.EMPTY, List.of());

    @Override
    public void begin(List<Frequency> frequencies, Inputs inputs) {
      middle = frequencies.size() / 2;
    }

    /** Charts that hold on to the patterns are kept for the middle frequency alone. */
    @Override
    public void accept(Result result) {
      results.add(
          results.size() == middle
              ? result
              : new Result(
                  result.frequency(),
                  result.entries(),
                  result.charts().stream()
                      .filter(
                          chart -> !(chart instanceof Gallery gallery && gallery.heldBytes() > 0))
                      .toList()));
    }

    @Override
    public void finish(Result overview, List<String> warnings) {
      outcome = new Outcome(results, overview, warnings);
    }

    /** Returns the outcome, which is empty until the run has finished. */
    public Outcome outcome() {
      return outcome;
    }
  }
}
