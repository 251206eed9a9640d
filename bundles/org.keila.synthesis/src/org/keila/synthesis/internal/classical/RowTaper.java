package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Taper;
import org.keila.core.units.Numbers;
import org.keila.synthesis.Tapers;

/** A taper that is defined on an even row, and laid over a grid as the product of two. */
abstract class RowTaper implements Taper {
  /** Returns the amplitudes of a row. */
  abstract double[] row(List<String> parameters, int count);

  /** Returns the amplitudes along the second axis of a grid. */
  double[] across(List<String> parameters, int count) {
    return row(parameters, count);
  }

  @Override
  public final Feed feed(List<String> parameters, Aperture aperture) {
    Lattice lattice = Lattice.of(aperture);
    return lattice.product(
        Feed.of(row(parameters, lattice.first().count())),
        Feed.of(across(parameters, lattice.second().count())));
  }

  /**
   * Refuses a wrong number of parameters.
   *
   * @param wanted completes "This taper takes"
   */
  final void require(List<String> parameters, int least, int most, String wanted) {
    if (parameters.size() < least || parameters.size() > most) {
      throw new InputException(
          "This taper takes " + wanted + ".", "Write it as " + example() + ".");
    }
  }

  static double decibels(String text) {
    return Numbers.parse(text.replaceFirst("(?i)\\s*db$", ""));
  }

  /** Returns n̄ from the second parameter, or the usual one for the level in the first. */
  static int nbar(List<String> parameters) {
    return parameters.size() > 1
        ? Numbers.parseWhole(parameters.get(1))
        : Tapers.usualNbar(decibels(parameters.get(0)));
  }
}
