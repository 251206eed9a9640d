package org.keila.simulation.internal.patch;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;
import org.keila.simulation.internal.Gauss;

/**
 * The slab's kernels against distance, tabulated from Sommerfeld's integral. The path is lifted
 * over the branch point and the surface wave's pole, and the tail is faded out over many periods of
 * J₀.
 */
final class GreenTable {
  private static final Gauss RULE = new Gauss(6);
  private static final int WIDTH = 8;

  /** Near the source, each distance is this share longer than the last. */
  private static final double GROWTH = 0.12;

  /** The tail is faded out over so many radians of J₀. */
  private static final double FADE = 80;

  private final double least;
  private final double step;
  private final double[] near;
  private final double[] far;

  /**
   * Tabulates from one distance to another. The regular part is what is left without the
   * quasi-static one.
   */
  GreenTable(Slab slab, double from, double to, boolean regularPart) {
    least = from * Math.exp(-GROWTH);
    step = 0.25 / (regularPart ? slab.slowest() : slab.surfaceWave());
    int nearCount =
        (int) (Math.log(Math.max(from, Math.min(to, step / GROWTH)) / least) / GROWTH) + 4;
    near = tabulated(slab, regularPart, 0, nearCount, i -> least * Math.exp(GROWTH * i));
    far =
        tabulated(
            slab,
            regularPart,
            (int) (1 / GROWTH) - 1,
            to < step / GROWTH ? 0 : (int) (to / step) + 4,
            i -> step * i);
  }

  private static double[] tabulated(
      Slab slab, boolean regularPart, int first, int count, IntToDoubleFunction distance) {
    double[] table = new double[WIDTH * count];
    IntStream.range(Math.min(first, count), count)
        .parallel()
        .forEach(
            i -> {
              double rho = distance.applyAsDouble(i);
              double end =
                  alongPath(
                      slab,
                      rho,
                      (transverse, weight) ->
                          add(
                              slab.spectrum(transverse),
                              weight.times(Bessel.zero(transverse.times(rho))),
                              table,
                              WIDTH * i));
              for (double from = regularPart ? 0 : end, to; from < end + FADE / rho; from = to) {
                boolean lifted = from < end;
                to =
                    Math.min(
                        lifted ? end : end + FADE / rho,
                        from
                            + Math.min(
                                4 / rho,
                                lifted ? 0.5 / slab.height() : 0.8 * (from - slab.slowest())));
                RULE.over(
                    from,
                    to,
                    (x, weight) -> {
                      Complex[] values =
                          lifted
                              ? new Complex[] {
                                Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO
                              }
                              : slab.spectrum(Complex.real(x));
                      if (regularPart) {
                        values[Slab.CURRENTS] =
                            values[Slab.CURRENTS].minus(slab.quasiStatic(Slab.CURRENTS, x));
                        values[Slab.CHARGES] =
                            values[Slab.CHARGES].minus(slab.quasiStatic(Slab.CHARGES, x));
                        values[Slab.TO_PROBE] =
                            values[Slab.TO_PROBE].plus(slab.quasiStatic(Slab.CHARGES, x));
                      }
                      add(
                          values,
                          Bessel.zero(Complex.real(x * rho))
                              .times(
                                  weight
                                      * x
                                      / (2 * Math.PI)
                                      * (lifted ? 1 : fade((x - end) * rho / FADE))),
                          table,
                          WIDTH * i);
                    });
              }
            });
    return table;
  }

  /**
   * Gives the nodes of the lifted path, with weights for ∫ … k dk/2π, and returns where it meets
   * the real axis again.
   */
  static double alongPath(Slab slab, double distance, BiConsumer<Complex, Complex> node) {
    double end = slab.slowest() + 0.6 * slab.k();
    double lift = Math.min(0.3 * slab.k(), 1.2 / distance);
    List<Complex> corners =
        List.of(
            Complex.ZERO,
            new Complex(lift, lift),
            new Complex(end - lift, lift),
            Complex.real(end));
    for (int side = 0; side < 3; side++) {
      Complex from = corners.get(side);
      Complex span = corners.get(side + 1).minus(from);
      int pieces = (int) Math.ceil(span.abs() / (1.5 * lift));
      for (int piece = 0; piece < pieces; piece++) {
        RULE.over(
            (double) piece / pieces,
            (piece + 1.0) / pieces,
            (x, weight) -> {
              Complex transverse = from.plus(span.times(x));
              node.accept(transverse, transverse.times(span).times(weight / (2 * Math.PI)));
            });
      }
    }
    return end;
  }

  /**
   * Falls from 1 to 0, with eight derivatives that vanish at both ends: a binomial distribution's
   * lower half.
   */
  static double fade(double share) {
    if (share >= 1) {
      return 0;
    }
    double term = Math.pow(1 - share, 17);
    double sum = term;
    for (int n = 1; n <= 8; n++) {
      term *= share / (1 - share) * (18 - n) / n;
      sum += term;
    }
    return sum;
  }

  private static void add(Complex[] values, Complex weight, double[] table, int at) {
    for (int kernel = 0; kernel < values.length; kernel++) {
      Complex term = values[kernel].times(weight);
      table[at + 2 * kernel] += term.re();
      table[at + 2 * kernel + 1] += term.im();
    }
  }

  /** Interpolates the parts of two kernels, from a given one on, by a cubic. */
  void at(double distance, int kernel, double[] parts) {
    boolean close = distance < step / GROWTH || far.length == 0;
    double[] table = close ? near : far;
    double place = close ? Math.max(1, Math.log(distance / least) / GROWTH) : distance / step;
    double t = place - (int) place;
    double a = -t * (t - 1) * (t - 2) / 6;
    double b = (t + 1) * (t - 1) * (t - 2) / 2;
    double c = -(t + 1) * t * (t - 2) / 2;
    double d = (t + 1) * t * (t - 1) / 6;
    int at = WIDTH * ((int) place - 1) + 2 * kernel;
    for (int i = 0; i < 4; i++) {
      parts[i] =
          a * table[at + i]
              + b * table[at + i + WIDTH]
              + c * table[at + i + 2 * WIDTH]
              + d * table[at + i + 3 * WIDTH];
    }
  }
}
