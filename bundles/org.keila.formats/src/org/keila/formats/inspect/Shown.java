package org.keila.formats.inspect;

import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Polarisation;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The part of a field that a chart shows. */
enum Shown {
  TOTAL("total"),
  CO("co-polar"),
  CROSS("cross-polar"),
  THETA("Eθ"),
  PHI("Eφ"),
  RHCP("RHCP"),
  LHCP("LHCP");

  final String label;

  Shown(String label) {
    this.label = label;
  }

  /** Returns the part in every direction. The total has no phase, so it gives the co-polar part. */
  ComplexVector of(Pattern pattern, Polarisation main) {
    if (!pattern.directions().isSphere()) {
      return pattern.field();
    }
    return switch (this) {
      case TOTAL, CO -> pattern.component(main);
      case CROSS -> pattern.component(main.orthogonal());
      case THETA -> ComplexVector.of(pattern.directions().size(), i -> pattern.vector(i).theta());
      case PHI -> ComplexVector.of(pattern.directions().size(), i -> pattern.vector(i).phi());
      case RHCP -> pattern.component(Polarisation.RIGHT_HAND);
      case LHCP -> pattern.component(Polarisation.LEFT_HAND);
    };
  }

  double[] powers(Pattern pattern, Polarisation main) {
    return this == TOTAL ? pattern.powers() : of(pattern, main).mapToDouble(Complex::absSquared);
  }
}
