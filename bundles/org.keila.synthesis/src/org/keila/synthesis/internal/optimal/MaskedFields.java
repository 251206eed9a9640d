package org.keila.synthesis.internal.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;
import org.keila.synthesis.internal.Bearing;

/**
 * The fields of the elements in the directions that a mask limits, each over its limit. A feed with
 * a beam of unit strength meets the mask if none of its powers here exceeds 1.
 */
public record MaskedFields(ComplexMatrix fields, int components) {
  /** Samples a mask: finely on a cut, at the data of a sphere, and wherever its limit steps. */
  public static MaskedFields of(Manifold array, Mask mask) {
    Directions data = array.directions();
    Directions samples = data.isPlanar() ? array.cut(0) : data;
    List<PatternSet> sets = new ArrayList<>(List.of(array.at(samples)));
    edges(mask, samples).flatMap(edges -> edges.within(data)).map(array::at).ifPresent(sets::add);

    ComplexMatrix fields =
        sets.stream().map(set -> overLimits(set, mask)).reduce(ComplexMatrix::beside).orElseThrow();
    if (fields.columns() == 0) {
      throw new InputException(
          "The mask limits none of the " + data + ".", "Give it a range that the patterns cover.");
    }
    return new MaskedFields(fields, data.components());
  }

  int count() {
    return fields.columns() / components;
  }

  /** Returns the power of aᵀF in each direction. */
  double[] powers(ComplexVector waves) {
    ComplexVector field = waves.times(fields);
    return products(field, field);
  }

  /** Returns Re(p·conj(q)) in each direction, summed over the components. */
  double[] products(ComplexVector p, ComplexVector q) {
    double[] products = new double[count()];
    for (int column = 0; column < p.size(); column++) {
      products[column / components] += p.get(column).times(q.get(column).conjugate()).re();
    }
    return products;
  }

  MaskedFields select(int[] directions) {
    return new MaskedFields(fields.selectColumns(columns(directions, components)), components);
  }

  /** Returns the fields of the feeds that are the columns of a basis. */
  MaskedFields in(ComplexMatrix basis) {
    return new MaskedFields(basis.transpose().times(fields), components);
  }

  private static int[] columns(int[] directions, int components) {
    return IntStream.of(directions)
        .flatMap(i -> IntStream.range(i * components, (i + 1) * components))
        .toArray();
  }

  private static ComplexMatrix overLimits(PatternSet set, Mask mask) {
    int components = set.directions().components();
    double[] factors =
        Arrays.stream(mask.limitsDb(set.directions()))
            .map(limit -> Decibels.toAmplitude(-limit))
            .toArray();
    int[] columns =
        columns(
            IntStream.range(0, factors.length).filter(i -> factors[i] > 0).toArray(), components);
    Memory.require("The mask", 2, set.elements(), columns.length);
    return ComplexMatrix.of(
        set.elements(),
        columns.length,
        (n, c) -> set.fields().get(n, columns[c]).times(factors[columns[c] / components]));
  }

  /**
   * The skirt of the main lobe is steep, so a mask that held only at samples would be broken
   * between the last of them and its edge. Edges are sought along the cut, or along meridians 2°
   * apart.
   */
  private static Optional<Directions> edges(Mask mask, Directions samples) {
    double[] planes =
        samples.isPlanar() ? new double[] {samples.phi(0)} : Directions.evenly(0, 178, 90);
    double[] angles = Directions.evenly(-180, 180, samples.isPlanar() ? 7201 : 361);
    List<Bearing> edges = new ArrayList<>();
    for (double phi : planes) {
      DoubleUnaryOperator limit = theta -> mask.limitDb(Position.towards(theta, phi));
      double[] limits = Arrays.stream(angles).map(limit).toArray();
      for (int i = 1; i < angles.length; i++) {
        if (limits[i] != limits[i - 1]) {
          int strict = limits[i] < limits[i - 1] ? i : i - 1;
          edges.add(
              new Bearing(
                  edge(limit, angles[strict], angles[2 * i - 1 - strict]), OptionalDouble.of(phi)));
        }
      }
    }
    return edges.isEmpty() ? Optional.empty() : Optional.of(Bearing.like(samples, edges));
  }

  private static double edge(DoubleUnaryOperator limit, double strict, double lax) {
    double level = limit.applyAsDouble(strict);
    double inside = strict;
    for (double step = (lax - strict) / 2; Math.abs(step) > 1e-7; step /= 2) {
      inside += limit.applyAsDouble(inside + step) <= level ? step : 0;
    }
    return inside;
  }
}
