package org.keila.formats.text;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumberListTest {
  @Test
  void aListLongerThanTheSpoolKeepsInMemoryComesBackWhole() {
    NumberList numbers = new NumberList();
    for (int i = 0; i < 5_000_000; i++) {
      numbers.add(i);
      if (i % 100_003 == 0) {
        numbers.spool();
      }
    }
    double[] all = numbers.toArray();
    assertTrue(
        all.length == 5_000_000 && IntStream.range(0, all.length).allMatch(i -> all[i] == i));
  }
}
