package org.keila.core.pattern;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Position;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The directions that a pattern is sampled in, in the order and form that its file gave them.
 *
 * <p>A <em>cut</em> has one signed angle θ from boresight towards +x, and one component. A
 * <em>sphere</em> is any list of θ, φ with the two components Eθ and Eφ. Component c of direction i
 * is column {@code i·components() + c} of a pattern.
 */
public final class Directions {
  private final double[] theta;
  private final double[] phi;
  private final int components;
  private final boolean planar;
  private final boolean conical;
  private @Nullable Sampling sampling;
  private double @Nullable [] measure;
  private @Nullable List<Position> vectors;

  private Directions(double[] theta, double[] phi, int components) {
    if (theta.length == 0 || theta.length != phi.length) {
      throw new IllegalArgumentException(theta.length + " values of θ and " + phi.length + " of φ");
    }
    this.theta = theta;
    this.phi = phi;
    this.components = components;
    int inPlane = 0;
    while (inPlane < phi.length && PlaneSampling.side(phi[inPlane], phi[0]) != 0) {
      inPlane++;
    }
    int onCone = 0;
    while (onCone < theta.length && Math.abs(theta[onCone] - theta[0]) <= AngleAxis.SAME) {
      onCone++;
    }
    planar = inPlane == phi.length;
    conical =
        !planar
            && onCone == theta.length
            && Math.abs(Math.IEEEremainder(theta[0], 180)) > AngleAxis.SAME;
  }

  public static Directions cut(double... anglesDegrees) {
    return new Directions(anglesDegrees.clone(), new double[anglesDegrees.length], 1);
  }

  /** Returns an evenly sampled cut, with both ends. */
  public static Directions evenCut(double fromDegrees, double toDegrees, int count) {
    return cut(evenly(fromDegrees, toDegrees, count));
  }

  /** Returns one direction for each pair of angles. */
  public static Directions sphere(double[] thetaDegrees, double[] phiDegrees) {
    return new Directions(thetaDegrees.clone(), phiDegrees.clone(), 2);
  }

  /** Returns every θ with every φ, φ changing fastest. */
  public static Directions grid(double[] thetaDegrees, double[] phiDegrees) {
    double[] theta = new double[Math.multiplyExact(thetaDegrees.length, phiDegrees.length)];
    double[] phi = new double[theta.length];
    for (int ring = 0; ring < thetaDegrees.length; ring++) {
      int first = ring * phiDegrees.length;
      Arrays.fill(theta, first, first + phiDegrees.length, thetaDegrees[ring]);
      System.arraycopy(phiDegrees, 0, phi, first, phiDegrees.length);
    }
    return new Directions(theta, phi, 2);
  }

  /** Returns the whole sphere with both poles and no repeated seam, at a step that divides 180°. */
  public static Directions wholeSphere(double stepDegrees) {
    int steps = (int) Math.round(180 / stepDegrees);
    return grid(evenly(0, 180, steps + 1), evenly(0, 360 - 180.0 / steps, 2 * steps));
  }

