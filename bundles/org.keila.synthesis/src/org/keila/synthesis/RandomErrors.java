package org.keila.synthesis;

import java.util.Arrays;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;

/**
 * Errors that strike each element independently. The first three are standard deviations of normal
 * errors with a mean of zero.
 *
 * @param positionWavelengths along each of x, y and z; it moves the element's phase centre, and
 *     leaves its coupling as it is
 * @param failureShare the probability that an element radiates nothing
 */
public record RandomErrors(
    double gainDb, double phaseDegrees, double positionWavelengths, double failureShare) {
  /** Beyond this the elements add with no common phase, and there is no beam to study. */
  private static final double LARGEST_WAVELENGTHS = 0.2;

  private static final double LARGEST_DB = 10;

  /** Throws {@link InputException} for a value out of range. */
  public RandomErrors {
    require(gainDb, LARGEST_DB, "gain error", " dB");
    require(phaseDegrees, 180, "phase error", "°");
    require(positionWavelengths, LARGEST_WAVELENGTHS, "position error", " λ");
    require(failureShare, 1, "probability of failure", "");
  }

  /**
   * Returns the mean |E|² in each direction, in closed form: |μ|²·|aᵀF|² + σ²·Σ|aₙFₙ|², where μ and
   * σ² are the mean and the variance of the factor that multiplies each wave.
   */
  public double[] meanPowers(PatternSet patterns, Feed feed) {
    double[] nominal = patterns.array(feed).powers();
    double[] mean = floorPowers(patterns, feed);
    Arrays.setAll(mean, i -> mean[i] + coherentShare() * nominal[i]);
    return mean;
  }

  /** Returns the second term of {@link #meanPowers}: the floor, which is all there is in a null. */
  public double[] floorPowers(PatternSet patterns, Feed feed) {
    double variance = (1 - failureShare) * Math.exp(2 * nepersSquared()) - coherentShare();
    double[] floor = new double[patterns.directions().size()];
    for (int n = 0; n < patterns.elements(); n++) {
      double share = variance * feed.waves().get(n).absSquared();
      double[] powers = patterns.element(n).powers();
      Arrays.setAll(floor, i -> floor[i] + share * powers[i]);
    }
    return floor;
  }

  /** |μ|². A shift with equal spread along each axis is a normal phase error in every direction. */
  private double coherentShare() {
    double radiansSquared =
        Math.pow(Math.toRadians(phaseDegrees), 2) + Math.pow(2 * Math.PI * positionWavelengths, 2);
    return Math.pow(1 - failureShare, 2) * Math.exp(nepersSquared() - radiansSquared);
  }

  private double nepersSquared() {
    return Math.pow(gainDb * Math.log(10) / 20, 2);
  }

  private static void require(double value, double most, String name, String unit) {
    if (!(value >= 0 && value <= most)) {
      throw new InputException(
          "A " + name + " of " + Numbers.significant(value, 4) + unit + " is out of range.",
          "Choose from 0 to " + Numbers.exact(most) + unit + ".");
    }
  }
}
