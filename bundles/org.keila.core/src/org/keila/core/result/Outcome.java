package org.keila.core.result;

import java.util.List;
import org.keila.core.input.Inputs;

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
}
