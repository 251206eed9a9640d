package org.keila.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keila.core.InputException;
import org.keila.numerics.Complex;

/** Reads and writes numbers, with a decimal point whatever the locale. */
public final class Numbers {
  static final String DECIMAL = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?";
  private static final Pattern REAL = Pattern.compile(DECIMAL);
  private static final Pattern WITH_UNIT = Pattern.compile("(" + DECIMAL + ")\\s*(.*)");

  private Numbers() {}

  /** Reads a finite number, or throws {@link InputException}. */
  public static double parse(String text) {
    String plain = plain(text);
    double value = REAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InputException(
          "'" + text + "' is not a finite number.", "Write one such as 1.5 or -2e-3.");
    }
    return value;
  }

  /** Reads a whole number, such as 6 or 1e3, or throws {@link InputException}. */
  public static int parseWhole(String text) {
    String plain = plain(text);
    double value = REAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    if (value != (int) value) {
      throw new InputException("'" + text + "' is not a whole number.", "Write one such as 6.");
    }
    return (int) value;
  }

  /** Reads an angle as degrees. It is in degrees unless it ends in "rad". */
  public static double parseDegrees(String text) {
    String radians = text.replaceFirst("(?i)\\s*rad(ians?)?\\s*$", "");
    return radians.equals(text)
        ? parse(text.replaceFirst("(?i)\\s*(deg(rees?)?|[°º˚])\\s*$", ""))
        : Math.toDegrees(parse(radians));
  }

  /** Reads a level in decibels, with or without "dB". */
  public static double parseDecibels(String text) {
    return parse(text.replaceFirst("(?i)\\s*db\\s*$", ""));
  }

  /**
   * Reads {@code 1}, {@code 1+2j}, {@code -j}, {@code 0.5@30} or {@code -6dB@30}, angles in
   * degrees.
   */
  public static Complex parseComplex(String text) {
    // Blanks between digits stay, since "1 2" is no number.
    String plain =
        plain(text)
            .replaceAll("(?<![\\d. ]) +| +(?![\\d. ])|\\*(?=[ij])|(?<=[ij])\\*", "")
            .toLowerCase(Locale.ROOT);
    try {
      String[] polar = plain.split("[@∠]", 2);
      if (polar.length == 2 || plain.endsWith("db")) {
        double magnitude =
            polar[0].endsWith("db")
                ? Decibels.toAmplitude(parse(polar[0].substring(0, polar[0].length() - 2)))
                : parse(polar[0]);
        Complex value =
            Complex.polar(
                magnitude, polar.length == 2 ? Math.toRadians(parseDegrees(polar[1])) : 0);
        if (value.isFinite()) {
          return value;
        }
      }
      return rectangular(plain);
    } catch (InputException e) {
      throw new InputException(
          "'" + text + "' is not a complex number.",
          "Write one such as 1, 1+2j, 0.5@30 or -6dB@30.");
    }
  }

  private static Complex rectangular(String text) {
    String[] terms = text.split("(?<=[^e])(?=[-+])", 2);
    String last = terms[terms.length - 1];
    String imaginary = last.replaceFirst("^([-+]?)[ij]|[ij]$", "$1");
    if (imaginary.equals(last)) {
      return Complex.real(parse(text));
    }
    return new Complex(
        terms.length == 2 ? parse(terms[0]) : 0,
        parse(imaginary.matches("[-+]?") ? imaginary + "1" : imaginary));
  }

  /**
   * Reads a number and a unit.
   *
   * @param factors the size of each unit, by its lower-case name; decimal factors apply exactly
   */
  static OptionalDouble parseScaled(String text, Map<String, String> factors) {
    Matcher matcher = WITH_UNIT.matcher(plain(text));
    String factor =
        matcher.matches() ? factors.get(matcher.group(2).toLowerCase(Locale.ROOT)) : null;
    double value =
        factor == null
            ? Double.NaN
            : new BigDecimal(matcher.group(1)).multiply(new BigDecimal(factor)).doubleValue();
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static String plain(String text) {
    return text.replaceAll("[\\u00a0\\u2009\\u202f]", " ").strip().replaceAll("[−–—‑]", "-");
  }

  /** Writes a fixed number of decimals, never as minus zero. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : special(value);
  }

  /**
   * Writes at most so many significant digits, with an exponent only for the very large or small.
   */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < Math.max(digits, 7)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes digits that read back as the same number, without an idle ".0". */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /**
   * Writes {@code re+imj} to so many significant digits. A part too small to show beside the other
   * is 0.
   */
  public static String complex(Complex value, int digits) {
    if (!value.isFinite()) {
      return special(Double.NaN);
    }
    double least = value.abs() * Math.pow(10, -digits);
    double re = Math.abs(value.re()) < least ? 0 : value.re();
    double im = Math.abs(value.im()) < least ? 0 : value.im();
    return significant(re, digits) + (im < 0 ? "-" : "+") + significant(Math.abs(im), digits) + "j";
  }

  private static String special(double value) {
    return Double.isNaN(value) ? "n/a" : value > 0 ? "inf" : "-inf";
  }
}
