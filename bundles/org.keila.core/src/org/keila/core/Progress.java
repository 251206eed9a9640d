package org.keila.core;

/** Hears how far long work has come, and may stop it. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress IGNORED = (task, share) -> {};

  /**
   * Reports progress. Call it several times a second.
   *
   * @param share from 0 to 1
   * @throws java.util.concurrent.CancellationException if the user has cancelled; let it pass
   */
  void report(String task, double share);

  /** Returns the progress of one of several equal steps, counted from 0. */
  default Progress step(int index, int count) {
    return (task, share) -> report(task, (index + share) / count);
  }

  /**
   * Returns the progress of one of an unknown number of attempts, counted from 0. Each takes a
   * quarter of what is left.
   *
   * @since 0.2.0
   */
  default Progress attempt(int index) {
    return (task, share) -> report(task, 1 - Math.pow(0.75, index + share));
  }
}
