package org.keila.core.result;

import java.util.List;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;

/** Takes results one frequency at a time, so that they need not all be held. */
public interface ResultSink {
  /**
   * Hears what is coming.
   *
   * @param frequencies rising; one result follows for each
   */
  default void begin(List<Frequency> frequencies, Inputs inputs) {}

  void accept(Result result);

  /**
   * Hears that all went well. After a failure it is not called.
   *
   * @param overview what holds across the frequencies; empty if there was only one
   */
  default void finish(Result overview, List<String> warnings) {}
}
