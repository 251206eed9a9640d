package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.core.input.Input;
import org.keila.synthesis.Tapers;

/**
 * {@code bayliss:LEVEL[,NBAR]}: see {@link Tapers#bayliss}. On a grid the difference lies along the
 * first axis, with the Taylor sum taper of the same level across it.
 */
public final class Bayliss extends RowTaper {
  @Override
  public String example() {
    return "bayliss:30,5";
  }

  @Override
  public String summary() {
    return "A difference pattern, with near sidelobes at --sidelobe.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(NBAR);
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 1, 2, "the sidelobe level in dB, and may take nbar");
    return Tapers.bayliss(count, level(parameters), nbar(parameters));
  }

  @Override
  double[] across(List<String> parameters, int count) {
    return Tapers.taylor(count, level(parameters), nbar(parameters));
  }
}
