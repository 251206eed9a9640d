package org.keila.core.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Points that carry electric currents: a line in the plane of a cut, or a grid for a sphere.
 *
 * <p>Under a sphere each point has two currents, along x and along y. Under a cut it has one.
 *
 * @param points numbered along the line, or along x first
 * @param columns how many of them lie in one row
 * @param orientation matters only for a cut
 */
public record CurrentSheet(Positions points, int columns, Orientation orientation) {
  /** The solution takes the cube of the number of points in time. */
  private static final int MOST_POINTS = 1600;

  /**
   * A step is chosen so that there are no more points than this, if half a wavelength allows it.
   */
  private static final int QUICK_POINTS = 400;

  private static final double[] STEPS_WAVELENGTHS = {0.1, 0.125, 0.2, 0.25, 0.3, 0.4};

  /** Which way the currents under a cut flow. */
  public enum Orientation {
    /** Along the line, as in an E-plane cut, so that they radiate as cos θ. */
    ALONG,
    /** Across the cut, as in an H-plane cut, so that they radiate evenly. */
    ACROSS
  }

  /**
   * Returns a sheet through the centre of an array that reaches a margin beyond its elements.
   *
   * @throws InputException if the positions are not known, or the sheet has too many points
   */
  public static CurrentSheet around(
      PatternSet patterns, Length step, Length margin, Orientation orientation) {
    double metres = step.metres(patterns.frequency());
    Extent extent = Extent.of(patterns, metres, margin);
    if (extent.points() > MOST_POINTS) {
      throw new InputException(
          "The currents would need "
              + Numbers.significant(extent.points(), 7)
              + " points, and at most "
              + MOST_POINTS
              + " can be solved for.",
          "Take a longer step or a smaller margin, or use a cut.");
    }
    Position centre = patterns.positions().centre();
    Positions grid = Positions.grid((int) extent.columns(), (int) extent.rows(), metres, metres);
    return new CurrentSheet(
        grid.map(
            point ->
                centre
                    .plus(extent.first().times(point.x()))
                    .plus(extent.second().times(point.y()))),
        (int) extent.columns(),
        orientation);
  }

  /**
   * As {@link #around(PatternSet, Length, Length, Orientation)}, with the finest step from λ/10 to
   * λ/2 that is quick to solve for.
   */
  public static CurrentSheet around(PatternSet patterns, Length margin, Orientation orientation) {
    double wavelength = patterns.frequency().wavelengthMetres();
    double step =
        Arrays.stream(STEPS_WAVELENGTHS)
            .filter(each -> Extent.of(patterns, each * wavelength, margin).points() <= QUICK_POINTS)
            .findFirst()
            .orElse(0.5);
    return around(patterns, Length.ofWavelengths(step), margin, orientation);
  }

  /** The axes of a sheet, and how many points it needs along each. */
  private record Extent(Position first, Position second, double columns, double rows) {
    static Extent of(PatternSet patterns, double stepMetres, Length margin) {
      Positions elements = patterns.positions();
      Position centre = elements.centre();
      ToDoubleFunction<Position> count =
          axis -> {
            double reach =
                elements.points().stream()
                    .mapToDouble(point -> Math.abs(point.minus(centre).dot(axis)))
                    .max()
                    .orElseThrow();
            return 2 * Math.ceil((reach + margin.metres(patterns.frequency())) / stepMetres - 1e-6)
                + 1;
          };
      boolean line = patterns.directions().isPlanar();
      Position first = Position.towards(90, line ? patterns.directions().plane(0).phi(0) : 0);
      Position second = new Position(-first.y(), first.x(), 0);
      return new Extent(
          first, second, count.applyAsDouble(first), line ? 1 : count.applyAsDouble(second));
    }

    double points() {
      return columns * rows;
    }
  }

  public int rows() {
    return points.size() / columns;
  }

  /** Returns the pattern of each unit current, one a row; those of a point are neighbours. */
  ComplexMatrix radiation(Directions directions, Frequency frequency) {
    int components = directions.components();
    List<ComplexVector> dipoles =
        IntStream.range(0, components).mapToObj(axis -> dipole(directions, axis)).toList();
    return ComplexMatrix.ofRows(
        points.size() * components,
        directions.columns(),
        source ->
            dipoles
                .get(source % components)
                .hadamard(directions.positionFactors(points.get(source / components), frequency)));
  }

  /** The part of a unit current along x (axis 0) or y that is transverse to each direction. */
  private ComplexVector dipole(Directions directions, int axis) {
    return ComplexVector.of(
        directions.columns(),
        column -> {
          int i = column / directions.components();
          double cosTheta = Math.cos(Math.toRadians(directions.theta(i)));
          if (!directions.isSphere()) {
            return Complex.real(orientation == Orientation.ALONG ? cosTheta : 1);
          }
          double phi = Math.toRadians(directions.phi(i) - 90 * axis);
          return Complex.real(column % 2 == 0 ? cosTheta * Math.cos(phi) : -Math.sin(phi));
        });
  }
}
