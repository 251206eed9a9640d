package org.keila.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.keila.core.array.Feed;
import org.keila.core.chart.Chart;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * What an engine found at one frequency. Order matters: the first entry that a file format can hold
 * is the one it saves, and the first chart is the one that is plotted, unless the user picks
 * another.
 */
public record Result(Frequency frequency, List<Entry> entries, List<Chart> charts) {
  public static final Result EMPTY = at(Frequency.UNSTATED).build();

  public Result {
    entries = List.copyOf(entries);
    charts = List.copyOf(charts);
    Set<String> keys = new HashSet<>(Set.of("frequencyHz"));
    for (Entry entry : entries) {
      if (!keys.add(entry.key())) {
        throw new IllegalArgumentException("The key " + entry.key() + " is used twice");
      }
    }
    for (String key : keys) {
      for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
        if (keys.contains(key.substring(0, dot))) {
          throw new IllegalArgumentException("The key " + key + " lies inside another value");
        }
      }
    }
  }

  public static Builder at(Frequency frequency) {
    return new Builder(frequency);
  }

  public Optional<Entry> find(String key) {
    return entries.stream().filter(entry -> entry.key().equals(key)).findFirst();
  }

  /** Returns a value of a known kind, or throws {@link NoSuchElementException}. */
  public <V extends Value> V get(String key, Class<V> kind) {
    return find(key)
        .map(Entry::value)
        .filter(kind::isInstance)
        .map(kind::cast)
        .orElseThrow(
            () ->
                new NoSuchElementException("No " + kind.getSimpleName() + " under the key " + key));
  }

  public double figure(String key) {
    return get(key, Value.Figure.class).value();
  }

  public Feed feed(String key) {
    return get(key, Value.OfFeed.class).feed();
  }

  /** Returns a matrix, or the S of a network. */
  public ComplexMatrix matrix(String key) {
    return get(key, Value.class) instanceof Value.OfNetwork value
        ? value.network().s()
        : get(key, Value.OfMatrix.class).matrix();
  }

  public Optional<Chart> chart(String id) {
    return charts.stream().filter(chart -> chart.id().equals(id)).findFirst();
  }

  /** Collects entries and charts in order. */
  public static final class Builder {
    private final Frequency frequency;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    private Builder(Frequency frequency) {
      this.frequency = frequency;
    }

    public Builder add(String key, String label, Value value) {
      entries.add(new Entry(key, label, value, false));
      return this;
    }

    /** Makes the entry that was added last a {@linkplain Entry#detail detail}. */
    public Builder detail() {
      Entry last = entries.remove(entries.size() - 1);
      entries.add(new Entry(last.key(), last.label(), last.value(), true));
      return this;
    }

    public Builder figure(String key, String label, double value, Unit unit) {
      return add(key, label, new Value.Figure(value, unit));
    }

    public Builder figures(String key, String label, double[] values, Unit unit) {
      return add(key, label, new Value.Figures(Arrays.stream(values).boxed().toList(), unit));
    }

    public Builder complexes(String key, String label, ComplexVector values, Unit unit) {
      return add(key, label, new Value.Complexes(values, unit));
    }

    public Builder text(String key, String label, String text) {
      return add(key, label, new Value.Text(text));
    }

    public Builder flag(String key, String label, boolean value) {
      return add(key, label, new Value.Flag(value));
    }

    public Builder feed(String key, String label, Feed feed) {
      return feed(key, label, feed, Network.numbered(feed.size()));
    }

    public Builder feed(String key, String label, Feed feed, List<String> names) {
      return add(key, label, new Value.OfFeed(feed, names));
    }

    public Builder matrix(String key, String label, ComplexMatrix matrix) {
      return add(key, label, new Value.OfMatrix(matrix));
    }

    public Builder network(String key, String label, Network network) {
      return add(key, label, new Value.OfNetwork(network));
    }

    public Builder patterns(String key, String label, PatternSet patterns) {
      return add(key, label, new Value.OfPatterns(patterns));
    }

    public Builder chart(Chart chart) {
      charts.add(chart);
      return this;
    }

    /** Adds the entries and charts of another result. */
    public Builder include(Result other) {
      entries.addAll(other.entries());
      charts.addAll(other.charts());
      return this;
    }

    public Result build() {
      return new Result(frequency, entries, charts);
    }
  }

  /**
   * Returns the same result with other titles on its charts.
   *
   * @since 0.2.0
   */
  public Result retitled(UnaryOperator<String> titles) {
    return new Result(
        frequency,
        entries,
        charts.stream().map(chart -> chart.titled(titles.apply(chart.title()))).toList());
  }
}
