package org.keila.extraction;

import org.keila.core.result.Result;
import org.keila.numerics.ComplexMatrix;

/**
 * What a method of extraction found.
 *
 * @param s against the reference impedances of the problem's reflections
 * @param findings the method's own figures, tables and charts
 */
public record Extraction(ComplexMatrix s, Result findings) {
  public static Extraction of(ComplexMatrix s) {
    return new Extraction(s, Result.EMPTY);
  }
}
