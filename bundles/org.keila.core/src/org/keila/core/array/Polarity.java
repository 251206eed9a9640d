package org.keila.core.array;

import java.util.Set;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The elements, counted from 0, whose feed point is mirrored, so that their pattern is negated. */
public record Polarity(Set<Integer> reversed) {
  public static final Polarity PLAIN = new Polarity(Set.of());

  public Polarity {
    reversed = Set.copyOf(reversed);
  }

  /** Returns +1 or −1 for each element. */
  public ComplexVector signs(int count) {
    return ComplexVector.of(count, n -> Complex.real(reversed.contains(n) ? -1 : 1));
  }
}
