package org.keila.compensation;

import org.keila.core.InputException;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.extension.Catalogue;

/**
 * A way to correct feeds. Contributed to {@code org.keila.core.methods} for the engine {@code
 * compensate}; the engine {@code rank} then tries it too.
 */
public interface CompensationMethod extends Method {
  Catalogue<CompensationMethod> CATALOGUE =
      Catalogue.ofMethods("compensate", CompensationMethod.class);

  /**
   * Corrects the design feed. The engine measures and charts the outcome.
   *
   * @param run gives the method's own {@link #inputs}, and takes warnings and progress
   * @throws InputException if the data does not allow this method
   */
  Correction correct(CouplingProblem problem, Run run);

  /**
   * Tells whether the method gives nothing to the {@linkplain CouplingProblem#failed dead
   * elements}. One that does not is never handed a problem that has any.
   */
  default boolean allowsFailures() {
    return false;
  }
}
