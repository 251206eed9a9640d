package org.keila.core.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a caller gives for an engine's inputs, by name: words as a user types them, or ready values
 * such as a project's model supplies. Immutable.
 */
public final class Arguments {
  /** No arguments, with files relative to the working folder. */
  public static final Arguments NONE = in(Path.of(""));

  private final Path folder;
  private final Map<String, List<String>> words;
  private final Map<String, Object> values;

  private Arguments(Path folder, Map<String, List<String>> words, Map<String, Object> values) {
    this.folder = folder;
    this.words = Collections.unmodifiableMap(words);
    this.values = values;
  }

  /** Returns no arguments, with files relative to a folder. */
  public static Arguments in(Path folder) {
    return new Arguments(folder, Map.of(), Map.of());
  }

  /** Gives an input its words, in place of whatever it had. No words leave it unset. */
  public Arguments with(String name, List<String> text) {
    Map<String, List<String>> moreWords = new LinkedHashMap<>(words);
    Map<String, Object> fewerValues = new HashMap<>(values);
    fewerValues.remove(name);
    moreWords.compute(name, (key, old) -> text.isEmpty() ? null : List.copyOf(text));
    return new Arguments(folder, moreWords, fewerValues);
  }

  /** As {@link #with(String, List)}. */
  public Arguments with(String name, String... text) {
    return with(name, List.of(text));
  }

  /** Gives each of several inputs its words. */
  public Arguments with(Map<String, List<String>> textByName) {
    Arguments changed = this;
    for (Map.Entry<String, List<String>> input : textByName.entrySet()) {
      changed = changed.with(input.getKey(), input.getValue());
    }
    return changed;
  }

  /** Gives an input, and any other of the same name and type, a ready value. */
  public <T> Arguments withValue(Input<T> input, T value) {
    Map<String, Object> moreValues = new HashMap<>(values);
    moreValues.put(input.name(), value);
    return new Arguments(folder, with(input.name()).words, moreValues);
  }

  public Path folder() {
    return folder;
  }

  /** Returns the inputs that were given as words. */
  public Map<String, List<String>> words() {
    return words;
  }

  public boolean has(String name) {
    return words.containsKey(name) || values.containsKey(name);
  }

  @Nullable Object value(String name) {
    return values.get(name);
  }
}
