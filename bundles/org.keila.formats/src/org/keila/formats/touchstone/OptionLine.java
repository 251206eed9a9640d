package org.keila.formats.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.keila.core.InputException;
import org.keila.core.units.Numbers;
import org.keila.formats.text.Decimals;
import org.keila.numerics.Complex;

/**
 * The line that begins with #. Its words may come in any order, and each has a default.
 *
 * @param parameter one of s, y, z, g and h
 * @param form one of ma, db and ri
 * @param ohms the reference of all ports or of each; empty if the line names none
 */
record OptionLine(double hertzPerUnit, char parameter, String form, List<Complex> ohms) {
  static final OptionLine DEFAULT = new OptionLine(1e9, 's', "ma", List.of());

  private static final List<String> UNITS = List.of("hz", "khz", "mhz", "ghz", "thz");

  /** Reads a line in lower case, without its comment. */
  static OptionLine parse(String line) {
    double unit = DEFAULT.hertzPerUnit;
    char parameter = DEFAULT.parameter;
    String form = DEFAULT.form;
    List<Complex> ohms = new ArrayList<>();
    boolean afterR = false;
    for (StringTokenizer words =
            new StringTokenizer(line.substring(1).replaceFirst("\\br(?=\\d)", "r "));
        words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (UNITS.contains(word)) {
        unit = Math.pow(1000, UNITS.indexOf(word));
      } else if (word.length() == 1 && "syzgh".contains(word)) {
        parameter = word.charAt(0);
      } else if (List.of("ma", "db", "ri").contains(word)) {
        form = word;
      } else if (word.equals("r")) {
        afterR = true;
      } else if (afterR) {
        ohms.add(
            positive(
                word.endsWith("j)") || word.endsWith("j")
                    ? Numbers.parseComplex(word.replaceAll("[()]", ""))
                    : Complex.real(Decimals.require(word))));
      } else {
        throw new InputException(
            Decimals.quoted(word) + " does not belong on the option line.",
            "Write one such as # GHz S MA R 50.");
      }
    }
    return new OptionLine(unit, parameter, form, List.copyOf(ohms));
  }

  static Complex positive(Complex ohms) {
    if (!(ohms.re() > 0)) {
      throw new InputException(
          "A reference of " + Numbers.exact(ohms.re()) + " Ω is not possible.",
          "Give a positive one.");
    }
    return ohms;
  }

  /** Returns the value of a pair of numbers. */
  Complex value(double first, double second) {
    return switch (form) {
      case "ri" -> new Complex(first, second);
      case "db" -> Complex.polar(Math.exp(first * (Math.log(10) / 20)), Math.toRadians(second));
      default -> Complex.polar(first, Math.toRadians(second));
    };
  }
}
