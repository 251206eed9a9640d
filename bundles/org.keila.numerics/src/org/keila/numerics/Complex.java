package org.keila.numerics;

/** A complex number, {@code re + j·im}. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex J = new Complex(0, 1);

  public static Complex real(double value) {
    return new Complex(value, 0);
  }

  /** Returns {@code magnitude·exp(j·radians)}. */
  public static Complex polar(double magnitude, double radians) {
    return UnitCircle.at(magnitude, radians);
  }

  /** Returns {@code exp(j·radians)}. */
  public static Complex phasor(double radians) {
    return polar(1, radians);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** Returns the quotient, which is not finite when {@code other} is zero. */
  public Complex over(Complex other) {
    double scale = Math.max(Math.abs(other.re), Math.abs(other.im));
    double c = other.re / scale;
    double d = other.im / scale;
    double norm = (c * c + d * d) * scale;
    return new Complex((re * c + im * d) / norm, (im * c - re * d) / norm);
  }

  public Complex reciprocal() {
    return ONE.over(this);
  }

  public Complex negate() {
    return new Complex(-re, -im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** Returns the principal root, whose real part is not negative. */
  public Complex sqrt() {
    return polar(Math.sqrt(abs()), arg() / 2);
  }

  public double abs() {
    double squared = absSquared();
    return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(re, im);
  }

  public double absSquared() {
    return re * re + im * im;
  }

  /** Returns the phase in radians, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  public double degrees() {
    return Math.toDegrees(arg());
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  @Override
  public String toString() {
    return re + (im < 0 ? "-" : "+") + Math.abs(im) + "j";
  }
}
