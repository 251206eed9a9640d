package org.keila.formats.field;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.format.Dataset;
import org.keila.core.units.Frequency;

/** The feeds in one file. */
public final class FeedSweep {
  private FeedSweep() {}

  /** Returns the feeds as data, or throws {@link InputException} if they do not fit together. */
  public static Dataset dataset(Path file, Map<Frequency, Feed> byFrequency) {
    Map<Frequency, Feed> feeds = new TreeMap<>(byFrequency);
    List<Integer> sizes = feeds.values().stream().map(Feed::size).distinct().toList();
    if (sizes.isEmpty() || sizes.contains(0)) {
      throw new InputException("The file holds no data.", "List the wave at each element.")
          .in(file);
    }
    if (sizes.size() > 1 || (feeds.size() > 1 && feeds.containsKey(Frequency.UNSTATED))) {
      throw new InputException(
              "The feeds at its frequencies are of different lengths or kinds, so the file may be cut off.",
              "Give every element at every frequency.")
          .in(file);
    }
    return Dataset.from(file.toString())
        .withFeed(
            Feed.sweep(file.toString(), List.copyOf(feeds.keySet()), List.copyOf(feeds.values())));
  }
}
