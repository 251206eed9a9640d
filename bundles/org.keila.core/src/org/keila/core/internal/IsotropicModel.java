package org.keila.core.internal;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.ideal.ElementModel;
import org.keila.core.ideal.ElementPattern;

/** {@code isotropic}: g = 1. */
public final class IsotropicModel implements ElementModel {
  @Override
  public String example() {
    return "isotropic";
  }

  @Override
  public ElementPattern pattern(List<String> parameters) {
    if (!parameters.isEmpty()) {
      throw new InputException("An isotropic element has no parameters.", "Write isotropic.");
    }
    return ElementPattern.ISOTROPIC;
  }
}
