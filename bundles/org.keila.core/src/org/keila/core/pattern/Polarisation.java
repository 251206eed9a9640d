package org.keila.core.pattern;

import java.nio.DoubleBuffer;
import org.keila.core.internal.beam.CoPolar;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * A polarisation by Ludwig's third definition: a unit vector at boresight, carried over the sphere
 * as x = θ̂·cos φ − φ̂·sin φ and y = θ̂·sin φ + φ̂·cos φ.
 */
public record Polarisation(Complex x, Complex y) {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  public static final Polarisation X = new Polarisation(Complex.ONE, Complex.ZERO);
  public static final Polarisation Y = new Polarisation(Complex.ZERO, Complex.ONE);

  /** Circular in the IEEE sense: (x − jy)/√2 under exp(+jωt). */
  public static final Polarisation RIGHT_HAND =
      new Polarisation(Complex.real(ROOT_HALF), new Complex(0, -ROOT_HALF));

  public static final Polarisation LEFT_HAND =
      new Polarisation(Complex.real(ROOT_HALF), new Complex(0, ROOT_HALF));

  /**
   * Returns the polarisation that holds most of a set's power in the front half-space: the leading
   * eigenvector of its coherence matrix, with its larger part real. A cut gives {@link #X}.
   */
  public static Polarisation mainOf(PatternSet patterns) {
    Directions directions = patterns.directions();
    if (!directions.isSphere()) {
      return X;
    }
    double[] measure = directions.measure();
    double[] sums = coherence(patterns.fields());
    double xx = 0;
    double yy = 0;
    Complex xy = Complex.ZERO;
    for (int i = 0; i < measure.length; i++) {
      double weight = Math.abs(directions.angle(i)) > 90 ? 0 : measure[i];
      double cos = Math.cos(Math.toRadians(directions.phi(i)));
      double sin = Math.sin(Math.toRadians(directions.phi(i)));
      double theta = weight * sums[4 * i];
      double phi = weight * sums[4 * i + 1];
      Complex cross = new Complex(sums[4 * i + 2], sums[4 * i + 3]).times(weight);
      xx += cos * cos * theta + sin * sin * phi - 2 * sin * cos * cross.re();
      yy += sin * sin * theta + cos * cos * phi + 2 * sin * cos * cross.re();
      xy =
          xy.plus(
              new Complex(
                  sin * cos * (theta - phi) + (cos * cos - sin * sin) * cross.re(), cross.im()));
    }
    return new CoPolar.Coherence(xx, yy, xy).strongest();
  }

  /**
   * For each direction, the sums over the elements of |Eθ|², |Eφ|² and the two parts of
   * Eθ·conj(Eφ).
   */
  private static double[] coherence(ComplexMatrix fields) {
    double[] sums = new double[2 * fields.columns()];
    double[] e = new double[sums.length];
    DoubleBuffer rows = fields.buffer();
    while (rows.hasRemaining()) {
      rows.get(e);
      for (int i = 0; i < e.length; i += 4) {
        sums[i] += e[i] * e[i] + e[i + 1] * e[i + 1];
        sums[i + 1] += e[i + 2] * e[i + 2] + e[i + 3] * e[i + 3];
        sums[i + 2] += e[i] * e[i + 2] + e[i + 1] * e[i + 3];
        sums[i + 3] += e[i + 1] * e[i + 2] - e[i] * e[i + 3];
      }
    }
    return sums;
  }

  /** Returns the cross polarisation. */
  public Polarisation orthogonal() {
    return new Polarisation(y.conjugate().negate(), x.conjugate());
  }

  /** Returns the unit field of this polarisation at an azimuth. */
  public FieldVector at(double phiDegrees) {
    double cos = Math.cos(Math.toRadians(phiDegrees));
    double sin = Math.sin(Math.toRadians(phiDegrees));
    return new FieldVector(x.times(cos).plus(y.times(sin)), y.times(cos).minus(x.times(sin)));
  }

  /** Returns the part of a field, at an azimuth, that has this polarisation. */
  public Complex of(FieldVector field, double phiDegrees) {
    FieldVector unit = at(phiDegrees);
    return field
        .theta()
        .times(unit.theta().conjugate())
        .plus(field.phi().times(unit.phi().conjugate()));
  }
}
