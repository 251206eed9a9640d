package org.keila.core.internal.beam;

import java.util.function.ToDoubleFunction;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;

/** A local maximum of a pattern's power. */
public record Summit(Position direction, double power) {
  /** A gain under this fraction is rounding, and would lead along a ridge that is level. */
  private static final double RISE = 1e-12;

  /** The search ends when its step is this fraction of the first. */
  private static final double ACCURACY = 1e-4;

  private static final int MOST_STEPS = 80;

  /**
   * Climbs along a cut.
   *
   * @param power is negative where the search may not go
   */
  public static Summit along(
      Cut cut, ToDoubleFunction<Position> power, Position start, double stepDegrees) {
    double angle = cut.angleOf(start);
    double height = power.applyAsDouble(cut.at(angle));
    double step = stepDegrees / 2;
    for (int count = 0;
        count < 10 * MOST_STEPS && Math.abs(step) > ACCURACY * stepDegrees;
        count++) {
      double ahead = power.applyAsDouble(cut.at(angle + step));
      double behind = ahead > height * (1 + RISE) ? 0 : power.applyAsDouble(cut.at(angle - step));
      if (Math.max(ahead, behind) > height * (1 + RISE)) {
        step = ahead > behind ? step : -step;
        angle += step;
        height = Math.max(ahead, behind);
      } else {
        step /= 2;
      }
    }
    return new Summit(cut.at(angle), height);
  }

  /**
   * Climbs over the sphere, by Newton's method where the eight points around allow it.
   *
   * @param power is negative where the search may not go
   * @param pole that of the circle at which the search is likeliest to be stopped, and can slide
   *     along
   */
  public static Summit over(
      ToDoubleFunction<Position> power, Position start, double stepDegrees, Position pole) {
    double first = Math.toRadians(stepDegrees) / 2;
    Summit best = new Summit(start, power.applyAsDouble(start));
    double step = first;
    for (int count = 0; count < MOST_STEPS && step > ACCURACY * first; count++) {
      Surroundings around = new Surroundings(power, Frame.facing(best.direction, pole), step);
      Summit next = around.highest();
      double moved = next.direction.minus(best.direction).length();
      if (next.power > best.power * (1 + RISE)) {
        best = next;
        step = moved < 0.9 * step ? Math.max(moved, step / 8) : Math.min(2 * first, 1.5 * step);
      } else {
        step /= 4;
      }
    }
    return best;
  }
}
