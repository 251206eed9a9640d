package org.keila.synthesis.internal.classical;

import java.util.List;
import java.util.OptionalInt;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.ChosenArray;

/** {@code feed}: measures and steers any feed that can be named, listed or read from a file. */
public final class NamedFeed implements SynthesisMethod {
  @Override
  public String summary() {
    return "Whatever --feed names, steered: a product of two tapers, a list or a file.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(ArrayInputs.FEED);
  }

  @Override
  public OptionalInt elements(Run run) {
    return ChosenArray.listedLength(run);
  }

  @Override
  public Synthesis synthesize(SynthesisProblem problem, Run run) {
    return Synthesis.of(ChosenArray.applied(run, problem));
  }
}
