package org.keila.diagnostics.internal;

import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.numerics.ComplexMatrix;

/** The chart of a matrix with a unit diagonal. */
final class CorrelationMap {
  private CorrelationMap() {}

  /** Returns its magnitudes, on a scale from 0 to 1. */
  static HeatMap of(String id, String title, ComplexMatrix matrix) {
    return HeatMap.ofMatrix(
        id,
        title,
        Axis.of("Magnitude", "").between(0, 1),
        new HeatMap.Cells(matrix.rows(), matrix.columns(), (m, n) -> matrix.get(m, n).abs()));
  }
}
