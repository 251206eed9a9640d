package org.keila.core.input;

import java.util.Collections;
import java.util.List;
import org.keila.core.InputException;

/** Lists that give one value for all of some things, or one for each. */
public final class OneOrEach {
  private OneOrEach() {}

  /**
   * Returns a value for each thing.
   *
   * @param values what the values are called in a message, in the plural
   * @param things likewise
   * @throws InputException if there are several values, but not one each
   */
  public static <T> List<T> of(List<T> given, String values, int count, String things) {
    if (given.size() != 1 && given.size() != count) {
      throw new InputException(
          "There are " + given.size() + " " + values + " for " + count + " " + things + ".",
          "Give one for all " + things + ", or one for each.");
    }
    return given.size() == 1 ? Collections.nCopies(count, given.get(0)) : given;
  }
}
