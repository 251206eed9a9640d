package org.keila.formats.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Inputs;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;

/** A column of numbers, whose unit is in each cell, in the next column, in its title, or given. */
final class Column {
  private final int index;
  private final Title title;
  private final Quantity quantity;
  private final boolean unitBeside;
  private final String statedUnit;
  private String unit = "";
  private double factor = 1;
  private boolean unitless;
  private boolean complex;
  private double least;
  private double largest;

  Column(List<Title> titles, int index, Quantity quantity, Inputs settings) {
    this.index = index;
    this.quantity = quantity;
    title = titles.get(index);
    unitBeside = index + 1 < titles.size() && titles.get(index + 1).role() == Role.UNIT;
    statedUnit = title.unit().isEmpty() ? quantity.given(settings) : title.unit();
  }

  /** Returns where the unit begins in a cell such as "30deg", or the cell's length. */
  static int unitStart(String cell) {
    int at = cell.length();
    while (at > 0 && (Character.isLetter(cell.charAt(at - 1)) || cell.charAt(at - 1) == '°')) {
      at--;
    }
    return spelling(cell.substring(at)).isEmpty() ? cell.length() : at;
  }

  private static String spelling(String unit) {
    return unit.equals("°")
        ? "deg"
        : Vocabulary.UNITS.getOrDefault(unit.toLowerCase(Locale.ROOT), "");
  }

  /** Returns the value in a row, as {@link Quantity} says, or NaN if the cell is empty. */
  double read(Cells cells) {
    double number = cells.number(index);
    String own = unitBeside ? spelling(cells.text(index + 1)) : "";
    if (Double.isNaN(number)) {
      String text = cells.text(index);
      if (text.isEmpty()) {
        return Double.NaN;
      }
      own = spelling(text.substring(unitStart(text)));
      number = Decimals.parse(ungrouped(text.substring(0, unitStart(text)).strip()));
      if (Double.isNaN(number)) {
        throw Decimals.refusal(text);
      }
    }
    return converted(number, own.isEmpty() ? statedUnit : own);
  }

  /**
   * Returns the value of a cell that holds both parts, which is not finite if the cell is empty.
   */
  Complex readComplex(Cells cells) {
    String text = cells.text(index);
    if (!Cells.isComplex(text)) {
      return Complex.real(read(cells));
    }
    complex = true;
    return Numbers.parseComplex(text.replaceAll("[()]", "").replace(',', '.'))
        .times(converted(1, statedUnit));
  }

  /** Two or more separators, as in 5,300,000,000, can only part thousands. */
  private static String ungrouped(String number) {
    return number.matches("\\d{1,3}([,. '\u202f])\\d{3}(\\1\\d{3}){1,4}")
        ? number.replaceAll("\\D", "")
        : number;
  }

  /** As {@link #read}, for a cell that may not be empty. */
  double require(Cells cells) {
    double value = read(cells);
    if (Double.isNaN(value)) {
      throw new InputException(
          "The cell under " + Decimals.quoted(title.text()) + " is empty.",
          "Fill it in; the file may be cut off.");
    }
    return value;
  }

  private double converted(double number, String wanted) {
    if (!wanted.equals(unit)) {
      unit = wanted;
      factor = unit.isEmpty() ? 1 : quantity.factor(unit);
    }
    if (unit.isEmpty()) {
      unitless = true;
      least = Math.min(least, number);
      largest = Math.max(largest, Math.abs(number));
    }
    if (quantity == Quantity.FREQUENCY && factor != 1) {
      return Limits.frequency(number, factor).hertz();
    }
    return quantity == Quantity.MAGNITUDE ? amplitude(number * factor) : number * factor;
  }

  private double amplitude(double level) {
    if (unit.startsWith("db")) {
      // HFSS's dB10 and dB20 take that many times the logarithm of a field or a gain alike.
      return Decibels.toAmplitude(
          switch (unit) {
            case "dbmv" -> level - 60;
            case "dbuv" -> level - 120;
            case "dbten" -> title.isPower() ? level : 2 * level;
            case "dbtwenty" -> title.isPower() ? level / 2 : level;
            default -> level;
          });
    }
    if (level < 0 && !unit.isEmpty()) {
      throw new InputException(
          "A linear magnitude cannot be " + Numbers.exact(level) + ".",
          "Check whether " + Decimals.quoted(title.text()) + " is in dB.");
    }
    return title.isPower() || unit.endsWith("w") ? Math.sqrt(Math.abs(level)) : level;
  }

  /** Tells whether angles without a unit are too large to be radians. */
  boolean showsDegrees() {
    return largest > 0 && quantity.isPlain(largest);
  }

  /** Once all rows are read, refuses a unit that is open. A "magnitude" with none is linear. */
  void settle(Warnings warnings) {
    if (title.role() == Role.COMPLEX && !complex) {
      throw Tables.question(
          "The column "
              + Decimals.quoted(title.text())
              + " holds real numbers, and does not say whether they are a part or a magnitude.");
    }
    if (!unitless || quantity == Quantity.PART || quantity.isPlain(largest)) {
      return;
    }
    if (quantity != Quantity.MAGNITUDE
        || least < 0
        || title.isPower()
        || Collections.disjoint(title.words(), Vocabulary.AMPLITUDES)) {
      throw quantity.question(title.text());
    }
    warnings.add(
        "Its magnitudes have no unit and are read as linear. If they are in dB, give "
            + Quantity.UNITS
            + " magnitude=dB.");
  }
}
