package org.keila.benchmarks;

import java.util.function.Supplier;

/** Times work, and prints {@code name seconds} for the driver to read. */
final class Stopwatch {
  private Stopwatch() {}

  /** Prints the shortest of several runs, and returns the last answer. */
  static <T> T best(String name, int runs, Supplier<T> work) {
    double best = Double.POSITIVE_INFINITY;
    for (int run = 1; ; run++) {
      long start = System.nanoTime();
      T answer = work.get();
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
      if (run == runs) {
        System.out.println(name + " " + best);
        return answer;
      }
    }
  }
}
