package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.synthesis.Tapers;

/** {@code chebyshev:LEVEL}: see {@link Tapers#chebyshev}. */
public final class Chebyshev extends RowTaper {
  @Override
  public String example() {
    return "chebyshev:30";
  }

  @Override
  public String summary() {
    return "Dolph-Chebyshev: equal sidelobes at --sidelobe, with the narrowest beam.";
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 1, 1, "the sidelobe level in dB");
    return Tapers.chebyshev(count, level(parameters));
  }
}
