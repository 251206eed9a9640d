package org.keila.formats.nec;

import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;

/**
 * A lumped load, from an LD card.
 *
 * @param type 0 for R, L and C in series, 1 for those in parallel, and 4 for R + jX
 */
record NecLoad(int type, int tag, int from, int to, double first, double second, double third) {
  /**
   * Tells whether it lies on a segment, given by its tag, its number in that, and its own number.
   */
  boolean covers(int segmentTag, int withinTag, int absolute) {
    int number = tag == 0 ? absolute : withinTag;
    return (tag == 0 || tag == segmentTag)
        && (from == 0 || (number >= from && number <= Math.max(from, to)));
  }

  /** A value of zero means that the part is absent. */
  Complex ohms(Frequency frequency) {
    double omega = 2 * Math.PI * frequency.hertz();
    return switch (type) {
      case 0 -> new Complex(first, omega * second - inverse(omega * third));
      case 1 -> new Complex(inverse(first), omega * third - inverse(omega * second)).reciprocal();
      default -> new Complex(first, second);
    };
  }

  private static double inverse(double value) {
    return value == 0 ? 0 : 1 / value;
  }
}
