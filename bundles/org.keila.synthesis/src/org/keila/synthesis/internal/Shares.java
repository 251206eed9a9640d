package org.keila.synthesis.internal;

import java.util.Locale;
import org.keila.core.InputException;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;

/** Reads a share as users write it. */
public final class Shares {
  private Shares() {}

  /** Reads {@code 10%}, {@code 0.1} or {@code -10dB}, and refuses what is not from 0 to 1. */
  public static double parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    double share;
    if (plain.endsWith("db")) {
      share = Decibels.toPower(MaskInputs.level(plain));
    } else {
      share =
          plain.endsWith("%")
              ? Numbers.parse(plain.substring(0, plain.length() - 1)) / 100
              : Numbers.parse(plain);
    }
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "'" + text + "' is not a share from 0 to 1.", "Write one such as 0.1 or 10%.");
    }
    return share;
  }
}
