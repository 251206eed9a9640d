package org.keila.formats.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.formats.text.Decimals;

/** The kinds of number in a table, and the units that each may have. */
public enum Quantity {
  /** Read as degrees. */
  ANGLE("deg", "rad"),
  /** Read as degrees. */
  PHASE("deg", "rad"),
  /** Read as a linear amplitude. */
  MAGNITUDE("dB", "linear"),
  /** A real or an imaginary part. */
  PART("V", "mV"),
  /** Read as hertz. */
  FREQUENCY("GHz", "MHz"),
  /** Read as metres. */
  LENGTH("mm", "m");

  /** The units that titles and variable names leave open. */
  public static final Input<Map<Quantity, String>> UNITS =
      Input.of(
              "units",
              InputType.text("QUANTITY=UNIT,...", Quantity::parse),
              "The units that a table's titles or a MATLAB file's names leave out, such as magnitude=dB,phase=deg,angle=rad,frequency=GHz,length=mm.")
          .advanced();

  private static final Map<String, Double> VOLTS =
      Map.of(
          "linear", 1.0, "megv", 1e6, "kv", 1e3, "v", 1.0, "mv", 1e-3, "uv", 1e-6, "nv", 1e-9, "pv",
          1e-12, "fv", 1e-15);

  private final String usual;
  private final String other;

  Quantity(String usual, String other) {
    this.usual = usual;
    this.other = other;
  }

  private static Map<Quantity, String> parse(String text) {
    Map<Quantity, String> units = new EnumMap<>(Quantity.class);
    for (String item : text.toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] pair = item.split("=", 2);
      Quantity quantity =
          Stream.of(values())
              .filter(any -> pair.length == 2 && InputType.spelling(any).equals(pair[0].strip()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "'" + item + "' is not a quantity with its unit.",
                          "Write angle, phase, magnitude, frequency or length, as in phase=deg."));
      String unit = Vocabulary.UNITS.getOrDefault(pair[1].strip(), pair[1].strip());
      quantity.factor(unit);
      units.put(quantity, unit);
    }
    return Collections.unmodifiableMap(units);
  }

  /** Returns the unit that the user gave for this quantity, or an empty text. */
  public String given(Inputs settings) {
    return settings.find(UNITS).map(units -> units.get(this)).orElse("");
  }

  /** Returns the size of a unit, which is 1 for dB, or throws {@link InputException}. */
  public double factor(String unit) {
    Map<String, Double> sizes =
        switch (this) {
          case ANGLE, PHASE -> Map.of("deg", 1.0, "rad", 180 / Math.PI);
          case MAGNITUDE ->
              VOLTS.containsKey(unit)
                  ? VOLTS
                  : unit.startsWith("db") && Vocabulary.UNITS.containsKey(unit)
                      ? Map.of(unit, 1.0)
                      : Map.of(
                          "kw", 1e3, "w", 1.0, "mw", 1e-3, "uw", 1e-6, "nw", 1e-9, "pw", 1e-12);
          case PART -> VOLTS;
          case FREQUENCY -> Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9, "thz", 1e12);
          case LENGTH ->
              Map.of("m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "in", 0.0254, "mil", 2.54e-5);
        };
    Double size = sizes.get(unit);
    if (size == null) {
      throw new InputException(
          Decimals.quoted(unit) + " is not a unit of " + InputType.spelling(this) + " here.",
          "Use one such as " + usual + " or " + other + ".");
    }
    return size;
  }

  /** Asks for the unit of a column or a variable. */
  public InputException question(String name) {
    String key = InputType.spelling(this);
    return new InputException(
        "The unit of " + Decimals.quoted(name) + " is not stated.",
        "Give "
            + UNITS
            + " "
            + key
            + "="
            + usual
            + " or "
            + key
            + "="
            + other
            + ", or put the unit in its name.");
  }

  /**
   * Tells whether numbers without a unit can be only in the one that this quantity is read in: no
   * angle in radians is over a turn, and no frequency in kHz or above is 10⁸.
   */
  public boolean isPlain(double largest) {
    return largest == 0
        || (this == ANGLE ? largest > 2 * Math.PI + 0.01 : this == FREQUENCY && largest >= 1e8);
  }
}
