package org.keila.core.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Band;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/** What one or more files hold: any of patterns, a network, positions and a feed. */
public final class Dataset implements Band {
  private final String source;
  private Optional<Sweep<PatternSet>> patterns = Optional.empty();
  private Optional<Sweep<Network>> network = Optional.empty();
  private Optional<Positions> positions = Optional.empty();
  private Optional<Sweep<Feed>> feed = Optional.empty();

  private Dataset(String source) {
    this.source = source;
  }

  /** Returns a dataset that holds nothing yet. */
  public static Dataset from(String source) {
    return new Dataset(source);
  }

  public Dataset withPatterns(Sweep<PatternSet> value) {
    return with(copy -> copy.patterns = Optional.of(value));
  }

  public Dataset withNetwork(Sweep<Network> value) {
    return with(copy -> copy.network = Optional.of(value));
  }

  public Dataset withPositions(Positions value) {
    return with(copy -> copy.positions = Optional.of(value));
  }

  public Dataset withFeed(Sweep<Feed> value) {
    return with(copy -> copy.feed = Optional.of(value));
  }

  public Optional<Sweep<PatternSet>> patterns() {
    return patterns;
  }

  public Optional<Sweep<Network>> network() {
    return network;
  }

  public Optional<Positions> positions() {
    return positions;
  }

  public Optional<Sweep<Feed>> feed() {
    return feed;
  }

  /** Returns the patterns, which refuse to load if they have no phase. */
  public Sweep<PatternSet> phasedPatterns() {
    return require(patterns, "patterns")
        .map(
            set -> {
              if (!set.conditions().hasPhase()) {
                throw new InputException(
                        "The patterns are magnitudes without phase, so they cannot be combined.",
                        "Measure or export them with phase.")
                    .in(source);
              }
              return set;
            });
  }

  public Sweep<Network> requireNetwork() {
    return require(network, "network parameters");
  }

  public Positions requirePositions() {
    return require(positions, "positions");
  }

  public Sweep<Feed> requireFeed() {
    return require(feed, "feed");
  }

  @Override
  public String source() {
    return source;
  }

  /** Returns the frequencies of the patterns, else of the network, else of the feed. */
  @Override
  public List<Frequency> frequencies() {
    return patterns
        .map(Band::frequencies)
        .or(() -> network.map(Band::frequencies))
        .or(() -> feed.map(Band::frequencies))
        .orElse(List.of(Frequency.UNSTATED));
  }

  private <T> T require(Optional<T> part, String what) {
    return part.orElseThrow(
        () ->
            new InputException("It holds no " + what + ".", "See what it holds with keila inspect.")
                .in(source));
  }

  private Dataset with(Consumer<Dataset> change) {
    Dataset copy = new Dataset(source);
    copy.patterns = patterns;
    copy.network = network;
    copy.positions = positions;
    copy.feed = feed;
    change.accept(copy);
    return copy;
  }
}
