package org.keila.synthesis.internal.classical;

import org.keila.core.array.Feed;
import org.keila.core.engine.Run;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;

/** {@code uniform}: equal amplitudes, on any layout. */
public final class Uniform implements SynthesisMethod {
  @Override
  public String summary() {
    return "Equal amplitudes.";
  }

  @Override
  public Synthesis synthesize(SynthesisProblem problem, Run run) {
    return Synthesis.of(problem.applied(Feed.uniform(problem.array().elements())));
  }
}
