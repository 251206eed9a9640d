package org.keila.core.pattern;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LeastSquares;

/** The inner product of patterns: one weight a column. */
public final class Weights {
  private final double[] values;
  private final ComplexVector factors;

  Weights(double[] values) {
    this.values = values;
    factors = ComplexVector.real(values);
  }

  /** Returns the plain integral over all of the directions. */
  public static Weights of(Directions directions) {
    return Weighting.of(Sector.ALL).on(directions);
  }

  public double get(int column) {
    return values[column];
  }

  /**
   * Returns the weight of a direction: the sum of its two components', or twice that of its one.
   */
  double ofDirection(Directions directions, int direction) {
    return values[direction * directions.components()]
        + values[(direction + 1) * directions.components() - 1];
  }

  public double[] toArray() {
    return values.clone();
  }

  /** Returns Σ w·a·conj(b). */
  public Complex inner(ComplexVector a, ComplexVector b) {
    return a.hadamard(factors).inner(b);
  }

  public double norm(ComplexVector field) {
    return Math.sqrt(inner(field, field).re());
  }

  /** Returns F·W·Fᴴ. */
  public ComplexMatrix gram(ComplexMatrix fields) {
    return fields.gram(values);
  }

  /** Returns the fit of K·F to T. */
  public LeastSquares fit(ComplexMatrix target, ComplexMatrix fields) {
    return LeastSquares.fit(target, fields, values);
  }

  /** Returns k = |ψ₁·ψ₂*|/(‖ψ₁‖‖ψ₂‖), with no mean removed; 0 if either pattern is zero. */
  public Correlation correlation(Pattern first, Pattern second) {
    double norms = norm(first.field()) * norm(second.field());
    return new Correlation(
        norms == 0 ? 0 : Math.min(1, inner(first.field(), second.field()).abs() / norms));
  }

  /**
   * Returns the null-aware similarity, 0 to 1: the weighted mean of the smaller over the larger
   * magnitude, once both patterns have unit norm.
   *
   * @param floorDb directions where both lie further than this under the higher peak are noise, and
   *     are left out; the sign is ignored
   */
  public double similarity(Pattern first, Pattern second, double floorDb) {
    double[] a = magnitudes(first);
    double[] b = magnitudes(second);
    double floor =
        Decibels.toAmplitude(-Math.abs(floorDb))
            * DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).max().orElse(0);
    int components = first.directions().components();
    double sum = 0;
    double total = 0;
    for (int i = 0; i < a.length; i++) {
      if (Math.max(a[i], b[i]) > floor) {
        double weight = largest(i, components);
        sum += weight * Math.min(a[i], b[i]) / Math.max(a[i], b[i]);
        total += weight;
      }
    }
    return total == 0 ? 0 : sum / total;
  }

  /**
   * The magnitude in each direction at unit norm, with the components weighted against each other.
   */
  private double[] magnitudes(Pattern pattern) {
    int components = pattern.directions().components();
    double norm = norm(pattern.field());
    double[] magnitudes = new double[pattern.directions().size()];
    for (int i = 0; i < magnitudes.length; i++) {
      double power = 0;
      for (int column = i * components; column < (i + 1) * components; column++) {
        power += values[column] * pattern.field().get(column).absSquared();
      }
      magnitudes[i] = power == 0 ? 0 : Math.sqrt(power / largest(i, components)) / norm;
    }
    return magnitudes;
  }

  private double largest(int direction, int components) {
    return Math.max(values[direction * components], values[(direction + 1) * components - 1]);
  }
}
