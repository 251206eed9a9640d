package org.keila.formats.text;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps parsed numbers until they are wanted, so that memory does not grow with a file's length.
 * The first few megabytes stay in memory, and the rest go to a nameless temporary file that lives
 * as long as any of its numbers can be reached.
 */
public final class Spool {
  private static final long MEMORY_BYTES = 32 << 20;

  /** After so much a new spool is begun, so that the old one can go once its data is dropped. */
  private static final long FILE_BYTES = 1L << 30;

  private static final int BLOCK = 1 << 13;

  private static WeakReference<Spool> current = new WeakReference<>(null);

  private final ByteBuffer block =
      ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.nativeOrder());
  private long held;
  private volatile long written;
  private @Nullable RandomAccessFile file;

  private Spool() {}

  /** Takes over an array. The supplier gives its numbers, which nobody may change. */
  public static Supplier<double[]> keep(double[] values) {
    return current().add(values);
  }

  private static synchronized Spool current() {
    Spool spool = current.get();
    if (spool == null || spool.written > FILE_BYTES) {
      spool = new Spool();
      current = new WeakReference<>(spool);
    }
    return spool;
  }

  private synchronized Supplier<double[]> add(double[] values) {
    int length = values.length;
    long start = written;
    if (held + (long) Double.BYTES * length > MEMORY_BYTES && append(values)) {
      return () -> read(start, length);
    }
    held += (long) Double.BYTES * length;
    // Referring to the spool keeps it, and so its count of what is in memory, alive.
    return () -> inMemory(values);
  }

  private double[] inMemory(double[] values) {
    return values;
  }

  /** Tells whether the numbers could be written. Where they cannot, memory has to do. */
  private boolean append(double[] values) {
    try {
      if (file == null) {
        File name = Files.createTempFile("keila-", ".spool").toFile();
        file = new RandomAccessFile(name, "rw");
        if (!name.delete()) {
          name.deleteOnExit();
        }
      }
      file.seek(written);
      for (int at = 0; at < values.length; at += BLOCK) {
        int count = Math.min(BLOCK, values.length - at);
        block.asDoubleBuffer().put(values, at, count);
        file.write(block.array(), 0, count * Double.BYTES);
      }
      written = file.getFilePointer();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private synchronized double[] read(long start, int length) {
    double[] values = new double[length];
    try {
      RandomAccessFile source = Objects.requireNonNull(file);
      source.seek(start);
      for (int at = 0; at < length; at += BLOCK) {
        int count = Math.min(BLOCK, length - at);
        source.readFully(block.array(), 0, count * Double.BYTES);
        block.asDoubleBuffer().get(values, at, count);
      }
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
