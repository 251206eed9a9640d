package org.keila.simulation.internal.wire;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.ideal.ElementModel;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.numerics.Complex;

/** The pattern of a thin wire alone, with a sinusoidal current, as a target or an ideal element. */
public abstract class WireModel implements ElementModel {
  /** {@code dipole:LENGTH,RADIUS}, in free space and along the polarisation. */
  public static final class Dipole extends WireModel {
    @Override
    public String example() {
      return WireSolver.DIPOLE.example();
    }

    @Override
    FieldVector field(double kl, double theta, double phi, Polarisation polarisation) {
      FieldVector x = along(Frame.STANDARD.x(), kl / 2, theta, phi).times(polarisation.x());
      FieldVector y = along(Frame.STANDARD.y(), kl / 2, theta, phi).times(polarisation.y());
      return new FieldVector(x.theta().plus(y.theta()), x.phi().plus(y.phi()));
    }
  }

  /** {@code monopole:LENGTH,RADIUS}, along z on a ground plane. */
  public static final class Monopole extends WireModel {
    @Override
    public String example() {
      return WireSolver.MONOPOLE.example();
    }

    @Override
    FieldVector field(double kl, double theta, double phi, Polarisation polarisation) {
      return along(Frame.STANDARD.z(), kl, theta, phi)
          .times(Complex.real(Math.cos(Math.toRadians(theta)) < -1e-9 ? 0 : -1));
    }
  }

  abstract FieldVector field(double kl, double theta, double phi, Polarisation polarisation);

  /**
   * Returns the field of a dipole with arms of kl radians. It is 1 broadside to a half-wave one.
   */
  static FieldVector along(Position axis, double kl, double theta, double phi) {
    double c = axis.dot(Position.towards(theta, phi));
    double level = c * c > 1 - 1e-12 ? 0 : (Math.cos(kl * c) - Math.cos(kl)) / (1 - c * c);
    return new FieldVector(
        Complex.real(level * axis.dot(Position.alongTheta(theta, phi))),
        Complex.real(level * axis.dot(Position.alongPhi(phi))));
  }

  @Override
  public ElementPattern pattern(List<String> parameters) {
    if (parameters.size() != 2
        || parameters.stream().anyMatch(size -> Length.parse(size).value() <= 0)) {
      throw new InputException(
          "A wire needs its length and its radius.", "Write it as " + example() + ".");
    }
    Length length = Length.parse(parameters.get(0));
    return new ElementPattern() {
      @Override
      public Complex onCut(double degrees, Frequency frequency) {
        return onSphere(degrees, 0, Polarisation.X, frequency).theta();
      }

      @Override
      public FieldVector onSphere(
          double theta, double phi, Polarisation polarisation, Frequency frequency) {
        return field(2 * Math.PI * length.wavelengths(frequency), theta, phi, polarisation);
      }
    };
  }
}
