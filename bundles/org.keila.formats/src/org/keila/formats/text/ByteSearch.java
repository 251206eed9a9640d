package org.keila.formats.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds the ends of lines and of numbers, eight bytes at a time. */
final class ByteSearch {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** Returns the place of the first CR or LF, or {@code to}. */
  static int lineEnd(byte[] bytes, int from, int to) {
    int at = below('\r' + 1, bytes, from, to);
    while (at < to && bytes[at] != '\n' && bytes[at] != '\r') {
      at = below('\r' + 1, bytes, at + 1, to);
    }
    return at;
  }

  /** Returns the place of the first byte that is less than an ASCII character, or {@code to}. */
  static int below(int character, byte[] bytes, int from, int to) {
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      // Subtracting sets the high bit of a smaller byte. A borrow can mark only later ones wrongly.
      long smaller = (word - ONES * character) & ~word & HIGH_BITS;
      if (smaller != 0) {
        return at + (Long.numberOfTrailingZeros(smaller) >>> 3);
      }
    }
    while (at < to && (bytes[at] & 0xff) >= character) {
      at++;
    }
    return at;
  }
}
