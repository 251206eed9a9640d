package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Taper;
import org.keila.core.internal.geometry.Lattice;

/** {@code product:FIRST,SECOND}: one named feed along each axis of a grid. */
public final class Product implements Taper {
  @Override
  public String example() {
    return "product:chebyshev:30,uniform";
  }

  @Override
  public Feed feed(List<String> parameters, Aperture aperture) {
    // A name starts the next taper; other items are further parameters of the one before.
    String[] tapers = String.join(",", parameters).split(",(?=[A-Za-z][A-Za-z-]{2,}(:|,|$))");
    if (tapers.length != 2) {
      throw new InputException(
          "A product takes two tapers, one along x and one along y.",
          "Write it as " + example() + ".");
    }
    Lattice lattice = Lattice.of(aperture);
    if (lattice.isRow()) {
      throw new InputException(
          "A product of two tapers needs the positions of a planar grid.",
          "Give --spacing with --columns, or --positions; for a row, name one taper.");
    }
    return lattice.product(
        FeedRecipe.parse(tapers[0]).on(lattice.first().aperture(aperture.frequency())),
        FeedRecipe.parse(tapers[1]).on(lattice.second().aperture(aperture.frequency())));
  }
}
