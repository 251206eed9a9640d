package org.keila.core.format;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.keila.core.Progress;

/**
 * Lets the user stop the reading of files. Whoever starts the work names its progress, and readers
 * poll it. Text that is opened by {@link TextBytes} does so by itself.
 *
 * @since 0.2.0
 */
public final class Cancellation {
  private static final ThreadLocal<Runnable> POLL = ThreadLocal.withInitial(() -> () -> {});

  private Cancellation() {}

  /**
   * Does work in which reading repeats the latest report, and so gives the progress a chance to
   * cancel.
   */
  public static <T> T during(Progress progress, Function<Progress, T> work) {
    AtomicReference<Runnable> latest = new AtomicReference<>(() -> progress.report("Reading", 0));
    Progress remembering =
        (task, share) -> {
          latest.set(() -> progress.report(task, share));
          progress.report(task, share);
        };
    return with(() -> Objects.requireNonNull(latest.get()).run(), () -> work.apply(remembering));
  }

  /**
   * Throws {@link java.util.concurrent.CancellationException} if the user has cancelled this
   * thread's work.
   */
  public static void poll() {
    POLL.get().run();
  }

  /**
   * Returns a progress for work within this thread's, which shows nothing but is cancelled with it.
   */
  public static Progress progress() {
    Runnable poll = POLL.get();
    return (task, share) -> poll.run();
  }

  private static <T> T with(Runnable poll, Supplier<T> work) {
    Runnable before = POLL.get();
    POLL.set(poll);
    try {
      return work.get();
    } finally {
      POLL.set(before);
    }
  }
}
