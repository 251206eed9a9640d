package org.keila.core.array;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.extension.Catalogue;

/**
 * A family of feeds that users name wherever a feed is asked for, as in {@code chebyshev:30}.
 * Contributed to {@code org.keila.core.tapers}.
 */
public interface Taper {
  Catalogue<Taper> CATALOGUE = new Catalogue<>("tapers", "taper", Taper.class);

  /** Returns a use with typical parameters, such as {@code chebyshev:30}. */
  String example();

  /**
   * Returns the feed, in port order.
   *
   * @param parameters what followed the colon, split at commas
   * @throws InputException if they are wrong, or do not suit the aperture
   */
  Feed feed(List<String> parameters, Aperture aperture);
}
