package org.keila.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void aJobBeyondTheHeapIsRefusedWithItsEstimate() {
    // A million matrices of 16 MB, and 15 % for the program.
    String message =
        assertThrows(InputException.class, () -> Memory.require("Fitting", 1_000_000, 1000, 1000))
            .getMessage();
    assertTrue(message.startsWith("Fitting needs about 18800 GB"), message);
  }
}
