package org.keila.core.units;

import java.util.Map;
import java.util.OptionalDouble;
import org.keila.core.InputException;

/**
 * A length in metres or, if {@code inWavelengths}, in wavelengths of whatever frequency applies.
 */
public record Length(double value, boolean inWavelengths) {
  public static final Length ZERO = ofMetres(0);

  private static final Map<String, String> METRES =
      Map.of(
          "m",
          "1",
          "cm",
          "1e-2",
          "mm",
          "1e-3",
          "um",
          "1e-6",
          "µm",
          "1e-6",
          "μm",
          "1e-6",
          "in",
          "0.0254",
          "mil",
          "0.0000254");
  private static final Map<String, String> WAVELENGTHS = Map.of("lambda", "1", "λ", "1", "wl", "1");

  public static Length ofMetres(double metres) {
    return new Length(metres, false);
  }

  public static Length ofWavelengths(double wavelengths) {
    return new Length(wavelengths, true);
  }

  /**
   * Reads {@code 17.3mm}, {@code 0.3lambda} or {@code 0.3lambda@5.3GHz}. Only zero needs no unit.
   */
  public static Length parse(String text) {
    String[] parts = text.split("@", 2);
    OptionalDouble wavelengths = Numbers.parseScaled(parts[0], WAVELENGTHS);
    if (wavelengths.isPresent()) {
      Length length = ofWavelengths(wavelengths.getAsDouble());
      return parts.length == 1 ? length : ofMetres(length.metres(Frequency.parse(parts[1])));
    }
    if (text.strip().equals("0")) {
      return ZERO;
    }
    return ofMetres(
        Numbers.parseScaled(text, METRES)
            .orElseThrow(
                () ->
                    new InputException(
                        "'" + text + "' is not a length with a unit.",
                        "Write one such as 17.3mm or 0.3lambda.")));
  }

  public double metres(Frequency frequency) {
    return inWavelengths ? value * frequency.wavelengthMetres() : value;
  }

  public double wavelengths(Frequency frequency) {
    return inWavelengths ? value : value / frequency.wavelengthMetres();
  }

  @Override
  public String toString() {
    return inWavelengths
        ? Numbers.significant(value, 10) + " λ"
        : Numbers.significant(value * 1e3, 10) + " mm";
  }
}