  /** Returns evenly spaced values, with both ends. */
  public static double[] evenly(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == 0 ? from : from + (to - from) * i / (count - 1))
        .toArray();
  }

  public int size() {
    return theta.length;
  }

  /** Returns 1 for a cut and 2 for a sphere. */
  public int components() {
    return components;
  }

  public int columns() {
    return size() * components;
  }

  public boolean isSphere() {
    return components == 2;
  }

  /** Tells whether all directions lie in one plane through the z axis, as those of a cut do. */
  public boolean isPlanar() {
    return planar;
  }

  /**
   * Tells whether the directions surround the array, so that integrals over them give total power.
   */
  public boolean isWholeSphere() {
    return spans(4 * Math.PI);
  }

  /**
   * Tells whether the directions fill the space above the xy plane and no more, as those of an
   * array over a ground plane do.
   *
   * @since 0.2.0
   */
  public boolean isHalfSpace() {
    return spans(2 * Math.PI)
        && Arrays.stream(theta)
            .allMatch(angle -> SphereSampling.fold(angle) <= 90 + AngleAxis.SAME);
  }

  private boolean spans(double steradians) {
    return !planar && !conical && Math.abs(Arrays.stream(measure()).sum() / steradians - 1) < 0.005;
  }

  /**
   * Returns the one cut that holds all the directions, if there is one: a plane through z, or a
   * turn in azimuth.
   *
   * @since 0.2.0
   */
  public Optional<Cut> onlyCut() {
    if (conical) {
      return Optional.of(Cut.azimuth(SphereSampling.fold(theta[0])));
    }
    return planar ? Optional.of(Cut.meridian(PlaneSampling.plane(phi[0]))) : Optional.empty();
  }

  /**
   * Returns the usual step between samples, in the angle in which that is longer.
   *
   * @since 0.2.0
   */
  public double stepDegrees() {
    return sampling().stepDegrees();
  }

  /**
   * Tells whether a unit vector is among the directions, or can be interpolated between them.
   *
   * @since 0.2.0
   */
  public boolean covers(Position direction) {
    double[] angles = anglesOf(direction);
    return sampling().at(angles[0], angles[1]) != null;
  }

  /**
   * Returns unit vectors as directions of the same kind as these.
   *
   * @since 0.2.0
   */
  public Directions towards(List<Position> others) {
    double[] thetas = new double[others.size()];
    double[] phis = new double[others.size()];
    for (int i = 0; i < thetas.length; i++) {
      double[] angles = anglesOf(others.get(i));
      thetas[i] = angles[0];
      phis[i] = angles[1];
    }
    return new Directions(thetas, phis, components);
  }

  /** A direction in the plane of planar directions gets a signed θ, as they have. */
  private double[] anglesOf(Position direction) {
    if (planar) {
      double azimuth = PlaneSampling.plane(phi[0]);
      Cut plane = Cut.meridian(azimuth);
      if (Math.abs(direction.dot(plane.axis())) < 2e-6) {
        return new double[] {plane.angleOf(direction), azimuth};
      }
    }
    return new double[] {direction.thetaDegrees(), direction.phiDegrees()};
  }

  public double theta(int direction) {
    return theta[direction];
  }

  public double phi(int direction) {
    return phi[direction];
  }

  /** Returns θ of each direction. */
  public double[] thetas() {
    return theta.clone();
  }

  /** Returns φ of each direction. */
  public double[] phis() {
    return phi.clone();
  }

  /**
   * Returns the signed angle from boresight, −180 to 180, of planar directions; else θ, 0 to 180.
   */
  public double angle(int direction) {
    return planar
        ? Math.IEEEremainder(
                theta[direction] * PlaneSampling.side(phi[direction], PlaneSampling.plane(phi[0])),
                360)
            + 0.0
        : SphereSampling.fold(theta[direction]);
  }

  /**
   * Tells whether a direction is in a range of the cut angle, which is φ for a turn in azimuth; or,
   * on a sphere, of θ or −θ.
   */
  public boolean isIn(int direction, Sector sector) {
    if (conical) {
      return sector.contains(
          phi[direction] + (Math.IEEEremainder(theta[direction], 360) < 0 ? 180 : 0));
    }
    return sector.contains(angle(direction)) || (!planar && sector.contains(-angle(direction)));
  }

  /**
   * Returns a sector as it lies in a {@link #plane}: a range of θ covers both sides of boresight.
   */
  public Sector inPlane(Sector sector) {
    double reach = Math.max(Math.abs(sector.fromDegrees()), Math.abs(sector.toDegrees()));
    return planar || conical ? sector : new Sector(-reach, reach);
  }

  /** Returns the columns that hold some directions. */
  public int[] columnsOf(int... directions) {
    return IntStream.of(directions)
        .flatMap(i -> IntStream.range(i * components, (i + 1) * components))
        .toArray();
  }

  /** Returns r̂ of each direction. */
  public synchronized List<Position> unitVectors() {
    if (vectors == null) {
      vectors =
          IntStream.range(0, size()).mapToObj(i -> Position.towards(theta[i], phi[i])).toList();
    }
    return vectors;
  }

  /**
   * Returns what each direction stands for in an integral: its angular step in radians if they are
   * planar, else its solid angle in steradians. Repeats of a direction share its weight.
   */
  public synchronized double[] measure() {
    if (measure == null) {
      measure = sampling().measure();
    }
    return measure.clone();
  }

  /** Returns exp(+jk r̂·r) for each column. */
  public ComplexVector positionFactors(Position position, Frequency frequency) {
    Position scaled = position.times(position.length() == 0 ? 0 : frequency.wavenumber());
    List<Position> towards = unitVectors();
    double[] factors = new double[2 * columns()];
    for (int i = 0; i < size(); i++) {
      Complex factor = Complex.phasor(towards.get(i).dot(scaled));
      int last = 2 * ((i + 1) * components - 1);
      factors[last] = factor.re();
      factors[last + 1] = factor.im();
      factors[2 * i * components] = factor.re();
      factors[2 * i * components + 1] = factor.im();
    }
    return ComplexVector.wrap(factors);
  }

  public Directions select(int... directions) {
    return new Directions(
        IntStream.of(directions).mapToDouble(i -> theta[i]).toArray(),
        IntStream.of(directions).mapToDouble(i -> phi[i]).toArray(),
        components);
  }

  /**
   * Returns those of these directions that another set holds or can interpolate, if there are any.
   */
  public Optional<Directions> within(Directions other) {
    if (equals(other)) {
      return Optional.of(this);
    }
    Sampling there = other.sampling();
    int[] covered =
        IntStream.range(0, size()).filter(i -> there.at(theta[i], phi[i]) != null).toArray();
    return covered.length == 0 || components != other.components
        ? Optional.empty()
        : Optional.of(select(covered));
  }

  /**
   * Returns the directions, by rising signed angle, of the cut through boresight at an azimuth.
   * Planar directions give their own plane, whatever the azimuth.
   *
   * @throws InputException if there is no data in that plane
   */
  public Directions plane(double phiDegrees) {
    double[] angles = sampling().cutAngles();
    double[] azimuth = new double[angles.length];
    Arrays.fill(azimuth, PlaneSampling.plane(planar ? phi[0] : phiDegrees));
    return new Directions(angles, azimuth, components)
        .within(this)
        .orElseThrow(
            () ->
                new InputException(
                    "The patterns hold no data at φ = " + Numbers.exact(phiDegrees) + "°.",
                    "Choose another plane with --cut."));
  }

  /** Returns the mirror images in the plane x = 0. */
  Directions mirrored() {
    return isSphere()
        ? new Directions(theta, Arrays.stream(phi).map(angle -> 180 - angle).toArray(), 2)
        : cut(Arrays.stream(theta).map(angle -> -angle).toArray());
  }

  synchronized Sampling sampling() {
    if (sampling == null) {
      sampling = planar ? new PlaneSampling(theta, phi) : new SphereSampling(theta, phi);
    }
    return sampling;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Directions directions
        && components == directions.components
        && Arrays.equals(theta, directions.theta)
        && Arrays.equals(phi, directions.phi);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(theta) ^ Arrays.hashCode(phi);
  }

  /** Returns text such as "θ 0° to 180° and φ 0° to 355°". */
  public String extent() {
    return isSphere() ? "θ " + range(theta) + " and φ " + range(phi) : range(theta);
  }

  @Override
  public String toString() {
    return size() + " directions, " + extent();
  }

  private static String range(double[] angles) {
    DoubleSummaryStatistics range = Arrays.stream(angles).summaryStatistics();
    return Numbers.significant(range.getMin(), 6)
        + "° to "
        + Numbers.significant(range.getMax(), 6)
        + "°";
  }
}
