package org.keila.core.internal.checks;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.keila.core.Warnings;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;

/** Finds phases and angles in radians that were read as degrees. */
public final class RadianCheck {
  /** Fewer samples than this may lie within a few degrees by chance. */
  private static final int FEWEST = 12;

  private RadianCheck() {}

  public static void report(PatternSet patterns, Warnings warnings) {
    Directions directions = patterns.directions();
    if (directions.size() < FEWEST) {
      return;
    }
    if (areRadians(directions.thetas(), directions.phis())) {
      warnings.add(
          "The angles end at a multiple of π/2 \"degrees\", so they seem to be radians. Title them as in theta_rad, in the file or with --table-columns.");
    }
    if (patterns.conditions().hasPhase() && hasRadianPhases(patterns)) {
      warnings.add(
          "All phases lie within 2π \"degrees\", so they seem to be radians. Title them as in phase_rad, in the file or with --table-columns, or give --units phase=rad if they have no title.");
    }
  }

  /** A narrow beam may be sampled to ±3°, but not to ±3.1416°. */
  private static boolean areRadians(double[] theta, double[] phi) {
    double reach =
        DoubleStream.concat(Arrays.stream(theta), Arrays.stream(phi))
            .map(Math::abs)
            .max()
            .orElseThrow();
    double polar = Arrays.stream(theta).map(Math::abs).max().orElseThrow();
    return reach < 2 * Math.PI + 0.01
        && polar > 1
        && Math.abs(Math.IEEEremainder(polar, Math.PI / 2)) < 0.006;
  }

  /** A lone element's phase may be nearly flat, so its range must fill a turn. */
  private static boolean hasRadianPhases(PatternSet patterns) {
    DoubleBuffer values = patterns.fields().buffer();
    double least = 0;
    double most = 0;
    while (values.hasRemaining() && most - least <= 2 * Math.PI + 0.01) {
      double re = values.get();
      double im = values.get();
      double degrees = re == 0 && im == 0 ? 0 : Math.toDegrees(Math.atan2(im, re));
      least = Math.min(least, degrees);
      most = Math.max(most, degrees);
    }
    return most - least <= 2 * Math.PI + 0.01 && most - least > (patterns.elements() > 1 ? 3 : 6);
  }
}
