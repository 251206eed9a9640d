package org.keila.core.internal.beam;

import java.util.function.IntToDoubleFunction;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Polarisation;
import org.keila.numerics.Complex;

/**
 * A polarisation over the whole sphere, in an array's or an element's own frame.
 *
 * @param polar whether its parts x and y stand for θ̂ and φ̂ about z, as suits an array that looks
 *     all round z; otherwise they follow Ludwig's third definition
 */
public record CoPolar(Frame frame, boolean polar, Polarisation polarisation) {
  /** A linear polarisation this near to a multiple of 45° was meant to be there. */
  private static final double NOMINAL_DEGREES = 10;

  /** The sums of |Ex|², |Ey|² and Ex·conj(Ey) over some fields. */
  public record Coherence(double xx, double yy, Complex xy) {
    public static final Coherence NONE = new Coherence(0, 0, Complex.ZERO);

    /** Adds a field, given by its parts. */
    public Coherence plus(Polarisation field, double weight) {
      return new Coherence(
          xx + weight * field.x().absSquared(),
          yy + weight * field.y().absSquared(),
          xy.plus(field.x().times(field.y().conjugate()).times(weight)));
    }

    public Coherence plus(Coherence other) {
      return new Coherence(xx + other.xx, yy + other.yy, xy.plus(other.xy));
    }

    /** Returns the leading eigenvector, with its larger part real. */
    public Polarisation strongest() {
      double larger = Math.abs(xx - yy) / 2 + Math.hypot((xx - yy) / 2, xy.abs());
      double length = Math.hypot(larger, xy.abs());
      if (length == 0) {
        return Polarisation.X;
      }
      return xx >= yy * (1 - 1e-9)
          ? new Polarisation(Complex.real(larger / length), xy.conjugate().times(1 / length))
          : new Polarisation(xy.times(1 / length), Complex.real(larger / length));
    }

    /** Returns the power in the {@link #strongest} polarisation. */
    public double power() {
      return (xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy.abs());
    }

    /** Tells whether a circular polarisation holds more of the power than any linear one. */
    public boolean isCircular() {
      return Math.abs(xy.im()) > Math.hypot((xx - yy) / 2, xy.re());
    }

    /** Returns the angle of the major axis from x, from −90 to 90. */
    public double tiltDegrees() {
      return Math.toDegrees(Math.atan2(2 * xy.re(), xx - yy)) / 2;
    }

    /**
     * Returns the pure polarisation that the fields were meant to have: circular or linear.
     *
     * @param hasAxis whether x means something, so that a tilt near 0°, 45° or 90° is taken as that
     */
    public Polarisation nominal(boolean hasAxis) {
      if (isCircular()) {
        return xy.im() > 0 ? Polarisation.RIGHT_HAND : Polarisation.LEFT_HAND;
      }
      double off = Math.IEEEremainder(tiltDegrees(), 45);
      double tilt =
          Math.toRadians(tiltDegrees() - (hasAxis && Math.abs(off) < NOMINAL_DEGREES ? off : 0));
      return new Polarisation(Complex.real(Math.cos(tilt)), Complex.real(Math.sin(tilt)));
    }
  }

  /** Returns the frame's own x, as a basis in which to look for a polarisation. */
  public static CoPolar basis(Frame frame, boolean polar) {
    return new CoPolar(frame, polar, Polarisation.X);
  }

  public CoPolar with(Polarisation other) {
    return new CoPolar(frame, polar, other);
  }

  /** Returns the parts x and y of a pattern's field in one of its directions. */
  public Polarisation parts(Pattern pattern, int direction) {
    FieldVector field = pattern.vector(direction);
    Complex turn = turn(pattern.directions(), direction);
    return new Polarisation(
        field.theta().times(turn.re()).minus(field.phi().times(turn.im())),
        field.theta().times(turn.im()).plus(field.phi().times(turn.re())));
  }

  /** Sums the fields of a pattern, each with the weight of its direction. */
  public Coherence coherence(Pattern pattern, IntToDoubleFunction weight) {
    Coherence sum = Coherence.NONE;
    for (int i = 0; i < pattern.directions().size(); i++) {
      double share = weight.applyAsDouble(i);
      sum = share > 0 ? sum.plus(parts(pattern, i), share) : sum;
    }
    return sum;
  }

  /**
   * Returns the part of a pattern's field, in one of its directions, that has this polarisation.
   */
  public Complex of(Pattern pattern, int direction) {
    Polarisation parts = parts(pattern, direction);
    return parts
        .x()
        .times(polarisation.x().conjugate())
        .plus(parts.y().times(polarisation.y().conjugate()));
  }

  /** Tells whether another has the same basis, and a sense within 2° of this one. */
  public boolean isNear(CoPolar other) {
    Complex overlap =
        polarisation
            .x()
            .times(other.polarisation.x().conjugate())
            .plus(polarisation.y().times(other.polarisation.y().conjugate()));
    return polar == other.polar
        && frame.matches(other.frame)
        && overlap.abs() > Math.cos(Math.toRadians(2));
  }

  /** Returns the unit field of this polarisation in one of some directions. */
  public FieldVector at(Directions directions, int direction) {
    return polarisation.at(turn(directions, direction).degrees());
  }

  /** exp(jψ), where the basis vector x is θ̂·cos ψ − φ̂·sin ψ. */
  private Complex turn(Directions directions, int direction) {
    if (!polar && frame.x().x() == 1 && frame.matches(Frame.STANDARD)) {
      return Complex.phasor(Math.toRadians(directions.phi(direction)));
    }
    Position towards = directions.unitVectors().get(direction);
    Position own = frame.own(towards);
    // Ludwig's x is the frame's x, carried from z along the meridian. Neither basis is defined at
    // its poles.
    Position x =
        polar
            ? frame.z().across(towards).times(-1)
            : frame.x().times(1 + own.z()).minus(towards.plus(frame.z()).times(own.x()));
    x = x.length() < 1e-9 ? frame.x().times(own.z()) : x.unit();
    Position phi = Position.alongPhi(directions.phi(direction));
    return new Complex(x.dot(phi.cross(towards)), -x.dot(phi));
  }
}
