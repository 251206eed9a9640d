package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.core.input.Input;
import org.keila.synthesis.Tapers;

/** {@code taylor:LEVEL[,NBAR]}: see {@link Tapers#taylor}. */
public final class Taylor extends RowTaper {
  @Override
  public String example() {
    return "taylor:30,4";
  }

  @Override
  public String summary() {
    return "Near sidelobes at --sidelobe, and falling ones beyond.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(NBAR);
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 1, 2, "the sidelobe level in dB, and may take nbar");
    return Tapers.taylor(count, level(parameters), nbar(parameters));
  }
}
