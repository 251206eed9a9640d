package org.keila.extraction;

import org.keila.core.InputException;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.extension.Catalogue;

/**
 * A way to find S from patterns. Contributed to {@code org.keila.core.methods} for the engine
 * {@code extract}.
 */
public interface ExtractionMethod extends Method {
  Catalogue<ExtractionMethod> CATALOGUE = Catalogue.ofMethods("extract", ExtractionMethod.class);

  /**
   * Finds S. The engine checks, charts and saves it.
   *
   * @param run gives the method's own {@link #inputs}, and takes warnings and progress
   * @throws InputException if the data does not allow this method
   */
  Extraction extract(ExtractionProblem problem, Run run);
}
