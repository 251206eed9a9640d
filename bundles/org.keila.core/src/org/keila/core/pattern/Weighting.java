package org.keila.core.pattern;

import java.util.Arrays;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.units.Sector;

/**
 * What matters to the user in a fit.
 *
 * @param thetaWeight the weight on the power in Eθ; a cut has no use for it
 * @param phiWeight likewise for Eφ
 * @param emphases ranges whose weight is multiplied
 */
public record Weighting(
    Sector sector, double thetaWeight, double phiWeight, List<Emphasis> emphases) {
  /** A factor on the weight of a range of angles. */
  public record Emphasis(Sector range, double factor) {}

  public Weighting {
    emphases = List.copyOf(emphases);
    if (thetaWeight < 0
        || phiWeight < 0
        || emphases.stream().anyMatch(emphasis -> emphasis.factor() < 0)) {
      throw new InputException("A weight is negative.", "Give weights of 0 or more.");
    }
  }

  /** Returns equal regard for everything in a sector. */
  public static Weighting of(Sector sector) {
    return new Weighting(sector, 1, 1, List.of());
  }

  /**
   * Returns the weight of each column: the measure of its direction times the factors.
   *
   * @throws InputException if none has any
   */
  public Weights on(Directions directions) {
    double[] measure = directions.measure();
    for (int i = 0; i < measure.length; i++) {
      measure[i] *= directions.isIn(i, sector) ? 1 : 0;
      for (Emphasis emphasis : emphases) {
        measure[i] *= directions.isIn(i, emphasis.range()) ? emphasis.factor() : 1;
      }
    }
    double[] columns = directions.isSphere() ? new double[2 * measure.length] : measure;
    for (int i = 0; directions.isSphere() && i < measure.length; i++) {
      columns[2 * i] = measure[i] * thetaWeight;
      columns[2 * i + 1] = measure[i] * phiWeight;
    }
    if (Arrays.stream(columns).allMatch(weight -> weight == 0)) {
      throw new InputException(
          "The sector " + sector + " is empty: it gives weight to none of the " + directions + ".",
          "Choose a sector that the patterns cover.");
    }
    return new Weights(columns);
  }
}
