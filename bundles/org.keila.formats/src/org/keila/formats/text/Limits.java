package org.keila.formats.text;

import java.math.BigDecimal;
import org.keila.core.InputException;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;

/** The most that a file may hold. They are far above real use, and stop absurd headers at once. */
public final class Limits {
  public static final int PORTS = 4096;
  public static final int ELEMENTS = 65_536;

  /** Two for each element, and a few for the angles and the like. */
  public static final int COLUMNS = 2 * ELEMENTS + 16;

  /** A whole sphere at 0.05° has 26 million. */
  public static final int DIRECTIONS = 50_000_000;

  public static final int FREQUENCIES = 1_000_000;
  public static final int SEGMENTS = 1_000_000;

  /** A 512-port matrix on one line takes 13 MB. */
  public static final int LINE_BYTES = 16 << 20;

  /** Beyond this, squares and sums of squares could overflow. */
  public static final double MAGNITUDE = 1e100;

  private Limits() {}

  /**
   * Returns a count that a file states or reaches.
   *
   * @param what a plural noun
   * @throws InputException unless it is a whole number from 1 to the limit
   */
  public static int count(double value, int limit, String what) {
    if (value < 1 || value != Math.rint(value)) {
      throw new InputException(
          "There cannot be " + Numbers.exact(value) + " " + what + ".", "Correct the count.");
    }
    if (value > limit) {
      throw new InputException(
          "The file claims "
              + Numbers.exact(value)
              + " "
              + what
              + ", and the limit is "
              + limit
              + ".",
          "Correct the count, or split the data.");
    }
    return (int) value;
  }

  /** Returns an angle, or throws {@link InputException} if it is beyond a hundred turns. */
  public static double degrees(double value) {
    if (!(Math.abs(value) <= 36_000)) {
      throw new InputException(
          Numbers.significant(value, 6) + "° is not a possible angle.",
          "Check the columns and their units.");
    }
    return value + 0.0;
  }

  /** Returns a number times a decimal unit, as exactly as if it had been written out. */
  public static Frequency frequency(double value, double hertzPerUnit) {
    double hertz =
        BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(hertzPerUnit)).doubleValue();
    if (hertz > 1e18) {
      throw new InputException(
          "A frequency of " + Numbers.significant(hertz, 6) + " Hz is not possible.",
          "Check its unit.");
    }
    return new Frequency(hertz);
  }
}
