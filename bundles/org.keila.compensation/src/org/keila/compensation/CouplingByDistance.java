package org.keila.compensation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Completes a banded or partly measured S by assuming that equal distances couple equally. An entry
 * that is exactly zero counts as not measured.
 */
public final class CouplingByDistance {
  /** Distances are equal when they round to the same multiple of this share of the spacing. */
  private static final double RESOLUTION = 0.01;

  private final Positions positions;
  private final ComplexVector signs;
  private final double unit;

  /**
   * Describes the array, of whose positions only the proportions matter. Opposite polarities negate
   * a coupling.
   */
  public CouplingByDistance(Positions positions, Polarity polarity) {
    this.positions = positions;
    signs = polarity.signs(positions.size());
    unit = Math.max(Double.MIN_NORMAL, RESOLUTION * positions.spacingMetres());
  }

  /**
   * Returns S with each missing entry taken from its reciprocal twin; else as the mean of the pairs
   * with the same offsets along x, y and z; else of those at the same distance; else left zero.
   *
   * @param known the S of the array, or of its first few elements
   */
  public ComplexMatrix completed(ComplexMatrix known) {
    int count = positions.size();
    ComplexMatrix s =
        ComplexMatrix.of(
            count, count, (m, n) -> Math.max(m, n) < known.rows() ? known.get(m, n) : Complex.ZERO);
    Map<List<Long>, Mean> means = new HashMap<>();
    for (int m = 0; m < count; m++) {
      for (int n = 0; n < count; n++) {
        if (s.get(m, n).abs() > 0) {
          Mean one = new Mean(s.get(m, n).times(sign(m, n)), 1);
          kinds(m, n).forEach(kind -> means.merge(kind, one, Mean::plus));
        }
      }
    }
    return ComplexMatrix.of(
        count,
        count,
        (m, n) -> {
          Complex measured = s.get(m, n).abs() > 0 ? s.get(m, n) : s.get(n, m);
          return measured.abs() > 0
              ? measured
              : kinds(m, n).stream()
                  .map(means::get)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .map(mean -> mean.sum().times(sign(m, n) / mean.count()))
                  .orElse(Complex.ZERO);
        });
  }

  /** Returns S without the couplings between elements more than so many spacings apart. */
  public ComplexMatrix banded(ComplexMatrix s, double spacings) {
    return ComplexMatrix.of(
        s.rows(),
        s.columns(),
        (m, n) ->
            steps(offset(m, n).length()) <= Math.round(spacings / RESOLUTION)
                ? s.get(m, n)
                : Complex.ZERO);
  }

  /** The kinds of pair that two elements are, the more exact first. */
  private List<List<Long>> kinds(int m, int n) {
    Position offset = offset(m, n);
    // Two ports at one place, as of a dual-polarised element, are not one port.
    return m == n
        ? List.of(List.of())
        : List.of(
            List.of(steps(offset.x()), steps(offset.y()), steps(offset.z())),
            List.of(steps(offset.length())));
  }

  private Position offset(int m, int n) {
    return positions.get(m).minus(positions.get(n));
  }

  private long steps(double distance) {
    return Math.round(Math.abs(distance) / unit);
  }

  private double sign(int m, int n) {
    return signs.get(m).re() * signs.get(n).re();
  }

  private record Mean(Complex sum, int count) {
    Mean plus(Mean other) {
      return new Mean(sum.plus(other.sum), count + other.count);
    }
  }
}
