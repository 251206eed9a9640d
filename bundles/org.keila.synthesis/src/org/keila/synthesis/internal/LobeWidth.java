package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Frequency;

/** The width λ/L of a sidelobe near broadside, which sets how finely a pattern must be sampled. */
record LobeWidth(double degrees) {
  /** A peak then stands at most 0.02 dB above the nearest sample. */
  private static final int SAMPLES = 24;

  private static final double COARSEST_DEGREES = 0.25;
  private static final double FINEST_DEGREES = 0.001;

  static LobeWidth of(Positions positions, Frequency frequency) {
    Position centre = positions.centre();
    double radius =
        positions.points().stream().mapToDouble(p -> p.minus(centre).length()).max().orElse(0);
    return new LobeWidth(Math.toDegrees(1 / (0.5 + 2 * radius / frequency.wavelengthMetres())));
  }

  /** Returns the rising angles of a cut, with equal steps put between each two. */
  Directions refined(Directions cut) {
    double step = Math.max(FINEST_DEGREES, Math.min(COARSEST_DEGREES, degrees / SAMPLES));
    DoubleStream.Builder angles = DoubleStream.builder().add(cut.theta(0));
    for (int i = 1; i < cut.size(); i++) {
      int parts = (int) Math.ceil((cut.theta(i) - cut.theta(i - 1)) / step - 1e-6);
      Arrays.stream(Directions.evenly(cut.theta(i - 1), cut.theta(i), parts + 1))
          .skip(1)
          .forEach(angles);
    }
    return Bearing.inPlane(cut, cut.phi(0), angles.build().toArray());
  }
}
