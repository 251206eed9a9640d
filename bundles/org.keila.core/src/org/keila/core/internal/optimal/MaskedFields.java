package org.keila.core.internal.optimal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keila.core.array.Position;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The fields of the elements in the directions that a mask limits, each over its limit. A feed with
 * a beam of unit strength meets the mask if none of its powers here exceeds 1.
 */
public record MaskedFields(ComplexMatrix fields, int components) {
  /** Returns the fields towards some unit vectors, none of which the mask leaves free. */
  static MaskedFields of(
      ArrayManifold array, List<Position> directions, ToDoubleFunction<Position> limitDb) {
    int components = array.directions().components();
    return new MaskedFields(
        array
            .at(array.directions().towards(directions))
            .fields()
            .scaleColumns(
                ComplexVector.of(
                    components * directions.size(),
                    column ->
                        Complex.real(
                            Decibels.toAmplitude(
                                -limitDb.applyAsDouble(directions.get(column / components)))))),
        components);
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

  /** Returns the fields of the feeds that are the columns of a basis. */
  MaskedFields in(ComplexMatrix basis) {
    return new MaskedFields(basis.transpose().times(fields), components);
  }
}
