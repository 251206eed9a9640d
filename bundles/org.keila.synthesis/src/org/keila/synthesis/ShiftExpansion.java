package org.keila.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Backends;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.LinearAlgebra;
import org.keila.numerics.Regularisation;

/**
 * Turns the shift of an element into a change of feed, so that trials with position errors are
 * still one matrix product.
 *
 * <p>For a small shift δ, exp(jk r̂·δ) is a smooth function of r̂: harmonics above a low order q
 * are negligible. It therefore follows from its values at a few nodes, as Σ exp(jk r̂ₗ·δ)·bₗ(r̂),
 * where the interpolating functions bₗ do not depend on δ. Each element becomes one virtual element
 * a node, with the pattern Fₙ·bₗ. The nodes lie on the circle of a cut, or all over the sphere.
 */
final class ShiftExpansion {
  /**
   * The order is such that a shift of {@link #REACH} deviations is in error by about this share.
   */
  private static final double ACCURACY = 1e-4;

  private static final double REACH = 5;

  /** Plain Java, whose bits do not depend on a number of threads. */
  private static final LinearAlgebra ALGEBRA = Backends.portable();

  private final boolean planar;
  private final int order;
  private final List<Position> nodes;
  private final ComplexMatrix inverse;

  ShiftExpansion(Directions directions, double deviationWavelengths) {
    planar = directions.isPlanar();
    order = order(2 * Math.PI * REACH * deviationWavelengths);
    nodes = order == 0 ? List.of(Position.ORIGIN) : planar ? circle(directions.phi(0)) : spiral();
    // A sphere has more nodes than harmonics, so the kernel matrix is singular by design.
    inverse = ALGEBRA.svd(kernels(nodes)).inverse(Regularisation.NONE, 1e-9);
  }

  int size() {
    return nodes.size();
  }

  /** Returns exp(jk r̂ₗ·δ) for a shift in wavelengths. */
  Complex factor(int node, Position shiftWavelengths) {
    return Complex.phasor(2 * Math.PI * nodes.get(node).dot(shiftWavelengths));
  }

  /**
   * Returns the patterns of the virtual elements in some of the directions; node l of n is row
   * n·size + l.
   */
  ComplexMatrix fields(PatternSet patterns) {
    int components = patterns.directions().components();
    ComplexMatrix shapes = ALGEBRA.multiply(inverse, kernels(patterns.directions().unitVectors()));
    return ComplexMatrix.of(
        patterns.elements() * size(),
        patterns.directions().columns(),
        (row, column) ->
            patterns
                .fields()
                .get(row / size(), column)
                .times(shapes.get(row % size(), column / components).re()));
  }

  /** The harmonic of order l of a plane wave is at most xˡ/(2l − 1)!!, for x = k·|δ|. */
  private static int order(double radians) {
    int order = 0;
    for (double next = radians; next > ACCURACY; next *= radians / (2 * order + 1)) {
      order++;
    }
    return order;
  }

  private List<Position> circle(double phiDegrees) {
    int count = 2 * order + 1;
    return IntStream.range(0, count)
        .mapToObj(l -> Position.towards(360.0 * l / count, phiDegrees))
        .toList();
  }

  /**
   * A Fibonacci spiral, with a quarter more nodes than there are harmonics to keep the fit steady.
   */
  private List<Position> spiral() {
    int count = (order + 1) * (order + 1) * 5 / 4 + 1;
    return IntStream.range(0, count)
        .mapToObj(
            l ->
                Position.towards(
                    Math.toDegrees(Math.acos(1 - (2.0 * l + 1) / count)),
                    l * 180 * (3 - Math.sqrt(5))))
        .toList();
  }

  private ComplexMatrix kernels(List<Position> directions) {
    return ComplexMatrix.of(
        size(),
        directions.size(),
        (l, i) -> Complex.real(kernel(nodes.get(l).dot(directions.get(i)))));
  }

  /**
   * The sum of all harmonics up to the order: 1 + 2·Σ Tₗ on a circle, Σ (2l + 1)·Pₗ on the sphere.
   */
  private double kernel(double cosine) {
    double sum = 1;
    double previous = 1;
    double current = cosine;
    for (int l = 1; l <= order; l++) {
      sum += (planar ? 2 : 2 * l + 1) * current;
      double next =
          planar
              ? 2 * cosine * current - previous
              : ((2 * l + 1) * cosine * current - l * previous) / (l + 1);
      previous = current;
      current = next;
    }
    return sum;
  }
}
