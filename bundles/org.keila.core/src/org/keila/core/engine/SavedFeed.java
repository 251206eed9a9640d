package org.keila.core.engine;

import java.util.List;
import java.util.OptionalInt;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.internal.inputs.PortNames;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/** The feeds in a file, which are matched to the ports by name if the file has names. */
record SavedFeed(Sweep<Feed> feeds, List<String> names, boolean isApplied, Warnings warnings)
    implements FeedRecipe {
  @Override
  public Feed feed(Aperture aperture) {
    Feed feed = feeds.at(aperture.frequency(), warnings);
    try {
      return names.isEmpty()
          ? feed
          : new Feed(
              feed.waves().select(PortNames.rows(aperture.names(), names, "the feed", warnings)));
    } catch (InputException e) {
      throw e.in(feeds.source());
    }
  }

  @Override
  public OptionalInt length(Frequency frequency) {
    return OptionalInt.of(feeds.at(frequency, warnings).size());
  }
}
