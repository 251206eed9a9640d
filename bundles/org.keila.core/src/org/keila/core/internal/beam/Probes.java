package org.keila.core.internal.beam;

import java.util.stream.IntStream;
import org.keila.core.pattern.Directions;

/** Evenly spread directions at which to read smooth patterns, of the same kind as some data's. */
public final class Probes {
  private Probes() {}

  /**
   * Returns the whole sphere or, for data on one cut, the whole of that circle at a third of the
   * step.
   */
  public static Directions allRound(Directions data, double stepDegrees) {
    int count = (int) Math.round(3 * 360 / stepDegrees);
    return data.onlyCut()
        .map(
            cut ->
                data.towards(
                    IntStream.range(0, count)
                        .mapToObj(i -> cut.at(360.0 * i / count - 180))
                        .toList()))
        .orElseGet(() -> Directions.wholeSphere(stepDegrees));
  }

  /** Returns those of {@link #allRound} that the data covers, or the data's own if they are few. */
  public static Directions within(Directions data, double stepDegrees) {
    return allRound(data, stepDegrees).within(data).filter(some -> some.size() > 20).orElse(data);
  }
}
