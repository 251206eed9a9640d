package org.keila.core.ideal;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.extension.NamedChoice;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The computed far field g of one element at the origin. */
@FunctionalInterface
public interface ElementPattern {
  ElementPattern ISOTROPIC = (degrees, frequency) -> Complex.ONE;

  /** Returns g at a signed angle from boresight, −180 to 180. */
  Complex onCut(double degrees, Frequency frequency);

  /** Returns the field on a sphere: unless overridden, g(|θ|) in the given polarisation. */
  default FieldVector onSphere(
      double thetaDegrees, double phiDegrees, Polarisation polarisation, Frequency frequency) {
    return polarisation
        .at(phiDegrees)
        .times(onCut(Math.abs(Math.IEEEremainder(thetaDegrees, 360)), frequency));
  }

  /** Samples the field. A cut has no use for the polarisation. */
  default Pattern sample(Directions directions, Polarisation polarisation, Frequency frequency) {
    List<Complex> field = new ArrayList<>();
    for (int i = 0; i < directions.size(); i++) {
      if (directions.isSphere()) {
        FieldVector vector =
            onSphere(directions.theta(i), directions.phi(i), polarisation, frequency);
        field.add(vector.theta());
        field.add(vector.phi());
      } else {
        field.add(onCut(directions.angle(i), frequency));
      }
    }
    return new Pattern(directions, ComplexVector.of(field));
  }

  /** Returns cos^Q θ in front, and 0 behind. */
  static ElementPattern cosine(double exponent) {
    return (degrees, frequency) ->
        Math.abs(degrees) > 90
            ? Complex.ZERO
            : Complex.real(Math.pow(Math.cos(Math.toRadians(degrees)), exponent));
  }

  /** Reads the name of an {@link ElementModel} and its parameters. */
  static ElementPattern parse(String text) {
    NamedChoice choice = NamedChoice.parse(text);
    return ElementModel.CATALOGUE.get(choice.name()).pattern(choice.parameters());
  }
}
