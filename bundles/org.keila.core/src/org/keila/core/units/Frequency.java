package org.keila.core.units;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.keila.core.InputException;

/** A frequency in hertz, or {@link #UNSTATED} for data whose file names none. */
public record Frequency(double hertz) implements Comparable<Frequency> {
  public static final Frequency UNSTATED = new Frequency(Double.NaN);

  /** The speed of light in vacuum, in m/s. */
  public static final double SPEED_OF_LIGHT = 299_792_458;

  /** Files round frequencies, so two that differ by less than this share are one. */
  private static final double TOLERANCE = 1e-9;

  private static final Map<String, String> UNITS =
      Map.of("", "1", "hz", "1", "khz", "1e3", "mhz", "1e6", "ghz", "1e9", "thz", "1e12");

  public Frequency {
    if (hertz < 0 || Double.isInfinite(hertz)) {
      throw new InputException(
          "A frequency of " + hertz + " Hz is not possible.", "Give a positive one.");
    }
  }

  /** Reads text such as {@code 5.3GHz}. A bare number is in hertz, and is refused under 1 kHz. */
  public static Frequency parse(String text) {
    OptionalDouble hertz = Numbers.parseScaled(text, UNITS);
    boolean bare = !text.strip().toLowerCase(Locale.ROOT).endsWith("hz");
    if (hertz.isEmpty() || (bare && hertz.getAsDouble() < 1e3)) {
      throw new InputException(
          "'" + text + "' is not a frequency with a unit.", "Write one such as 5.3GHz or 868MHz.");
    }
    return new Frequency(hertz.getAsDouble());
  }

  public boolean isStated() {
    return !Double.isNaN(hertz);
  }

  /** Tells whether the two differ by no more than rounding, or are both unstated. */
  public boolean matches(Frequency other) {
    return equals(other) || Math.abs(hertz - other.hertz) <= TOLERANCE * hertz;
  }

  /**
   * Returns the wavelength in vacuum.
   *
   * @throws InputException if the frequency is unstated or zero
   */
  public double wavelengthMetres() {
    if (!(hertz > 0)) {
      throw new InputException(
          "The wavelength is needed, but the frequency is "
              + (isStated() ? "0 Hz." : "not stated."),
          "Give --frequency, such as 5.3GHz.");
    }
    return SPEED_OF_LIGHT / hertz;
  }

  /** Returns k = 2π/λ in rad/m, under the conditions of {@link #wavelengthMetres}. */
  public double wavenumber() {
    return 2 * Math.PI / wavelengthMetres();
  }

  @Override
  public int compareTo(Frequency other) {
    return Double.compare(hertz, other.hertz);
  }

  @Override
  public String toString() {
    if (!isStated()) {
      return "an unstated frequency";
    }
    int thousands = hertz >= 1e9 ? 3 : hertz >= 1e6 ? 2 : hertz >= 1e3 ? 1 : 0;
    return Numbers.significant(hertz / Math.pow(1000, thousands), 10)
        + " "
        + List.of("Hz", "kHz", "MHz", "GHz").get(thousands);
  }
}
