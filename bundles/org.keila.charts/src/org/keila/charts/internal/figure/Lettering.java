package org.keila.charts.internal.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.stream.Stream;

/** The type of a figure. Widths do not depend on the device, so every output has one layout. */
public final class Lettering {
  /** Where Java lacks the fonts that it expects, its stand-in may have no minus sign. */
  static final Font LABEL =
      Stream.of(Font.SANS_SERIF, "DejaVu Sans", "Tahoma")
          .map(family -> new Font(family, Font.PLAIN, 13))
          .filter(font -> font.canDisplayUpTo("−°θ") < 0)
          .findFirst()
          .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 13));

  static final Font TITLE = LABEL.deriveFont(Font.BOLD, 14f);
  static final Font PLAIN = LABEL.deriveFont(12f);
  static final Font SMALL = LABEL.deriveFont(10f);

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  private Lettering() {}

  /** Replaces what cannot be printed, and what XML cannot hold, by spaces or U+FFFD. */
  public static String printable(String text) {
    return text.replaceAll("[\\t\\n\\r]", " ")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
  }

  /** Sets the hyphens of a number as minus signs. */
  static String number(String text) {
    return text.replace('-', '−');
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }

  /** Returns printable text no wider than given. Both ends stay, as names often differ last. */
  static String fitted(String text, Font font, double room) {
    String whole = printable(text);
    double width = width(whole, font);
    int[] letters = whole.codePoints().toArray();
    String shown = whole;
    for (int kept = (int) Math.min(letters.length - 1, letters.length * room / width);
        kept >= 0 && width(shown, font) > room;
        kept--) {
      int tail = kept / 3;
      shown =
          new String(letters, 0, kept - tail)
              + "…"
              + new String(letters, letters.length - tail, tail);
    }
    return shown;
  }

  /** Draws text from a left edge, with the middle of its digits at a height. */
  static void draw(Graphics2D g, String text, Font font, Color colour, double left, double middle) {
    g.setFont(font);
    g.setPaint(colour);
    g.drawString(text, (float) left, (float) (middle + 0.36 * font.getSize2D()));
  }

  static void centre(Graphics2D g, String text, Font font, Color colour, double x, double y) {
    draw(g, text, font, colour, x - width(text, font) / 2, y);
  }

  /** Returns CSS font families as wide as the type that the layout was measured with. */
  static String families() {
    // Ten digits are 6.4 em wide in DejaVu Sans and Verdana, and 5.6 em in Arial and Helvetica.
    return width("0123456789", PLAIN) > 6 * PLAIN.getSize2D()
        ? "'DejaVu Sans', Verdana, sans-serif"
        : "Arial, Helvetica, 'Liberation Sans', sans-serif";
  }
}
