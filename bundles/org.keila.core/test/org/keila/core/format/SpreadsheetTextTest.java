package org.keila.core.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpreadsheetTextTest {
  @Test
  void aFormulaIsMadeTextWhereverACellCanBegin() {
    assertEquals("'=1+1", SpreadsheetText.inert("=1+1"));
    assertEquals("' @SUM(A1)", SpreadsheetText.inert(" @SUM(A1)"));
    assertEquals("a;'-b", SpreadsheetText.inert("a;-b"));
  }

  @Test
  void numbersAndPlainNamesStayAsTheyAre() {
    for (String text : List.of("-3", "+1.5e-3", "A-1", "")) {
      assertEquals(text, SpreadsheetText.inert(text));
    }
  }
}
