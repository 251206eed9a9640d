package org.keila.core.units;

import org.keila.core.InputException;

/** A closed range of angles in degrees. It may cross the back, as 150:210 does. */
public record Sector(double fromDegrees, double toDegrees) {
  public static final Sector ALL = new Sector(-180, 180);

  private static final double ROUNDING = 1e-6;

  public Sector {
    if (!(fromDegrees <= toDegrees)) {
      throw new InputException(
          "The sector "
              + Numbers.exact(fromDegrees)
              + ":"
              + Numbers.exact(toDegrees)
              + " is empty.",
          "Give the lower angle first.");
    }
  }

  /** Reads {@code -90:90} or {@code all}. */
  public static Sector parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new InputException(
          "'" + text + "' is not a range of angles.", "Write one such as -90:90.");
    }
    return new Sector(Numbers.parseDegrees(ends[0]), Numbers.parseDegrees(ends[1]));
  }

  /** Tells whether an angle, or one a whole number of turns from it, lies in the range. */
  public boolean contains(double degrees) {
    double past = degrees - fromDegrees + ROUNDING;
    return past - 360 * Math.floor(past / 360) <= toDegrees - fromDegrees + 2 * ROUNDING;
  }

  public boolean isAll() {
    return toDegrees - fromDegrees >= 360;
  }

  @Override
  public String toString() {
    return isAll() ? "all" : Numbers.exact(fromDegrees) + ":" + Numbers.exact(toDegrees);
  }
}
