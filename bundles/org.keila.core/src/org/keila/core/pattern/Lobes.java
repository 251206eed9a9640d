package org.keila.core.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;

/** Walks along a cut, round the back if it is closed, to find its lobes and nulls. */
final class Lobes {
  /** Lobes this close in power are equal, and the one nearest boresight is the beam. */
  private static final double TIE = 1e-9;

  private final Sector sector;
  private final AngleAxis axis;
  private final double[] powers;

  /** The cut's angles must rise. */
  Lobes(Pattern cut, Sector sector) {
    this.sector = sector;
    axis = new AngleAxis(cut.directions().thetas());
    powers = cut.powers();
  }

  Beam beam() {
    int[] inside =
        IntStream.range(0, powers.length).filter(i -> sector.contains(angle(i))).toArray();
    double most = Arrays.stream(inside).mapToDouble(this::power).max().orElse(0);
    if (most == 0) {
      return new Beam(Double.NaN, Double.NaN, Double.NaN, List.of(), Double.NaN);
    }
    int peak =
        Arrays.stream(inside)
            .filter(i -> power(i) >= most * (1 - TIE))
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(angle(i))))
            .orElseThrow();
    Summit top = summit(peak);
    int left = foot(peak, -1, top.power());
    int right = foot(peak, 1, top.power());
    double side = Math.abs(angle(peak)) <= 90 ? 1 : -1;
    int[] seen =
        Arrays.stream(inside)
            .filter(i -> side * Math.cos(Math.toRadians(angle(i))) > -1e-9)
            .toArray();
    double sidelobe =
        Arrays.stream(seen)
            .filter(i -> Math.floorMod(i - left, powers.length) > right - left)
            .mapToDouble(i -> summit(i).power())
            .max()
            .orElse(Double.NaN);
    List<Beam.Null> nulls =
        Arrays.stream(seen)
            .filter(
                i ->
                    isInterior(i)
                        && power(i) < power(i - 1)
                        && power(i) <= power(i + 1)
                        && power(i) < top.power() / 2)
            .mapToObj(i -> new Beam.Null(angle(i), Decibels.ofPower(power(i) / top.power())))
            .toList();
    return new Beam(
        top.degrees(),
        halfPower(peak, 1, top.power()) - halfPower(peak, -1, top.power()),
        Decibels.ofPower(sidelobe / top.power()),
        nulls,
        Decibels.ofPower(top.power() / powerAt(top.degrees() + 180)));
  }

  private record Summit(double degrees, double power) {}

  /**
   * Refines a sampled maximum by the parabola through three magnitudes; leaves other samples as
   * they are.
   */
  private Summit summit(int i) {
    double y = Math.sqrt(power(i));
    double rise = (y - Math.sqrt(power(i - 1))) / (angle(i) - angle(i - 1));
    double fall = (Math.sqrt(power(i + 1)) - y) / (angle(i + 1) - angle(i));
    if (!isInterior(i) || rise < 0 || fall > 0 || rise == fall) {
      return new Summit(angle(i), power(i));
    }
    double curvature = (fall - rise) / (angle(i + 1) - angle(i - 1));
    double slope = rise + curvature * (angle(i) - angle(i - 1));
    double top = y - slope * slope / (4 * curvature);
    return new Summit(angle(i) - slope / (2 * curvature), top * top);
  }

  /** The main lobe ends at the first minimum under half power, so ripple on it is no sidelobe. */
  private int foot(int peak, int way, double top) {
    int i = peak;
    while (canStep(i, way, peak) && (power(i) >= top / 2 || power(i + way) <= power(i))) {
      i += way;
    }
    return i;
  }

  private double halfPower(int peak, int way, double top) {
    for (int i = peak; canStep(i, way, peak); i += way) {
      if (power(i + way) < top / 2) {
        double share =
            (Math.sqrt(power(i)) - Math.sqrt(top / 2))
                / (Math.sqrt(power(i)) - Math.sqrt(power(i + way)));
        return angle(i) + share * (angle(i + way) - angle(i));
      }
    }
    return Double.NaN;
  }

  private double powerAt(double degrees) {
    Stencil stencil = axis.nodesAround(degrees);
    return stencil == null
        ? Double.NaN
        : Math.max(
            0,
            IntStream.range(0, stencil.samples.length)
                .mapToDouble(i -> stencil.coefficients[i] * power(stencil.samples[i]))
                .sum());
  }

  private boolean canStep(int i, int way, int start) {
    return Math.abs(i - start) < powers.length && !axis.isHole(way > 0 ? i : i - 1);
  }

  private boolean isInterior(int i) {
    return !axis.isHole(i - 1) && !axis.isHole(i);
  }

  private double power(int i) {
    return powers[Math.floorMod(i, powers.length)];
  }

  private double angle(int i) {
    return axis.angle(Math.floorMod(i, powers.length)) + 360.0 * Math.floorDiv(i, powers.length);
  }
}
