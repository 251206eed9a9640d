package org.keila.core.units;

/**
 * How a figure is shown to people. Programs always get the plain value: SI units, degrees,
 * decibels, and shares from 0 to 1.
 *
 * @param symbol what follows the shown number
 * @param scale the shown number over the plain value
 * @param decimals how many to show; if negative, that many significant digits
 */
public record Unit(String symbol, double scale, int decimals) {
  public static final Unit NONE = new Unit("", 1, -5);
  public static final Unit COUNT = new Unit("", 1, 0);
  public static final Unit CORRELATION = new Unit("", 1, 5);
  public static final Unit SHARE = new Unit("%", 100, 2);
  public static final Unit DECIBEL = new Unit("dB", 1, 2);
  public static final Unit DBI = new Unit("dBi", 1, 2);
  public static final Unit DEGREE = new Unit("°", 1, 1);
  public static final Unit METRE = new Unit("mm", 1e3, 3);
  public static final Unit WAVELENGTH = new Unit("λ", 1, 3);
  public static final Unit HERTZ = new Unit("GHz", 1e-9, -9);
  public static final Unit OHM = new Unit("Ω", 1, -5);

  /** Writes the number alone, as under a heading that names the unit. */
  public String number(double value) {
    return decimals < 0
        ? Numbers.significant(value * scale, -decimals)
        : Numbers.fixed(value * scale, decimals);
  }

  /** Writes the number and the symbol. */
  public String format(double value) {
    if (symbol.isEmpty() || Double.isNaN(value)) {
      return number(value);
    }
    return number(value) + (symbol.equals("°") ? "" : " ") + symbol;
  }

  /** Returns a heading such as "Level (dB)". */
  public String heading(String label) {
    return symbol.isEmpty() ? label : label + " (" + symbol + ")";
  }
}
