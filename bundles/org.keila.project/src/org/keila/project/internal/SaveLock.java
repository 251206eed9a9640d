package org.keila.project.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.keila.core.InputException;

/**
 * Keeps other threads and processes from saving a project at the same time. The system ends the
 * lock with its process, so a crash leaves none.
 */
public final class SaveLock {
  private SaveLock() {}

  /** Waits for the lock, and does the work. */
  public static synchronized <T> T holding(Path project, Supplier<T> work) {
    Path file = project.resolveSibling(".keila-save.lock");
    for (int attempt = 1; ; attempt++) {
      try (FileChannel channel =
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS)) {
        lock(channel);
        // A mark shows that the file was deleted while this process waited for it.
        if (channel.size() > 0 && attempt < 100) {
          continue;
        }
        try {
          return work.get();
        } finally {
          release(file, channel);
        }
      } catch (AccessDeniedException e) {
        // Windows denies a file that is being deleted.
        if (attempt >= 100 || !Files.isWritable(file.resolveSibling(""))) {
          throw InputException.unwritable(project, e);
        }
        LockSupport.parkNanos(20_000_000);
      } catch (IOException e) {
        throw InputException.unwritable(project, e);
      }
    }
  }

  private static void lock(FileChannel channel) {
    try {
      channel.lock();
    } catch (IOException e) {
      // Some network disks have no locks, and must still be saved to.
    }
  }

  private static void release(Path file, FileChannel channel) {
    try {
      Files.deleteIfExists(file);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      // An empty file that stays is only used again.
    }
  }
}
