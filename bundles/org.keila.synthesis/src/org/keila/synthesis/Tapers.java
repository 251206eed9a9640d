package org.keila.synthesis;

import static org.hipparchus.util.FastMath.acosh;

import cern.jet.math.Bessel;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.keila.core.InputException;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;

/**
 * The classical amplitude tapers of an evenly spaced row. Each returns one amplitude an element,
 * scaled so that the largest magnitude is 1. A sidelobe level is in dB against the beam, and its
 * sign is ignored. A parameter out of range raises {@link InputException}.
 */
public final class Tapers {
  /** Sidelobes further down than this drown in the rounding of double precision. */
  private static final double DEEPEST_DB = 200;

  /** The sidelobe level of a long uniform row, which a Taylor or Kaiser taper can only lower. */
  private static final double UNIFORM_DB = 13.26;

  private static final double LARGEST_BETA = 40;
  private static final int LARGEST_NBAR = 100;

  /** Bayliss's fits of A and of the first four zeros: polynomials in the (negative) level in dB. */
  private static final double[][] BAYLISS = {
    {0.30387530, -0.05042922, -0.00027989, -0.00000343, -0.00000002},
    {0.98583020, -0.03338850, 0.00014064, 0.00000190, 0.00000001},
    {2.00337487, -0.01141548, 0.00041590, 0.00000373, 0.00000001},
    {3.00636321, -0.00683394, 0.00029281, 0.00000161},
    {4.00518423, -0.00501795, 0.00021735, 0.00000088}
  };

  private Tapers() {}

  /** Returns the binomial coefficients, which give no sidelobes up to half-wave spacing. */
  public static double[] binomial(int count) {
    double[] amplitudes = new double[count];
    double value = 1;
    for (int n = (count - 1) / 2; n >= 0; n--) {
      amplitudes[n] = value;
      amplitudes[count - 1 - n] = value;
      value *= (double) n / (count - n);
    }
    return amplitudes;
  }

  /**
   * Returns the Dolph-Chebyshev taper, whose array factor T_{N−1}(x₀·cos ψ/2) has equal sidelobes.
   * It is the inverse Fourier transform of N samples of that factor, which stays accurate for long
   * rows where sums of polynomial coefficients do not.
   */
  public static double[] chebyshev(int count, double sidelobeDb) {
    double level = level(sidelobeDb, 0.1, DEEPEST_DB, "Chebyshev");
    int order = count - 1;
    double x0 = Math.cosh(acosh(Decibels.toAmplitude(level)) / Math.max(1, order));
    double[] factor = new double[count];
    Arrays.setAll(factor, k -> chebyshevPolynomial(order, x0 * Math.cos(Math.PI * k / count)));
    return sampled(count, x -> sum(count, k -> factor[k] * Math.cos(2 * Math.PI * k * x)));
  }

  /**
   * Returns Taylor's line source, sampled at the centres of N equal cells.
   *
   * @param nbar n̄: the first n̄ − 1 sidelobes lie near the level, and the others fall away
   */
  public static double[] taylor(int count, double sidelobeDb, int nbar) {
    double a = taylorA(sidelobeDb);
    requireNbar(nbar, 2, "Taylor");
    double dilation = nbar / Math.hypot(a, nbar - 0.5);
    double[] harmonics = new double[nbar];
    harmonics[0] = 1;
    for (int m = 1; m < nbar; m++) {
      harmonics[m] = m % 2 == 0 ? -1 : 1;
      for (int n = 1; n < nbar; n++) {
        harmonics[m] *=
            zeroFactor(m, dilation * Math.hypot(a, n - 0.5)) / (n == m ? 1 : zeroFactor(m, n));
      }
    }
    return sampled(count, x -> sum(nbar, m -> harmonics[m] * Math.cos(2 * Math.PI * m * x)));
  }

  /** Returns the least n̄ that suits a level, 2A² + ½ rounded up, and at least 4. */
  public static int usualNbar(double sidelobeDb) {
    double a = taylorA(sidelobeDb);
    return (int) Math.min(LARGEST_NBAR, Math.max(4, Math.ceil(2 * a * a + 0.5)));
  }

