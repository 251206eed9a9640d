package org.keila.core.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Band;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/**
 * What one or more files hold: any of patterns, a network, positions and a feed. Files are combined
 * when a part is first asked for, so a folder can give its network even if its patterns do not fit
 * together. Asking for such a part throws {@link InputException}.
 */
public final class Dataset implements Band {
  /** Patterns, with what is known of them before any is loaded. */
  record Patterns(
      Sweep<PatternSet> sweep, Supplier<List<String>> names, Optional<ElementSources> sources) {}

  private final String source;
  private String format = "";
  private Optional<Supplier<Patterns>> patterns = Optional.empty();
  private Optional<Supplier<Sweep<Network>>> network = Optional.empty();
  private Optional<Supplier<Positions>> positions = Optional.empty();
  private Optional<Supplier<Sweep<Feed>>> feed = Optional.empty();
  private List<String> feedNames = List.of();

  private Dataset(String source) {
    this.source = source;
  }

  /** Returns a dataset that holds nothing yet. */
  public static Dataset from(String source) {
    return new Dataset(source);
  }

  /** Adds patterns. Their first set is loaded when the names of the elements are needed. */
  public Dataset withPatterns(Sweep<PatternSet> value) {
    return combiningPatterns(
        () -> new Patterns(value, new Lazy<>(() -> value.load(0).names()), Optional.empty()));
  }

  /** Adds patterns whose elements have these names, or are numbered by them. */
  public Dataset withPatterns(Sweep<PatternSet> value, List<String> names) {
    List<String> held = List.copyOf(names);
    return combiningPatterns(() -> new Patterns(value, () -> held, Optional.empty()));
  }

  public Dataset withNetwork(Sweep<Network> value) {
    return combiningNetwork(() -> value);
  }

  public Dataset withPositions(Positions value) {
    return combiningPositions(() -> value);
  }

  public Dataset withFeed(Sweep<Feed> value) {
    return combiningFeed(() -> value);
  }

  /**
   * Names the port of each wave of the feed.
   *
   * @since 0.2.0
   */
  public Dataset withFeedNames(List<String> names) {
    return with(copy -> copy.feedNames = List.copyOf(names));
  }

  /**
   * Returns the names of the feed's ports, or none if it does not name them.
   *
   * @since 0.2.0
   */
  public List<String> feedNames() {
    return feedNames;
  }

  Dataset withFormat(String titles) {
    return with(copy -> copy.format = titles);
  }

  Dataset combiningPatterns(Supplier<Patterns> value) {
    return with(copy -> copy.patterns = Optional.of(new Lazy<>(value)));
  }

  Dataset combiningNetwork(Supplier<Sweep<Network>> value) {
    return with(copy -> copy.network = Optional.of(new Lazy<>(value)));
  }

  Dataset combiningPositions(Supplier<Positions> value) {
    return with(copy -> copy.positions = Optional.of(new Lazy<>(value)));
  }

  Dataset combiningFeed(Supplier<Sweep<Feed>> value) {
    return with(copy -> copy.feed = Optional.of(new Lazy<>(value)));
  }

  /**
   * Returns the data without its patterns and its feed.
   *
   * @since 0.2.0
   */
  public Dataset networkAlone() {
    return with(
        copy -> {
          copy.patterns = Optional.empty();
          copy.feed = Optional.empty();
        });
  }

  public Optional<Sweep<PatternSet>> patterns() {
    return patterns.map(part -> part.get().sweep());
  }

  public Optional<Sweep<Network>> network() {
    return network.map(Supplier::get);
  }

  public Optional<Positions> positions() {
    return positions.map(Supplier::get);
  }

  public Optional<Sweep<Feed>> feed() {
    return feed.map(Supplier::get);
  }

  /** Returns the titles of the files' formats, or an empty text if the data came from no file. */
  public String format() {
    return format;
  }

  /** Returns which file gave which element, if the data holds patterns that came from files. */
  public Optional<ElementSources> sources() {
    return patterns.flatMap(part -> part.get().sources());
  }

  /** Returns the names of the patterns' elements, or none. */
  List<String> names() {
    return patterns.map(part -> part.get().names().get()).orElse(List.of());
  }

  /** Returns the patterns, which refuse to load if they have no phase. */
  public Sweep<PatternSet> phasedPatterns() {
    return require(patterns(), "patterns")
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
    return require(network(), "network parameters");
  }

  public Positions requirePositions() {
    return require(positions(), "positions");
  }

  public Sweep<Feed> requireFeed() {
    return require(feed(), "feed");
  }

  @Override
  public String source() {
    return source;
  }

  /** Returns the frequencies of the patterns, else of the network, else of the feed. */
  @Override
  public List<Frequency> frequencies() {
    return patterns()
        .map(Band::frequencies)
        .or(() -> network().map(Band::frequencies))
        .or(() -> feed().map(Band::frequencies))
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
    copy.format = format;
    copy.patterns = patterns;
    copy.network = network;
    copy.positions = positions;
    copy.feed = feed;
    copy.feedNames = feedNames;
    change.accept(copy);
    return copy;
  }
}
