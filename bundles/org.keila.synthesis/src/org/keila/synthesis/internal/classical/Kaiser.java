package org.keila.synthesis.internal.classical;

import java.util.List;
import java.util.Locale;
import org.keila.core.InputException;
import org.keila.core.units.Numbers;
import org.keila.synthesis.Tapers;

/** {@code kaiser:BETA} or {@code kaiser:LEVELdB}: see {@link Tapers#kaiser}. */
public final class Kaiser extends RowTaper {
  /** This β gives sidelobes over 100 dB down, so a larger bare number was meant as a level. */
  private static final double LIKELY_BETA = 15;

  @Override
  public String example() {
    return "kaiser:30dB";
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 1, 1, "β, or the sidelobe level with its unit");
    String text = parameters.get(0);
    if (text.toLowerCase(Locale.ROOT).endsWith("db")) {
      return Tapers.kaiser(count, Tapers.kaiserBeta(count, decibels(text)));
    }
    double beta = Numbers.parse(text);
    if (Math.abs(beta) >= LIKELY_BETA) {
      throw new InputException(
          "A bare number after kaiser is β, and " + text + " is too large for that.",
          "For a sidelobe level, write kaiser:" + text + "dB.");
    }
    return Tapers.kaiser(count, beta);
  }
}
