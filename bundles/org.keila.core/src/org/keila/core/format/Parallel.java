package org.keila.core.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works on many files at once, and fails as it would have done one by one. */
final class Parallel {
  private Parallel() {}

  /** Returns the results of steps 0 to count − 1, or throws what the earliest failure threw. */
  static <T> List<T> map(int count, IntFunction<T> step) {
    if (count == 1) {
      return List.of(step.apply(0));
    }
    IntFunction<T> polling = Cancellation.inherited(step);
    Map<Integer, T> results = new ConcurrentHashMap<>();
    ConcurrentSkipListMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
    // Steps are handed out in order, so that every step before a failed one has been started.
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              int index;
              while (failures.isEmpty() && (index = next.getAndIncrement()) < count) {
                try {
                  results.put(index, polling.apply(index));
                } catch (RuntimeException e) {
                  failures.put(index, e);
                }
              }
            });
    if (!failures.isEmpty()) {
      throw failures.firstEntry().getValue();
    }
    return List.copyOf(new TreeMap<>(results).values());
  }
}
