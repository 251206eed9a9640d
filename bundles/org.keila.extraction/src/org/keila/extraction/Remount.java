package org.keila.extraction;

import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.pattern.PatternSet;

/**
 * How the array stood during a set of terminated patterns, against the matched ones: turned about
 * the origin, and then shifted.
 *
 * @param shift in metres
 * @param turn the axis of a right-handed turn, with the angle in degrees as its length
 * @since 0.2.0
 */
public record Remount(Position shift, Position turn) {
  /** The array stood as before, as far as the patterns show. */
  public static final Remount NONE = new Remount(Position.ORIGIN, Position.ORIGIN);

  /** Returns the patterns that the array had before the move, with NaN where the data ends. */
  PatternSet undone(PatternSet set) {
    PatternSet centred =
        shift.length() == 0
            ? set
            : set.withFields(
                set.fields()
                    .scaleColumns(
                        set.directions().positionFactors(shift.times(-1), set.frequency())));
    return turn.length() == 0
        ? centred
        : centred.turned(Frame.about(turn.unit(), -turn.length()), set.directions());
  }
}
