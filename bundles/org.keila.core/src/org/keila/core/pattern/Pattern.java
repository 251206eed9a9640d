package org.keila.core.pattern;

import java.util.Arrays;
import org.keila.numerics.ComplexVector;

/** One far field, with columns as {@link Directions} lays them out. */
public record Pattern(Directions directions, ComplexVector field) {
  public Pattern {
    if (field.size() != directions.columns()) {
      throw new IllegalArgumentException(field.size() + " values for " + directions);
    }
  }

  /** Returns |E|² in a direction, summed over the components. */
  public double power(int direction) {
    return directions.isSphere() ? vector(direction).power() : field.get(direction).absSquared();
  }

  /** Returns {@link #power} in every direction. */
  public double[] powers() {
    double[] parts = field.asRow().toArray();
    double[] powers = new double[directions.size()];
    int width = 2 * directions.components();
    for (int i = 0; i < powers.length; i++) {
      for (int part = i * width; part < (i + 1) * width; part += 2) {
        powers[i] += parts[part] * parts[part] + parts[part + 1] * parts[part + 1];
      }
    }
    return powers;
  }

  /** Returns the largest of the {@link #powers}. */
  public double peakPower() {
    return Arrays.stream(powers()).max().orElseThrow();
  }

  /** Returns the field vector in a direction of a sphere. */
  public FieldVector vector(int direction) {
    return new FieldVector(field.get(2 * direction), field.get(2 * direction + 1));
  }

  /** Returns one polarisation in every direction. A cut has only the one it was measured in. */
  public ComplexVector component(Polarisation polarisation) {
    return directions.isSphere()
        ? ComplexVector.of(directions.size(), i -> polarisation.of(vector(i), directions.phi(i)))
        : field;
  }

  /** Returns the pattern on {@link Directions#plane}. */
  public Pattern cut(double phiDegrees) {
    Directions plane = directions.plane(phiDegrees);
    return new Pattern(plane, new Resampling(directions, plane).apply(field.asRow()).row(0));
  }
}
