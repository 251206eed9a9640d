package org.keila.charts.internal.figure;

import java.awt.Color;

/** Colours for shares from 0 to 1, interpolated between evenly spaced stops. */
final class ColourScale {
  /** Viridis (van der Walt and Smith, CC0): lightness rises evenly, so it also reads in grey. */
  static final ColourScale VIRIDIS =
      new ColourScale(
          0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
          0xbddf26, 0xfde725);

  /** Ends where it begins, for phases. */
  static final ColourScale CYCLIC =
      new ColourScale(
          0xe0dae0, 0x95b4c7, 0x6276ba, 0x582d8e, 0x301437, 0x761e50, 0xb25652, 0xcba28a, 0xe0dae0);

  private static final int STEPS = 256;

  private final Color[] colours = new Color[STEPS];

  private ColourScale(int... stops) {
    for (int i = 0; i < STEPS; i++) {
      double place = i * (stops.length - 1.0) / (STEPS - 1);
      int below = Math.min((int) place, stops.length - 2);
      colours[i] = mix(new Color(stops[below]), new Color(stops[below + 1]), place - below);
    }
  }

  /** Returns the colour of a share. Those beyond either end get the colour of that end. */
  Color at(double share) {
    return colours[(int) Math.max(0, Math.min(STEPS - 1, share * STEPS))];
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  static Color translucent(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  /** Returns black or white, whichever reads better on a colour. */
  static Color inkOn(Color colour) {
    double luma = 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
    return luma > 125 ? Color.BLACK : Color.WHITE;
  }
}
