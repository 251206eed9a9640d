package org.keila.core.ideal;

import org.keila.core.array.Position;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.numerics.Complex;

/**
 * A rectangular microstrip patch as two radiating slots. A cut is its E-plane: g = sinc(½kh sin
 * θ)·cos(½kℓ sin θ). On a sphere its length lies along the polarisation, and a circular one excites
 * both of its modes. The back mirrors the front.
 */
public record Patch(Length height, Length length, Length width) implements ElementPattern {
  @Override
  public Complex onCut(double degrees, Frequency frequency) {
    return Complex.real(slots(Math.sin(Math.toRadians(degrees)), 0, frequency));
  }

  @Override
  public FieldVector onSphere(
      double thetaDegrees, double phiDegrees, Polarisation polarisation, Frequency frequency) {
    Position r = Position.towards(thetaDegrees, phiDegrees);
    Polarisation modes =
        new Polarisation(
            polarisation.x().times(slots(r.x(), r.y(), frequency)),
            polarisation.y().times(slots(r.y(), r.x(), frequency)));
    FieldVector field = modes.at(phiDegrees);
    return new FieldVector(field.theta(), field.phi().times(r.z()));
  }

  /** The factor of the two slots, for direction cosines along and across the resonant length. */
  private double slots(double along, double across, Frequency frequency) {
    return sinc(Math.PI * height.wavelengths(frequency) * along)
        * sinc(Math.PI * width.wavelengths(frequency) * across)
        * Math.cos(Math.PI * length.wavelengths(frequency) * along);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }
}
