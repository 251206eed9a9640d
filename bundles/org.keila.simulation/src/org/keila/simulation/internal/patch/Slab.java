package org.keila.simulation.internal.patch;

import org.keila.core.pattern.SphereBeam;
import org.keila.numerics.Complex;

/**
 * An infinite grounded substrate, as waves of a transverse wavenumber see it: for each of TM and
 * TE, a shorted line in parallel with free space.
 *
 * @param k the wavenumber in vacuum
 */
record Slab(double k, double height, double permittivity, double lossTangent) {
  /**
   * The places of the kernels among a spectrum's values: between currents, between charges, from a
   * charge to a probe, and between probes.
   */
  static final int CURRENTS = 0;

  static final int CHARGES = 1;
  static final int TO_PROBE = 2;
  static final int PROBES = 3;

  private static final double ETA = SphereBeam.FREE_SPACE_OHMS;

  Complex epsilon() {
    return new Complex(permittivity, -permittivity * lossTangent);
  }

  Slab lossless() {
    return new Slab(k, height, permittivity, 0);
  }

  /** No surface wave is slower than a plane wave in the substrate. */
  double slowest() {
    return k * Math.sqrt(permittivity);
  }

  /**
   * The impedances that a sheet of current on the substrate meets, and the square of the vertical
   * wavenumber in it.
   */
  record Impedances(Complex tm, Complex te, Complex inside) {}

  Impedances impedances(Complex transverse) {
    Complex squared = transverse.times(transverse);
    Complex above = decaying(Complex.real(k * k).minus(squared));
    Complex inside = epsilon().times(k * k).minus(squared);
    Complex below = decaying(inside);
    Complex echo = Complex.polar(Math.exp(2 * height * below.im()), -2 * height * below.re());
    Complex shorted = Complex.ONE.plus(echo).over(Complex.ONE.minus(echo));
    return new Impedances(
        above.reciprocal().plus(epsilon().times(shorted).over(below)).reciprocal().times(ETA / k),
        above.plus(below.times(shorted)).reciprocal().times(ETA * k),
        inside);
  }

  private static Complex decaying(Complex squared) {
    Complex root = squared.sqrt();
    return root.im() > 0 ? root.times(-1) : root;
  }

  /**
   * Returns the four kernels. A probe is an even vertical current from the ground plane to the
   * patch.
   */
  Complex[] spectrum(Complex transverse) {
    Impedances z = impedances(transverse);
    Complex squared = transverse.times(transverse);
    Complex probe = z.tm().over(z.inside());
    return new Complex[] {
      z.te(),
      z.tm().minus(z.te()).over(squared),
      probe,
      probe.times(squared).minus(Complex.J.times(ETA * k * height)).over(z.inside())
    };
  }

  /** Returns what the kernel of currents, or of charges, tends to at short distances. */
  Complex quasiStatic(int kernel, double transverse) {
    double tanh = Math.tanh(transverse * height);
    return kernel == CURRENTS
        ? Complex.J.times(ETA * k * tanh / (transverse * (1 + tanh)))
        : Complex.J.times(-ETA / k * tanh / transverse).over(epsilon().plus(Complex.real(tanh)));
  }

  /** Returns the wavenumber of the TM₀ surface wave, without loss. */
  double surfaceWave() {
    double low = k;
    double high = slowest();
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      double inside = Math.sqrt(slowest() * slowest() - middle * middle);
      if (inside * Math.tan(inside * height) > permittivity * Math.sqrt(middle * middle - k * k)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns the surface wave's power for each unit of ∫|J|² dφ, where J is the radial part of the
   * current's transform: the residue at its pole.
   */
  double surfaceWaveOhms() {
    double beta = surfaceWave();
    double decay = Math.sqrt(beta * beta - k * k);
    double inside = Math.sqrt(slowest() * slowest() - beta * beta);
    double sin = Math.sin(inside * height);
    double slope =
        k
            / ETA
            * (1 / Math.pow(decay, 3)
                + permittivity
                    * (height / (sin * sin) + 1 / (inside * Math.tan(inside * height)))
                    / (inside * inside));
    return decay > 0 ? 1 / (8 * Math.PI * slope) : 0;
  }
}
