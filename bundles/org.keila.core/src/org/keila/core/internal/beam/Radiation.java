package org.keila.core.internal.beam;

import java.util.List;
import org.keila.core.array.Position;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.numerics.ComplexMatrix;

/** Where the elements of an array radiate, taken together and whatever their feed. */
final class Radiation {
  /** The patterns are read every so many degrees, which is ample for those of single elements. */
  private static final double STEP = 10;

  /** The power near a direction is weighted by this power of the cosine, which reaches some 15°. */
  private static final int FOCUS = 32;

  private final List<Position> directions;
  private final double[] measure;
  private final double[] powers;

  Radiation(ArrayManifold array) {
    Directions probes = Probes.within(array.directions(), STEP);
    ComplexMatrix fields = array.at(probes).fields();
    directions = probes.unitVectors();
    measure = probes.measure();
    powers = new double[probes.size()];
    for (int n = 0; n < fields.rows(); n++) {
      for (int column = 0; column < fields.columns(); column++) {
        powers[column / probes.components()] += fields.get(n, column).absSquared();
      }
    }
  }

  /**
   * Returns the mean of r̂, weighted by power: 0 if the elements radiate alike to opposite sides.
   */
  Position mean() {
    Position sum = Position.ORIGIN;
    double total = 0;
    for (int i = 0; i < powers.length; i++) {
      sum = sum.plus(directions.get(i).times(measure[i] * powers[i]));
      total += measure[i] * powers[i];
    }
    return total > 0 ? sum.times(1 / total) : sum;
  }

  /** Returns the mean power about the stronger end of a line, or 0 where there is no data. */
  double along(Position line) {
    return Math.max(near(line), near(line.times(-1)));
  }

  private double near(Position direction) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < powers.length; i++) {
      double cosine = direction.dot(directions.get(i));
      if (cosine > 0.85) {
        double weight = measure[i] * Math.pow(cosine, FOCUS);
        sum += weight * powers[i];
        total += weight;
      }
    }
    return total > 0 ? sum / total : 0;
  }
}
