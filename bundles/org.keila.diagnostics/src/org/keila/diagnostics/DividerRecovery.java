package org.keila.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;
import org.keila.numerics.SingularMatrixException;
import org.keila.numerics.Svd;

/**
 * Element patterns from measurements through a power divider, with some elements covered each time:
 * P = W·F, so F = W⁺·P.
 *
 * @param patterns F
 * @param conditionNumber of W: how far errors in the measurements are magnified
 * @param residualShare the share of the measured power that W·F does not explain; 0 with no spare
 *     measurement
 */
public record DividerRecovery(PatternSet patterns, double conditionNumber, double residualShare) {
  /** Singular values under this share of the largest separate nothing that can be measured. */
  private static final double SEPARABLE = 1e-8;

  /**
   * Recovers the patterns.
   *
   * @param measurements P, one a row
   * @param selection W: the wave that each element (column) radiates in each measurement (row)
   * @throws InputException if W has the wrong number of rows, or cannot separate the elements
   */
  public static DividerRecovery of(PatternSet measurements, ComplexMatrix selection) {
    if (selection.rows() != measurements.elements()) {
      throw new InputException(
          "The selection has "
              + selection.rows()
              + " rows for "
              + measurements.elements()
              + " measurements.",
          "Give one row for each measurement.");
    }
    int count = selection.columns();
    Svd svd = selection.svd();
    double[] values = svd.values();
    ComplexMatrix inverse = svd.inverse(Regularisation.NONE, SEPARABLE);
    // W⁺·W is the identity for the elements that can be separated.
    ComplexVector kept = inverse.times(selection).diagonalEntries();
    List<Integer> mixed =
        IntStream.range(0, count).filter(n -> kept.get(n).re() < 1 - 1e-6).boxed().toList();
    if (!mixed.isEmpty()) {
      long rank = Arrays.stream(values).filter(value -> value > SEPARABLE * values[0]).count();
      throw new InputException(
          "The selection has "
              + rank
              + " independent rows for "
              + count
              + " elements, and cannot separate these: "
              + new ElementList(mixed)
              + ".",
          "Add a measurement that covers those elements differently.");
    }
    ComplexMatrix fields = inverse.times(measurements.fields());
    double residual =
        selection.times(fields).minus(measurements.fields()).norm() / measurements.fields().norm();
    return new DividerRecovery(
        PatternSet.of(measurements.frequency(), measurements.directions(), fields),
        values[0] / values[count - 1],
        residual * residual);
  }

  /**
   * Returns the wave into each element for a unit wave into the divider: (I − S_out·S_array)⁻¹·t,
   * where t is the divider's transmission and S_out the S of its outputs.
   *
   * @param divider port 1 is its input, and port n + 1 feeds element n
   * @param array if known, the waves that bounce between it and the divider are counted, as if
   *     covering an element left its S alone
   * @throws InputException if the two do not fit together
   */
  public static ComplexVector waves(Network divider, Optional<Network> array) {
    int count = divider.ports() - 1;
    if (count < 1 || array.filter(network -> network.ports() != count).isPresent()) {
      throw new InputException(
          "The divider has " + divider.ports() + " ports.",
          "Give one with the input as port 1, and then a port for each element.");
    }
    Network matched = divider.inPowerWaves();
    ComplexVector transmission = matched.s().block(1, 0, count, 1).column(0);
    if (array.isEmpty()) {
      return transmission;
    }
    // A power wave passes a joint unchanged if the references on its two sides are conjugate.
    ComplexVector outputs =
        matched.referenceOhms().select(IntStream.rangeClosed(1, count).toArray());
    ComplexMatrix load = array.get().renormalised(outputs.conjugate(), Waves.POWER).s();
    try {
      return ComplexMatrix.identity(count)
          .minus(matched.s().block(1, 1, count, count).times(load))
          .solve(transmission);
    } catch (SingularMatrixException e) {
      throw new InputException(
          "The divider and the array resonate without loss, so the waves between them are not determined.",
          "Check both sets of S-parameters.");
    }
  }
}
