package org.keila.core.pattern;

import java.util.ArrayList;
import java.util.List;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** Carries patterns from one list of directions to another, by cubics in each angle. */
final class Resampling {
  private final Directions to;
  private final List<Stencil> stencils = new ArrayList<>();

  /** Every direction of {@code to} must be {@linkplain Directions#within within} {@code from}. */
  Resampling(Directions from, Directions to) {
    this.to = to;
    Sampling sampling = from.sampling();
    for (int i = 0; i < to.size(); i++) {
      Stencil stencil = sampling.at(to.theta(i), to.phi(i));
      if (stencil == null || from.components() != to.components()) {
        throw new IllegalArgumentException(to + " are not within " + from);
      }
      stencils.add(stencil);
    }
  }

  /** Tells whether every new direction is one of the old. */
  boolean isExact() {
    return stencils.stream().allMatch(stencil -> stencil.samples.length == 1);
  }

  ComplexMatrix apply(ComplexMatrix fields) {
    int components = to.components();
    return ComplexMatrix.of(
        fields.rows(),
        to.columns(),
        (row, column) -> {
          Stencil stencil = stencils.get(column / components);
          Complex sum = Complex.ZERO;
          for (int i = 0; i < stencil.samples.length; i++) {
            sum =
                sum.plus(
                    fields
                        .get(row, stencil.samples[i] * components + column % components)
                        .times(stencil.coefficients[i]));
          }
          return sum;
        });
  }
}
