package org.keila.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.keila.core.InputException;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Assertions on complex values and on refusals. */
public final class Checks {
  private Checks() {}

  /** Asserts that no entry differs by more than the tolerance. */
  public static void assertClose(ComplexMatrix expected, ComplexMatrix actual, double tolerance) {
    assertEquals(
        0,
        expected.minus(actual).maxAbs(),
        tolerance,
        () -> "expected " + expected + " but was " + actual);
  }

  public static void assertClose(ComplexVector expected, ComplexVector actual, double tolerance) {
    assertClose(expected.asRow(), actual.asRow(), tolerance);
  }

  public static void assertClose(Complex expected, Complex actual, double tolerance) {
    assertClose(ComplexVector.of(expected), ComplexVector.of(actual), tolerance);
  }

  /** Asserts that work is refused as bad input, with a message that holds every given phrase. */
  public static void assertRefused(Runnable work, String... phrases) {
    String message = assertThrows(InputException.class, work::run).getMessage();
    for (String phrase : phrases) {
      assertTrue(
          message != null && message.contains(phrase),
          () -> "'" + phrase + "' is not in: " + message);
    }
  }

  /** Asserts that some warning holds a phrase. */
  public static void assertWarns(List<String> warnings, String phrase) {
    assertTrue(
        warnings.stream().anyMatch(warning -> warning.contains(phrase)),
        () -> "'" + phrase + "' is not in " + warnings);
  }
}
