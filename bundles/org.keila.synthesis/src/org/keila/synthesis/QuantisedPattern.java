package org.keila.synthesis;

import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The pattern of a feed b beside that of a wanted feed a, kept so that the effect of changing one
 * wave costs no product with a matrix. With R = F·W·Fᴴ, k² = |bᵀR·ā|²/(bᵀR·b̄ · aᵀR·ā).
 */
final class QuantisedPattern {
  /** An error under this share is the rounding of k². */
  private static final double EXACT = 1e-13;

  private final ComplexMatrix gram;
  private final int components;

  /** The fields where the wanted pattern peaks, and then in each sidelobe direction. */
  private final ComplexMatrix fields;

  /** R·ā, over the norm of the wanted pattern. */
  private final ComplexVector wanted;

  /** R·b̄. */
  private ComplexVector own;

  private ComplexVector field;
  private Complex overlap = Complex.ZERO;
  private double power;

  /** The sidelobe direction that last passed a ceiling, and so is likeliest to pass the next. */
  private int culprit;

  QuantisedPattern(ComplexMatrix gram, PatternSet cut, Feed design, Mask sidelobes) {
    this.gram = gram;
    components = cut.directions().components();
    ComplexVector product = gram.times(design.waves().conjugate());
    wanted = product.times(1 / Math.sqrt(design.waves().inner(product.conjugate()).re()));
    double[] limits = sidelobes.limitsDb(cut.directions());
    double[] powers = cut.array(design).powers();
    int peak =
        IntStream.range(0, limits.length)
            .filter(i -> limits[i] == Mask.FREE)
            .reduce((best, i) -> powers[i] > powers[best] ? i : best)
            .orElseThrow(() -> new IllegalArgumentException("The mask leaves no main lobe"));
    int[] watched =
        IntStream.concat(
                IntStream.of(peak),
                IntStream.range(0, limits.length).filter(i -> limits[i] != Mask.FREE))
            .toArray();
    fields = cut.fields().selectColumns(cut.directions().columnsOf(watched));
    own = product;
    field = design.waves().times(fields);
  }

  void set(ComplexVector waves) {
    own = gram.times(waves.conjugate());
    field = waves.times(fields);
    overlap = waves.inner(wanted.conjugate());
    power = waves.inner(own.conjugate()).re();
  }

  /** Adds to one wave. */
  void change(int element, Complex change) {
    overlap = overlapAfter(element, change);
    power = powerAfter(element, change);
    own = own.plus(gram.column(element).times(change.conjugate()));
    field = field.plus(fields.row(element).times(change));
  }

  /** Returns 1 − k² as it would be after a change. */
  double errorDb(int element, Complex change) {
    return Decibels.ofPower(
        Math.max(
            EXACT, 1 - overlapAfter(element, change).absSquared() / powerAfter(element, change)));
  }

  /**
   * Returns the sidelobe level as it would be after a change, or +∞ as soon as it passes a ceiling.
   */
  double sidelobeDb(int element, Complex change, double ceilingDb) {
    double beam = levelAfter(0, element, change);
    double ceiling = beam * Decibels.toPower(ceilingDb);
    int count = field.size() / components - 1;
    double highest = 0;
    for (int i = 0; i < count; i++) {
      int sidelobe = (culprit + i) % count;
      highest = Math.max(highest, levelAfter(1 + sidelobe, element, change));
      if (highest > ceiling) {
        culprit = sidelobe;
        return Double.POSITIVE_INFINITY;
      }
    }
    return Decibels.ofPower(highest / beam);
  }

  private double levelAfter(int direction, int element, Complex change) {
    double level = 0;
    for (int column = direction * components; column < (direction + 1) * components; column++) {
      level += field.get(column).plus(fields.get(element, column).times(change)).absSquared();
    }
    return level;
  }

  private Complex overlapAfter(int element, Complex change) {
    return overlap.plus(change.times(wanted.get(element)));
  }

  private double powerAfter(int element, Complex change) {
    return power
        + 2 * change.times(own.get(element)).re()
        + change.absSquared() * gram.get(element, element).re();
  }
}
