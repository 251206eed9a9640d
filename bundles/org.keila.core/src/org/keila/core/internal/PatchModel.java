package org.keila.core.internal;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.ideal.ElementModel;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Patch;
import org.keila.core.units.Length;

/** {@code patch:HEIGHT,LENGTH[,WIDTH]}. The patch is square unless its width is given. */
public final class PatchModel implements ElementModel {
  @Override
  public String example() {
    return "patch:1.524mm,15.4mm";
  }

  @Override
  public ElementPattern pattern(List<String> parameters) {
    List<Length> sizes = parameters.stream().map(Length::parse).toList();
    if (sizes.size() < 2
        || sizes.size() > 3
        || sizes.stream().anyMatch(size -> size.value() <= 0)) {
      throw new InputException(
          "A patch needs its substrate thickness and its length, and may have a width.",
          "Write it as " + example() + ".");
    }
    return new Patch(sizes.get(0), sizes.get(1), sizes.get(sizes.size() - 1));
  }
}
