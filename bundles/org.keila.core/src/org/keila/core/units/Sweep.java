package org.keila.core.units;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;

/**
 * One value a frequency, each loaded when it is asked for. Only the latest is kept, so memory does
 * not grow with the number of frequencies.
 */
public final class Sweep<T> implements Band {
  /** Makes the value at a frequency from its two neighbours. */
  @FunctionalInterface
  public interface Interpolation<T> {
    /**
     * Returns {@code lower} for a share of 0 and {@code upper} for 1, labelled with the frequency.
     */
    T between(T lower, T upper, double share, Frequency frequency);
  }

  private final String source;
  private final List<Frequency> frequencies;
  private final IntFunction<T> loader;
  private final Interpolation<T> interpolation;
  private int latestIndex;
  private @Nullable T latest;

  /** Makes a sweep over at least one frequency. They must rise. */
  public Sweep(
      String source,
      List<Frequency> frequencies,
      IntFunction<T> loader,
      Interpolation<T> interpolation) {
    if (frequencies.isEmpty()
        || IntStream.range(1, frequencies.size())
            .anyMatch(i -> !(frequencies.get(i - 1).hertz() < frequencies.get(i).hertz()))) {
      throw new IllegalArgumentException("Frequencies must rise: " + frequencies);
    }
    this.source = source;
    this.frequencies = List.copyOf(frequencies);
    this.loader = loader;
    this.interpolation = interpolation;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<Frequency> frequencies() {
    return frequencies;
  }

  /** Returns the value at an index into {@link #frequencies}. */
  public synchronized T get(int index) {
    Objects.checkIndex(index, frequencies.size());
    if (latest == null || latestIndex != index) {
      latest = null; // Frees the last value before the next is loaded.
      latest = loader.apply(index);
      latestIndex = index;
    }
    return latest;
  }

  /** Loads the value at an index without keeping it. May be called from several threads. */
  public T load(int index) {
    return loader.apply(Objects.checkIndex(index, frequencies.size()));
  }

  /**
   * Returns the value at a frequency, interpolated with a notice where none was measured.
   *
   * @throws InputException outside the band
   */
  public T at(Frequency frequency, Warnings warnings) {
    if (!covers(frequency)) {
      throw new InputException(
              "There is no data at " + frequency + ", only at " + extent() + ".",
              "Choose such a frequency with --frequency.")
          .in(source);
    }
    if (!frequencies.get(0).isStated()) {
      return interpolation.between(get(0), get(0), 0, frequency);
    }
    int upper = 0;
    while (!frequencies.get(upper).matches(frequency)
        && frequencies.get(upper).compareTo(frequency) < 0) {
      upper++;
    }
    Frequency above = frequencies.get(upper);
    if (above.matches(frequency)) {
      return get(upper);
    }
    Frequency below = frequencies.get(upper - 1);
    warnings.add(source + " is interpolated between " + below + " and " + above + ".");
    return interpolation.between(
        get(upper - 1),
        get(upper),
        (frequency.hertz() - below.hertz()) / (above.hertz() - below.hertz()),
        frequency);
  }

  /** Returns a sweep that changes each value as it is loaded. */
  public Sweep<T> map(UnaryOperator<T> change) {
    return new Sweep<>(
        source, frequencies, index -> change.apply(loader.apply(index)), interpolation);
  }
}
