package org.keila.extraction;

import org.keila.core.InputException;
import org.keila.core.internal.algebra.LoadedPorts;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Patterns V, each measured with one port driven and the others on loads.
 *
 * @param reflections X_j, the reflection of the load on each port while it is idle: −1 for a short
 *     and +1 for an open
 */
public record TerminatedPatterns(PatternSet patterns, ComplexVector reflections) {
  /** A load that reflects less than this is matched, and two that differ by less are the same. */
  static final double SAME = 1e-6;

  public TerminatedPatterns {
    if (reflections.size() != patterns.elements()) {
      throw new InputException(
          "There are "
              + reflections.size()
              + " terminations for "
              + patterns.elements()
              + " patterns.",
          "Give one termination for each port.");
    }
  }

  /** Returns patterns that had the same load on every idle port. */
  public static TerminatedPatterns of(PatternSet patterns, Complex reflection) {
    return new TerminatedPatterns(patterns, ComplexVector.filled(patterns.elements(), reflection));
  }

  /**
   * Predicts the patterns under loads: row i is ((I − X⁽ⁱ⁾S)⁻¹e_i)ᵀ·U, where X⁽ⁱ⁾ is diag(X) with
   * entry i zeroed. Each has the incident wave that its row of U had.
   *
   * @param s against the same reference impedances as the reflections
   * @throws InputException if the loads and the array resonate without loss
   */
  public static TerminatedPatterns predict(
      PatternSet matched, ComplexMatrix s, ComplexVector reflections) {
    return new TerminatedPatterns(
        matched.withFields(LoadedPorts.incidentWaves(s, reflections).times(matched.fields())),
        reflections);
  }

  /** Tells whether the load on a port is not matched. */
  public boolean reflects(int port) {
    return reflections.get(port).abs() > SAME;
  }
}
