package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.synthesis.Tapers;

/** {@code binomial}: see {@link Tapers#binomial}. */
public final class Binomial extends RowTaper {
  @Override
  public String example() {
    return "binomial";
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 0, 0, "no parameters");
    return Tapers.binomial(count);
  }
}
