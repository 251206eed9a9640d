package org.keila.synthesis.internal.classical;

import java.util.List;
import java.util.OptionalDouble;
import org.keila.core.engine.Run;
import org.keila.synthesis.Tapers;

/** {@code binomial}: see {@link Tapers#binomial}. */
public final class Binomial extends RowTaper {
  @Override
  public String example() {
    return "binomial";
  }

  @Override
  public String summary() {
    return "No sidelobes up to half-wave spacing, with a wide beam.";
  }

  @Override
  OptionalDouble levelDb(Run run) {
    return OptionalDouble.empty();
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 0, 0, "no parameters");
    return Tapers.binomial(count);
  }
}
