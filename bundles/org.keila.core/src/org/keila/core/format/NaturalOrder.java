package org.keila.core.format;

import java.math.BigInteger;
import java.util.Comparator;

/** Orders names as people do: 2 before 10, whatever the letter case. */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** Compares two names, as a {@link Comparator} does. */
  public static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int endA = endOfDigits(a, i);
      int endB = endOfDigits(b, j);
      boolean numbers = endA > i && endB > j;
      int order =
          numbers
              ? compareNumbers(a.substring(i, endA), b.substring(j, endB))
              : Character.compare(
                  Character.toLowerCase(a.charAt(i)), Character.toLowerCase(b.charAt(j)));
      if (order != 0) {
        return order;
      }
      i = numbers ? endA : i + 1;
      j = numbers ? endB : j + 1;
    }
    int longer = Integer.compare(a.length() - i, b.length() - j);
    return longer != 0 ? longer : a.compareTo(b);
  }

  private static int compareNumbers(String a, String b) {
    return a.length() == b.length()
        ? a.compareTo(b)
        : new BigInteger(a).compareTo(new BigInteger(b));
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
