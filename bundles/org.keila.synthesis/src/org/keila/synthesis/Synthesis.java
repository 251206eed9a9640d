package org.keila.synthesis;

import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.result.Result;

/**
 * What a {@link SynthesisMethod} found.
 *
 * @param feed the waves to apply, polarity included
 * @param mask drawn over the pattern, if the feed was designed to one
 * @param findings entries and charts of the method's own
 */
public record Synthesis(Feed feed, Optional<Mask> mask, Result findings) {
  public static Synthesis of(Feed feed) {
    return new Synthesis(feed, Optional.empty(), Result.EMPTY);
  }

  public Synthesis under(Mask other) {
    return new Synthesis(feed, Optional.of(other), findings);
  }

  /** Adds findings after those it has. */
  public Synthesis with(Result more) {
    return new Synthesis(
        feed, mask, Result.at(more.frequency()).include(findings).include(more).build());
  }
}
