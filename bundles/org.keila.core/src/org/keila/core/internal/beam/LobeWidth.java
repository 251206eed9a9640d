package org.keila.core.internal.beam;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Frequency;

/** The width λ/L of a sidelobe near broadside, which sets how finely a pattern must be sampled. */
public record LobeWidth(double degrees) {
  private static final double FINEST_DEGREES = 0.001;

  /**
   * Returns the width for an array's whole size, or nothing unless its size in wavelengths is
   * known.
   */
  public static Optional<LobeWidth> of(Conditions conditions, Frequency frequency) {
    return conditions
        .positions()
        .filter(known -> frequency.hertz() > 0)
        .map(known -> of(known, frequency));
  }

  public static LobeWidth of(Positions positions, Frequency frequency) {
    Position centre = positions.centre();
    double radius =
        positions.points().stream().mapToDouble(p -> p.minus(centre).length()).max().orElse(0);
    return new LobeWidth(Math.toDegrees(1 / (0.5 + 2 * radius / frequency.wavelengthMetres())));
  }

  /** Returns the step at which a peak stands at most 0.02 dB above the nearest sample of a cut. */
  public double fineStep() {
    return Math.max(FINEST_DEGREES, Math.min(0.25, degrees / 24));
  }

  /** Returns rising angles with equal steps, no longer than a given one, put between each two. */
  public static double[] refined(double[] angles, double step) {
    DoubleStream.Builder all = DoubleStream.builder().add(angles[0]);
    for (int i = 1; i < angles.length; i++) {
      int parts = (int) Math.max(1, Math.ceil((angles[i] - angles[i - 1]) / step - 1e-6));
      Arrays.stream(Directions.evenly(angles[i - 1], angles[i], parts + 1)).skip(1).forEach(all);
    }
    return all.build().toArray();
  }
}
