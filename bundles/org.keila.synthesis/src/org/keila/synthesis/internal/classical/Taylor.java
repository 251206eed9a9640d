package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.synthesis.Tapers;

/** {@code taylor:LEVEL[,NBAR]}: see {@link Tapers#taylor}. */
public final class Taylor extends RowTaper {
  @Override
  public String example() {
    return "taylor:30,4";
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 1, 2, "the sidelobe level in dB, and may take nbar");
    return Tapers.taylor(count, decibels(parameters.get(0)), nbar(parameters));
  }
}
