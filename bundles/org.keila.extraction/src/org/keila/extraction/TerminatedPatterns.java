package org.keila.extraction;

import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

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
        matched.withFields(incidentWaves(s, reflections).times(matched.fields())), reflections);
  }

  /** Returns the waves into all ports, a row for each driven port. */
  static ComplexMatrix incidentWaves(ComplexMatrix s, ComplexVector reflections) {
    int ports = s.rows();
    ComplexMatrix identity = ComplexMatrix.identity(ports);
    // Loading the driven port too only scales its waves, so one inverse serves all ports.
    Optional<ComplexMatrix> loaded =
        inverse(identity.minus(s.scaleRows(reflections))).filter(waves -> waves.maxAbs() < 1e6);
    if (loaded.isPresent()) {
      ComplexMatrix waves =
          loaded
              .get()
              .transpose()
              .scaleRows(loaded.get().diagonalEntries().map(Complex::reciprocal));
      if (waves.isFinite()) {
        return waves;
      }
    }
    // That inverse is lost where the fully loaded array resonates, as an idle lossless port does.
    return ComplexMatrix.ofRows(
        ports,
        ports,
        driven ->
            inverse(
                    identity.minus(
                        s.scaleRows(
                            ComplexVector.of(
                                ports, j -> j == driven ? Complex.ZERO : reflections.get(j)))))
                .orElseThrow(
                    () ->
                        new InputException(
                            "With port "
                                + (driven + 1)
                                + " driven, the loads and the array resonate without loss, so the waves are infinite.",
                            "Check the S-parameters, or give the loads some loss."))
                .column(driven));
  }

  private static Optional<ComplexMatrix> inverse(ComplexMatrix matrix) {
    try {
      return Optional.of(matrix.inverse());
    } catch (SingularMatrixException e) {
      return Optional.empty();
    }
  }

  /** Tells whether the load on a port is not matched. */
  public boolean reflects(int port) {
    return reflections.get(port).abs() > SAME;
  }
}
