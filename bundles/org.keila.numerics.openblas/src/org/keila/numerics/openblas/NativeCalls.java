package org.keila.numerics.openblas;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.bytedeco.openblas.presets.openblas_nolapack;
import org.keila.numerics.ComplexMatrix;

/**
 * Decides how many threads OpenBLAS uses, which is one setting for the whole process.
 *
 * <p>Small calls use one, and may overlap: its workers spin while they wait, which on a busy
 * machine costs far more than they save. A large call has all cores to itself. It runs on a stack
 * of its own, since the threaded factorisations keep half a megabyte there at each level of
 * recursion.
 */
final class NativeCalls {
  /** Complex multiplications that take one core a few milliseconds. */
  private static final double LARGE = 3e7;

  private static final long STACK_BYTES = 64L << 20;
  static final int CORES = cores();
  private static final ReadWriteLock LOCK = new ReentrantReadWriteLock();
  private static final ExecutorService DEEP =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "OpenBLAS", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  static {
    openblas_nolapack.blas_set_num_threads(1);
  }

  private NativeCalls() {}

  /** Makes a call that costs about so many complex multiplications for each entry of a matrix. */
  static <T> T costing(ComplexMatrix a, double perEntry, Supplier<T> call) {
    return CORES > 1 && perEntry * a.rows() * a.columns() > LARGE
        ? holding(LOCK.writeLock(), () -> onAllCores(call))
        : onOneCore(call);
  }

  /** Makes a call on the caller's thread alone. */
  static <T> T onOneCore(Supplier<T> call) {
    return holding(LOCK.readLock(), call);
  }

  private static <T> T holding(Lock lock, Supplier<T> call) {
    lock.lock();
    try {
      return call.get();
    } finally {
      lock.unlock();
    }
  }

  private static <T> T onAllCores(Supplier<T> call) {
    openblas_nolapack.blas_set_num_threads(CORES);
    try {
      return CompletableFuture.supplyAsync(call, DEEP).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      openblas_nolapack.blas_set_num_threads(1);
    }
  }

  private static int cores() {
    String asked = Objects.requireNonNullElse(System.getenv("OPENBLAS_NUM_THREADS"), "");
    return asked.matches("[1-9]\\d{0,3}")
        ? Integer.parseInt(asked)
        : Runtime.getRuntime().availableProcessors();
  }
}
