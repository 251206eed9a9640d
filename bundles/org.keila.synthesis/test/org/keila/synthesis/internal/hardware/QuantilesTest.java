package org.keila.synthesis.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void binnedQuantilesAreThoseOfSortedValues() {
    Random random = new Random(1);
    List<Double> shares = List.of(0.0, 0.0005, 0.05, 0.5, 0.95, 1.0);
    for (int trial = 0; trial < 300; trial++) {
      // Few levels make ties, and rising values lie outside the range of the first.
      int levels = trial % 3 == 0 ? 3 : 1_000_000;
      double[] powers =
          random
              .ints(1 + random.nextInt(900), 0, levels)
              .mapToDouble(n -> Math.pow(n, 4))
              .toArray();
      if (trial % 2 == 0) {
        Arrays.sort(powers);
      }
      double[] expected =
          shares.stream().mapToDouble(Quantiles.of(powers)::applyAsDouble).toArray();
      double[] found = Quantiles.ofPowers(powers, shares);
      for (int q = 0; q < found.length; q++) {
        assertEquals(expected[q], found[q], 1e-14 * expected[q]);
      }
    }
  }
}
