package org.keila.core;

import org.keila.core.units.Numbers;

/** Refuses work that cannot fit in memory, before it starts. */
public final class Memory {
  /** The bytes in one complex number. */
  public static final int COMPLEX_BYTES = 16;

  /** One matrix is one Java array of at most 2³¹ doubles. */
  private static final double LARGEST_MATRIX_BYTES = 8.0 * (Integer.MAX_VALUE - 8);

  /** What the program itself and its working blocks take of the heap. */
  private static final double RESERVE = 0.15;

  private Memory() {}

  /**
   * Checks that some complex matrices of one shape fit at once.
   *
   * @param what names the work, as in "Compensating 1024 patterns"
   * @throws InputException with the estimate, if they do not
   */
  public static void require(String what, int matrices, long rows, long columns) {
    double each = (double) COMPLEX_BYTES * rows * columns;
    if (each > LARGEST_MATRIX_BYTES) {
      throw new InputException(
          what
              + " needs "
              + size(each)
              + " for one matrix, and the limit is "
              + size(LARGEST_MATRIX_BYTES)
              + ".",
          "Use fewer directions or elements.");
    }
    double needed = matrices * each / (1 - RESERVE);
    if (needed > heapBytes()) {
      throw new InputException(
          what
              + " needs about "
              + size(needed)
              + " of memory, and Keila may use "
              + size(heapBytes())
              + ".",
          "Use fewer directions or elements, or set KEILA_JAVA_OPTS=-Xmx"
              + (long) Math.ceil(1.25 * needed / (1 << 30))
              + "g.");
    }
  }

  /** Describes work that ran out of memory although no check refused it. */
  public static InputException exhausted() {
    return new InputException(
        "The job needs more than the " + size(heapBytes()) + " of memory that Keila may use.",
        "Use less data, or allow more, as with KEILA_JAVA_OPTS=-Xmx16g.");
  }

  private static double heapBytes() {
    return (double) Runtime.getRuntime().maxMemory();
  }

  private static String size(double bytes) {
    return bytes < 1e9
        ? Numbers.significant(bytes / 1e6, 3) + " MB"
        : Numbers.significant(bytes / 1e9, 3) + " GB";
  }
}
