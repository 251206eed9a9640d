package org.keila.core.balance;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.internal.checks.UsualOrders;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Finds the signs and the order of the patterns that bring G nearest to Q off the diagonal. */
final class PortSearch {
  /** A round of swaps takes N³ steps, so larger arrays try only the usual mistakes. */
  private static final int MOST_SWAPPED = 64;

  private static final int ROUNDS = 8;

  private final ComplexMatrix overlap;
  private final ComplexMatrix accepted;
  private final int count;

  PortSearch(PowerBalance balance) {
    overlap = balance.overlap();
    accepted = balance.accepted();
    count = balance.ports();
  }

  /**
   * Returns ±1 for each port, mostly +1: the signs of the leading eigenvector of
   * Re(Q_mn·conj(G_mn)).
   */
  ComplexVector signs() {
    ComplexVector leading =
        ComplexMatrix.of(
                count,
                count,
                (m, n) ->
                    Complex.real(
                        m == n ? 0 : accepted.get(m, n).times(overlap.get(m, n).conjugate()).re()))
            .hermitianEigen()
            .vectors()
            .column(count - 1);
    Complex largest =
        leading.toList().stream().max(Comparator.comparingDouble(Complex::abs)).orElseThrow();
    ComplexVector signs =
        leading.map(entry -> Complex.real(entry.times(largest.conjugate()).re() < -1e-9 ? -1 : 1));
    double sum = signs.sum().re();
    return signs.times(sum == 0 ? signs.get(0).re() : Math.signum(sum));
  }

  /**
   * Returns the pattern that belongs to each port, by swapping pairs from each of the usual
   * mistakes.
   */
  int[] order() {
    List<int[]> starts = UsualOrders.of(count);
    if (count <= MOST_SWAPPED) {
      starts.forEach(this::improve);
    }
    int[] best = starts.get(0);
    for (int[] order : starts) {
      // A symmetric array fits as well backwards, so a later start must be plainly better.
      best = misfit(order) < 0.8 * misfit(best) - 1e-12 ? order : best;
    }
    return best;
  }

  private void improve(int[] order) {
    boolean improved = true;
    for (int round = 0; improved && round < ROUNDS; round++) {
      improved = false;
      for (int m = 0; m < count; m++) {
        int partner = m;
        double most = 1e-9;
        for (int n = 0; n < count; n++) {
          double gain = misfit(order, m) + misfit(order, n);
          swap(order, m, n);
          gain -= misfit(order, m) + misfit(order, n);
          swap(order, m, n);
          if (gain > most) {
            most = gain;
            partner = n;
          }
        }
        swap(order, m, partner);
        improved |= partner != m;
      }
    }
  }

  private double misfit(int[] order) {
    return IntStream.range(0, count).mapToDouble(port -> misfit(order, port)).sum();
  }

  private double misfit(int[] order, int port) {
    double sum = 0;
    for (int n = 0; n < count; n++) {
      sum +=
          n == port
              ? 0
              : accepted.get(port, n).minus(overlap.get(order[port], order[n])).absSquared();
    }
    return sum;
  }

  private static void swap(int[] order, int m, int n) {
    int held = order[m];
    order[m] = order[n];
    order[n] = held;
  }
}