  /**
   * Returns Bayliss's difference taper for levels from 15 to 45 dB, sampled as {@link #taylor} is.
   * The first half of the row is negative.
   */
  public static double[] bayliss(int count, double sidelobeDb, int nbar) {
    double level = level(sidelobeDb, 15, 45, "Bayliss");
    requireNbar(nbar, 4, "Bayliss");
    if (count < 2) {
      throw new InputException(
          "A difference pattern needs at least two elements.", "Use a longer row.");
    }
    IntToDoubleFunction fit =
        row -> sum(BAYLISS[row].length, p -> BAYLISS[row][p] * Math.pow(-level, p));
    IntToDoubleFunction zero =
        n -> n <= 4 ? fit.applyAsDouble(n) : Math.hypot(fit.applyAsDouble(0), n);
    double dilation = (nbar + 0.5) / zero.applyAsDouble(nbar);
    double[] harmonics = new double[nbar];
    for (int m = 0; m < nbar; m++) {
      double u = m + 0.5;
      harmonics[m] = (m % 2 == 0 ? 1 : -1) * u * u;
      for (int n = 0; n < nbar; n++) {
        harmonics[m] *=
            (n == 0 ? 1 : zeroFactor(u, dilation * zero.applyAsDouble(n)))
                / (n == m ? 1 : zeroFactor(u, n + 0.5));
      }
    }
    return sampled(
        count, x -> sum(nbar, m -> harmonics[m] * Math.sin(2 * Math.PI * (m + 0.5) * x)));
  }

  /** Returns Kaiser's taper I₀(β·√(1 − t²)), with t from −1 at one end to 1 at the other. */
  public static double[] kaiser(int count, double beta) {
    if (!(beta >= 0 && beta <= LARGEST_BETA)) {
      throw new InputException(
          "A Kaiser taper cannot have β = " + Numbers.exact(beta) + ".",
          "Choose from 0 to " + Numbers.exact(LARGEST_BETA) + ".");
    }
    double stretch = 2.0 * count / Math.max(1, count - 1);
    return sampled(
        count, x -> Bessel.i0(beta * Math.sqrt(Math.max(0, zeroFactor(stretch * x, 1)))));
  }

  /** Returns the β at which the Kaiser taper of so many elements reaches a sidelobe level. */
  public static double kaiserBeta(int count, double sidelobeDb) {
    double wanted = Decibels.toAmplitude(-level(sidelobeDb, UNIFORM_DB, DEEPEST_DB, "Kaiser"));
    double low = 0;
    double high = LARGEST_BETA;
    while (high - low > 1e-6) {
      double beta = (low + high) / 2;
      // The first null lies near ψ = 2·√(β² + π²)/N, and the highest sidelobe just beyond it.
      double reach = Math.min(Math.PI, 2 * (beta + 4 * Math.PI) / count);
      if (sidelobe(kaiser(count, beta), reach) > wanted) {
        low = beta;
      } else {
        high = beta;
      }
    }
    return high;
  }

  /** The highest sidelobe of a symmetric taper up to a phase ψ, as a share of the beam. */
  private static double sidelobe(double[] taper, double reach) {
    double middle = (taper.length - 1) / 2.0;
    double[] factor =
        Arrays.stream(Directions.evenly(0, reach, 500))
            .map(psi -> Math.abs(sum(taper.length, n -> taper[n] * Math.cos((n - middle) * psi))))
            .toArray();
    int foot = 1;
    while (foot < factor.length && factor[foot] <= factor[foot - 1]) {
      foot++;
    }
    return Arrays.stream(factor, foot, factor.length).max().orElse(0) / factor[0];
  }

  /** Samples a distribution over −½ ≤ x ≤ ½ at the centres of equal cells. */
  private static double[] sampled(int count, DoubleUnaryOperator distribution) {
    double[] values = new double[count];
    Arrays.setAll(values, n -> distribution.applyAsDouble((n - (count - 1) / 2.0) / count));
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(1);
    return Arrays.stream(values).map(value -> value / largest).toArray();
  }

  private static double taylorA(double sidelobeDb) {
    return acosh(Decibels.toAmplitude(level(sidelobeDb, UNIFORM_DB, DEEPEST_DB, "Taylor")))
        / Math.PI;
  }

  private static double zeroFactor(double u, double zero) {
    return 1 - (u / zero) * (u / zero);
  }

  private static double chebyshevPolynomial(int order, double x) {
    if (Math.abs(x) <= 1) {
      return Math.cos(order * Math.acos(x));
    }
    return (x < 0 && order % 2 == 1 ? -1 : 1) * Math.cosh(order * acosh(Math.abs(x)));
  }

  private static double sum(int count, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  private static double level(double sidelobeDb, double least, double most, String name) {
    double level = Math.abs(sidelobeDb);
    if (!(level >= least && level <= most)) {
      throw new InputException(
          "A " + name + " taper cannot have sidelobes " + Numbers.exact(level) + " dB down.",
          "Choose from " + Numbers.exact(least) + " to " + Numbers.exact(most) + " dB.");
    }
    return level;
  }

  private static void requireNbar(int nbar, int least, String name) {
    if (nbar < least || nbar > LARGEST_NBAR) {
      throw new InputException(
          "A " + name + " taper cannot have nbar = " + nbar + ".",
          "Choose from " + least + " to " + LARGEST_NBAR + ".");
    }
  }
}
