package org.keila.formats.text;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A list of numbers that grows as a file is read, and can be moved to the {@link Spool}. */
public final class NumberList {
  private final List<Supplier<double[]>> spooled = new ArrayList<>(1);
  private double[] recent = new double[0];
  private int recentSize;
  private int size;

  public void add(double value) {
    if (recentSize == recent.length) {
      recent = Arrays.copyOf(recent, Math.max(16, 2 * recentSize));
    }
    recent[recentSize++] = value;
    size++;
  }

  public int size() {
    return size;
  }

  /** Moves what was added since the last call out of memory. */
  public void spool() {
    if (recentSize > 0) {
      spooled.add(Spool.keep(Arrays.copyOf(recent, recentSize)));
      recent = new double[0];
      recentSize = 0;
    }
  }

  /** Returns a copy of all the numbers. */
  public double[] toArray() {
    DoubleBuffer all = DoubleBuffer.allocate(size);
    spooled.forEach(part -> all.put(part.get()));
    return all.put(recent, 0, recentSize).array();
  }
}
