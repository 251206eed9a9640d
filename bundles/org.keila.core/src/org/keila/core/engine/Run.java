package org.keila.core.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/** What an engine works with at one frequency. */
public final class Run {
  private final Inputs inputs;
  private final List<Frequency> frequencies;
  private final Frequency frequency;
  private final Warnings warnings;
  private final Progress progress;
  private final Map<Class<?>, Object> shared;

  Run(
      Inputs inputs,
      List<Frequency> frequencies,
      Frequency frequency,
      Warnings warnings,
      Progress progress,
      Map<Class<?>, Object> shared) {
    this.inputs = inputs;
    this.frequencies = frequencies;
    this.frequency = frequency;
    this.warnings = warnings;
    this.progress = progress;
    this.shared = shared;
  }

  /** Returns the frequency, which is unstated if neither the data nor the user names one. */
  public Frequency frequency() {
    return frequency;
  }

  /** Returns all the frequencies of the run, rising. */
  public List<Frequency> frequencies() {
    return frequencies;
  }

  /** Returns the same run at another frequency, for work across the band. */
  public Run at(Frequency other) {
    return new Run(inputs, frequencies, other, warnings, progress, shared);
  }

  /** Returns the same run with its warnings and progress sent elsewhere, for a part of the work. */
  public Run reportingTo(Warnings otherWarnings, Progress otherProgress) {
    return new Run(inputs, frequencies, frequency, otherWarnings, otherProgress, shared);
  }

  /** As {@link Inputs#get}. */
  public <T> T get(Input<T> input) {
    return inputs.get(input);
  }

  /** As {@link Inputs#find}. */
  public <T> Optional<T> find(Input<T> input) {
    return inputs.find(input);
  }

  /**
   * Returns the data of an input at this frequency, or throws an {@link InputException} that asks
   * for it.
   */
  public <T> T data(Input<Sweep<T>> input) {
    return checked(get(input));
  }

  /** Returns the data of an input at this frequency, if it was given. */
  public <T> Optional<T> findData(Input<Sweep<T>> input) {
    return find(input).map(this::checked);
  }

  private <T> T checked(Sweep<T> sweep) {
    T value = sweep.at(frequency, warnings);
    DataCheck.of(value, this);
    return value;
  }

  public Inputs inputs() {
    return inputs;
  }

  public Warnings warnings() {
    return warnings;
  }

  /** Adds a warning: whole sentences on what is doubtful and what to do about it. */
  public void warn(String text) {
    warnings.add(text);
  }

  public Progress progress() {
    return progress;
  }

  /** Returns a value that is computed once for all frequencies. Its class is its key. */
  public <T> T shared(Class<T> key, Supplier<T> computation) {
    Object value = shared.get(key);
    if (value == null) {
      value = computation.get();
      shared.put(key, value);
    }
    return key.cast(value);
  }
}
