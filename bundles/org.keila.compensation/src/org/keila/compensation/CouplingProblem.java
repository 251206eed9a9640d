package org.keila.compensation;

import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.network.Network;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;

/**
 * An array to be corrected, at one frequency.
 *
 * @param measured F, with positions where they are known
 * @param target T, on the same directions, its rows carrying the polarity
 * @param design the feed a, carrying the polarity too, so that the wanted pattern is aᵀT
 * @param network S in power waves, where it is known
 */
public record CouplingProblem(
    PatternSet measured,
    PatternSet target,
    Weights weights,
    Feed design,
    Optional<Network> network) {
  /** Returns the wanted pattern, aᵀT. */
  public Pattern wanted() {
    return target.array(design);
  }

  /** Returns how well a feed's pattern agrees with the wanted one, under the weights. */
  public Correlation correlation(Feed feed) {
    return weights.correlation(measured.array(feed), wanted());
  }
}
