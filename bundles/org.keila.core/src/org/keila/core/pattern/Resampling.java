package org.keila.core.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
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

  /** Returns Q·F(Qᵀr̂) for a turn Q, with NaN where there is no data. */
  static ComplexMatrix turned(PatternSet patterns, Frame turn, Directions onto) {
    Directions data = patterns.directions();
    List<Position> sources = onto.unitVectors().stream().map(turn::own).toList();
    int[] covered =
        IntStream.range(0, onto.size()).filter(i -> data.covers(sources.get(i))).toArray();
    double[] parts = new double[2 * patterns.elements() * onto.columns()];
    Arrays.fill(parts, Double.NaN);
    if (covered.length > 0) {
      Directions from = data.towards(IntStream.of(covered).mapToObj(sources::get).toList());
      ComplexMatrix fields = ArrayManifold.of(patterns).at(from).fields();
      for (int i = 0; i < covered.length; i++) {
        // θ̂ and φ̂ turn by one angle about r̂, and a mirror reverses φ̂. A cut's one component is
        // across it.
        Position across = turn.turn(Position.alongPhi(from.phi(i)));
        double cos = across.dot(Position.alongPhi(onto.phi(covered[i])));
        double sin = across.dot(Position.alongTheta(onto.theta(covered[i]), onto.phi(covered[i])));
        double hand = turn.x().cross(turn.y()).dot(turn.z());
        for (int n = 0; n < fields.rows(); n++) {
          int at = 2 * (n * onto.columns() + covered[i] * onto.components());
          Complex last = fields.get(n, (i + 1) * onto.components() - 1);
          Complex first = onto.isSphere() ? fields.get(n, 2 * i).times(hand) : last;
          put(parts, at, first.times(cos).plus(last.times(sin)));
          if (onto.isSphere()) {
            put(parts, at + 2, last.times(cos).minus(first.times(sin)));
          }
        }
      }
    }
    return ComplexMatrix.wrap(patterns.elements(), onto.columns(), parts);
  }

  private static void put(double[] parts, int at, Complex value) {
    parts[at] = value.re();
    parts[at + 1] = value.im();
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
