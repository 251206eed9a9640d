package org.keila.core.internal.algebra;

import java.util.Optional;
import org.keila.core.InputException;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/** The waves in a network whose idle ports reflect. */
public final class LoadedPorts {
  private LoadedPorts() {}

  /** Returns the waves into all ports, a row for each driven port. */
  public static ComplexMatrix incidentWaves(ComplexMatrix s, ComplexVector reflections) {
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
}
