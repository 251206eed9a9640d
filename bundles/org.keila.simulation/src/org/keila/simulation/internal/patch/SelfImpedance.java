package org.keila.simulation.internal.patch;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.keila.core.pattern.SphereBeam;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.simulation.internal.Gauss;

/** The impedances between a patch's own functions and its probe. */
final class SelfImpedance {
  /** The pin of an SMA connector. */
  static final double PROBE_RADIUS = 0.65e-3;

  private static final double EULER = 0.5772156649;

  /** The quasi-static parts, of the currents and of the charges. */
  final ComplexMatrix inductive;

  final ComplexMatrix capacitive;

  /** All of it, with the probe last. */
  final ComplexMatrix whole;

  SelfImpedance(PatchFunctions functions, Slab slab) {
    StaticIntegrals integrals = new StaticIntegrals(functions, slab);
    int scalars = functions.along() * functions.across();
    ComplexMatrix currents = integrals.of(Slab.CURRENTS).block(0, 0, scalars, scalars);
    ComplexMatrix charges = integrals.of(Slab.CHARGES);
    List<ComplexMatrix> parts = functions.parts().stream().map(SelfImpedance::complex).toList();
    inductive =
        parts
            .get(0)
            .times(currents)
            .times(parts.get(0).transpose())
            .plus(parts.get(1).times(currents).times(parts.get(1).transpose()));
    ComplexMatrix divergence = parts.get(PatchFunctions.DIVERGENCE);
    capacitive =
        divergence.times(charges.block(0, 0, scalars, scalars)).times(divergence.transpose());
    ComplexVector toProbe = divergence.times(charges.row(scalars)).times(-1);
    Sampled sampled = functions.sampled(Math.max(functions.along(), functions.across()) + 2);
    ComplexMatrix regular =
        sampled.reactions(
            sampled,
            new GreenTable(
                slab, slab.height() / 20, Math.hypot(functions.length(), functions.width()), true));
    Complex probe =
        probe(slab, resolved(functions, charges), Math.min(PROBE_RADIUS, functions.length() / 20));
    int count = functions.count();
    whole =
        ComplexMatrix.of(
            count + 1,
            count + 1,
            (r, c) ->
                Math.min(r, c) == count
                    ? probe
                    : regular
                        .get(r, c)
                        .plus(
                            Math.max(r, c) == count
                                ? toProbe.get(Math.min(r, c))
                                : inductive.get(r, c).plus(capacitive.get(r, c))));
  }

  static ComplexMatrix complex(RealMatrix real) {
    return ComplexMatrix.of(
        real.getRowDimension(),
        real.getColumnDimension(),
        (r, c) -> Complex.real(real.getEntry(r, c)));
  }

  /**
   * Returns the static impedance of as much of the probe's point charge as the functions can take
   * away.
   */
  private static Complex resolved(PatchFunctions functions, ComplexMatrix charges) {
    int across = functions.across();
    int[] used =
        IntStream.range(0, (functions.along() - 1) * across)
            .filter(i -> i % across < across - 1)
            .toArray();
    ComplexVector potentials = charges.row(charges.columns()).select(used);
    return charges
        .selectRows(used)
        .selectColumns(used)
        .solve(potentials)
        .hadamard(potentials)
        .sum();
  }

  /**
   * The probe's own impedance. Up to the wavenumber that the functions resolve, it has the slab's
   * kernel, charge and all. Finer detail sees a patch that is infinite, and adds only the
   * inductance of a pin between two plates.
   */
  private static Complex probe(Slab slab, Complex resolved, double radius) {
    Complex[] sums = {Complex.ZERO, Complex.ZERO};
    double end =
        GreenTable.alongPath(
            slab,
            0,
            (transverse, weight) ->
                sums[0] = sums[0].plus(slab.spectrum(transverse)[Slab.PROBES].times(weight)));
    Gauss gauss = new Gauss(4);
    double cut = 0;
    while (cut < end || (sums[1].abs() < resolved.abs() && cut < 1e4 * end)) {
      boolean lifted = cut < end;
      double to = lifted ? Math.min(end, cut + end / 4) : 1.02 * cut;
      gauss.over(
          cut,
          to,
          (x, weight) -> {
            sums[1] =
                sums[1].plus(slab.quasiStatic(Slab.CHARGES, x).times(weight * x / (2 * Math.PI)));
            sums[0] =
                lifted
                    ? sums[0]
                    : sums[0].plus(
                        slab.spectrum(Complex.real(x))[Slab.PROBES].times(
                            weight * x / (2 * Math.PI)));
          });
      cut = to;
    }
    double pin =
        Math.log(2 / radius) - EULER - Math.log(cut * cut - slab.slowest() * slab.slowest()) / 2;
    return sums[0]
        .plus(resolved)
        .minus(sums[1])
        .plus(
            new Complex(
                0, SphereBeam.FREE_SPACE_OHMS * slab.k() * slab.height() / (2 * Math.PI) * pin));
  }
}
