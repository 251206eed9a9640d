package org.keila.core.internal;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.ideal.ElementModel;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.units.Numbers;

/** {@code cosine:Q}: cos^Q θ in front, and 0 behind. Q is 1 unless given. */
public final class CosineModel implements ElementModel {
  @Override
  public String example() {
    return "cosine:1.5";
  }

  @Override
  public ElementPattern pattern(List<String> parameters) {
    double exponent = parameters.isEmpty() ? 1 : Numbers.parse(parameters.get(0));
    if (parameters.size() > 1 || exponent < 0) {
      throw new InputException(
          "A cosine element takes one exponent of 0 or more.", "Write it as " + example() + ".");
    }
    return ElementPattern.cosine(exponent);
  }
}
