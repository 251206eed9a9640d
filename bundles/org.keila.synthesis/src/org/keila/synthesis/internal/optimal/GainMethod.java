package org.keila.synthesis.internal.optimal;

import java.util.List;
import org.keila.core.array.Feed;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.synthesis.BeamDesign;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;

/** {@code gain}: see {@link BeamDesign#greatestGain}. */
public final class GainMethod implements SynthesisMethod {
  @Override
  public String summary() {
    return "The greatest realised gain in the beam's direction.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(DesignInputs.MAX_REFLECTED, DesignInputs.POLARISATION);
  }

  @Override
  public Synthesis synthesize(SynthesisProblem problem, Run run) {
    Feed feed = DesignInputs.design(problem, run).greatestGain();
    DesignInputs.checkPeak(problem, run, feed, "To hold it, use --method mask with --exact-peak.");
    return Synthesis.of(feed);
  }
}
