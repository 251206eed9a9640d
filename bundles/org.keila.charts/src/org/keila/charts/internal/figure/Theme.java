package org.keila.charts.internal.figure;

import java.awt.Color;

/** The colours of a figure. Traces use the palette of Okabe and Ito, for colour-blind readers. */
public enum Theme {
  LIGHT(0xffffff, 0x1a1a1a, 0x0072b2),
  DARK(0x232426, 0xe2e2e2, 0x56b4e9);

  private final Color paper;
  private final Color ink;
  private final int firstTrace;

  Theme(int paper, int ink, int firstTrace) {
    this.paper = new Color(paper);
    this.ink = new Color(ink);
    this.firstTrace = firstTrace;
  }

  public Color paper() {
    return paper;
  }

  public Color ink() {
    return ink;
  }

  /** Returns a grey between the paper, at 0, and the ink, at 1. */
  Color grey(double strength) {
    return ColourScale.mix(paper, ink, strength);
  }

  Color reference() {
    return grey(this == LIGHT ? 0.36 : 0.45);
  }

  Color grid() {
    return grey(0.14);
  }

  /** Returns the colour of one of so many traces. Too many to tell apart run along a scale. */
  Color trace(int index, int count) {
    if (count > Pen.DISTINCT) {
      double share = index / (count - 1.0);
      return ColourScale.VIRIDIS.at(this == LIGHT ? 0.88 * share : 0.3 + 0.7 * share);
    }
    int vermilion = this == LIGHT ? 0xd55e00 : 0xff7a1f;
    int skyOrYellow = this == LIGHT ? 0x56b4e9 : 0xf0e442;
    int[] palette = {
      firstTrace, vermilion, 0x009e73, 0xcc79a7, 0xe69f00, skyOrYellow, ink.getRGB(), 0x8c8c8c
    };
    return new Color(palette[index]);
  }
}
