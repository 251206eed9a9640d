package org.keila.synthesis;

import java.util.OptionalInt;
import org.keila.core.InputException;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.extension.Catalogue;

/**
 * A way to find a feed for a wanted beam. Contributed to {@code org.keila.core.methods} for the
 * engine {@code synthesize}.
 */
public interface SynthesisMethod extends Method {
  Catalogue<SynthesisMethod> CATALOGUE = Catalogue.ofMethods("synthesize", SynthesisMethod.class);

  /** Returns the number of elements that the method's own inputs imply, for when none is given. */
  default OptionalInt elements(Run run) {
    return OptionalInt.empty();
  }

  /**
   * Finds the feed. The engine measures and charts its pattern.
   *
   * @param run gives the method's own {@link #inputs}, and takes warnings and progress
   * @throws InputException if the array does not allow this method
   */
  Synthesis synthesize(SynthesisProblem problem, Run run);
}
