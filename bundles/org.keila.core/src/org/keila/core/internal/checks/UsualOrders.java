package org.keila.core.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The orders that the patterns of an array are usually found in. */
public final class UsualOrders {
  private UsualOrders() {}

  /**
   * Returns the pattern of each port for: no mistake; files sorted as text, 10 before 2; backwards;
   * and a grid numbered along its other side.
   */
  public static List<int[]> of(int count) {
    List<Integer> asText =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparing(n -> Integer.toString(n + 1)))
            .toList();
    List<int[]> orders = new ArrayList<>();
    orders.add(IntStream.range(0, count).toArray());
    orders.add(IntStream.range(0, count).map(asText::indexOf).toArray());
    orders.add(IntStream.range(0, count).map(n -> count - 1 - n).toArray());
    IntStream.range(2, count)
        .filter(side -> count % side == 0)
        .forEach(
            side ->
                orders.add(
                    IntStream.range(0, count)
                        .map(n -> n % side * (count / side) + n / side)
                        .toArray()));
    return orders;
  }
}
