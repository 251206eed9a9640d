package org.keila.numerics;

/**
 * Finds a cosine and a sine together, from a table and a short series. That is several times as
 * fast as {@link Math}, within 2ε of it, and the same on every platform.
 */
final class UnitCircle {
  private static final int STEPS = 512;
  private static final double STEP = 2 * Math.PI / STEPS;

  /** The leading bits of the step, so few that its multiples are exact. */
  private static final double STEP_HIGH = (float) STEP;

  /** The rest of the step, with what {@link Math#PI} lacks of π. */
  private static final double STEP_LOW = (STEP - STEP_HIGH) + 2 * StrictMath.sin(Math.PI) / STEPS;

  private static final double LARGEST_RADIANS = 1e6;

  /** A turn and a quarter of the sine, so that the cosine is a quarter further on. */
  private static final double[] SINES = sines();

  private UnitCircle() {}

  /** Returns {@code magnitude·exp(j·radians)}. */
  static Complex at(double magnitude, double radians) {
    double cos;
    double sin;
    if (Math.abs(radians) < LARGEST_RADIANS) {
      double steps = Math.rint(radians * (1 / STEP));
      double rest = (radians - steps * STEP_HIGH) - steps * STEP_LOW;
      double square = rest * rest;
      double along = rest - rest * square * (1.0 / 6 - square * (1.0 / 120));
      double inwards = square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720)));
      int index = (int) steps & (STEPS - 1);
      double x = SINES[index + STEPS / 4];
      double y = SINES[index];
      cos = x - (x * inwards + y * along);
      sin = y - (y * inwards - x * along);
    } else {
      cos = StrictMath.cos(radians);
      sin = StrictMath.sin(radians);
    }
    return new Complex(magnitude * cos, magnitude * sin);
  }

  /** Mirrors one quarter, so that the symmetries of the circle hold exactly. */
  private static double[] sines() {
    double[] sines = new double[5 * STEPS / 4 + 1];
    for (int i = 1; i <= STEPS / 4; i++) {
      double angle = i * STEP_HIGH;
      double rest = i * STEP_LOW;
      double sine =
          StrictMath.sin(angle) + rest * (StrictMath.cos(angle) - rest / 2 * StrictMath.sin(angle));
      sines[i] = sine;
      sines[STEPS / 2 - i] = sine;
      sines[STEPS / 2 + i] = -sine;
      sines[STEPS - i] = -sine;
      sines[STEPS + i] = sine;
    }
    return sines;
  }
}
