package org.keila.core.internal.work;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.core.format.Cancellation;

/** Does many steps at once, and fails as it would have done one by one. */
public final class Parallel {
  private Parallel() {}

  /** Returns the results of steps 0 to count − 1, or throws what the earliest failure threw. */
  public static <T> List<T> map(int count, IntFunction<T> step) {
    return map(count, Progress.IGNORED, "", step);
  }

  /**
   * As {@link #map(int, IntFunction)}, with progress, which is reported from the calling thread
   * alone.
   */
  public static <T> List<T> map(int count, Progress progress, String task, IntFunction<T> step) {
    progress.report(task, 0);
    if (count == 1) {
      return List.of(step.apply(0));
    }
    Thread caller = Thread.currentThread();
    Progress poll = Cancellation.progress();
    Map<Integer, T> results = new ConcurrentHashMap<>();
    ConcurrentSkipListMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
    // Steps are handed out in order, so that every step before a failed one has been started.
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              while (failures.isEmpty()) {
                int index = next.getAndIncrement();
                if (index >= count) {
                  return;
                }
                try {
                  if (Thread.currentThread().equals(caller)) {
                    progress.report(task, (double) index / count);
                  }
                  results.put(index, Cancellation.during(poll, any -> step.apply(index)));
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
