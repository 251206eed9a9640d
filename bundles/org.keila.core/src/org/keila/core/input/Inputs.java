package org.keila.core.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.keila.core.InputException;
import org.keila.core.Warnings;

/** The values of inputs: arguments and defaults, each parsed once. */
public final class Inputs {
  private record Key(String name, InputType<?> type, List<String> words) {}

  private final Arguments arguments;
  private final Warnings warnings;
  private final Claims claims;
  private final Map<Key, Object> parsed;
  private final Set<String> used;
  private final Set<Path> files;

  public Inputs(Arguments arguments, Warnings warnings) {
    this(arguments, warnings, Claims.NONE);
  }

  /**
   * Makes the inputs of a run in which a plug-in has its own.
   *
   * @since 0.2.0
   */
  public Inputs(Arguments arguments, Warnings warnings, Claims claims) {
    this.claims = claims;
    this.arguments = arguments;
    this.warnings = warnings;
    parsed = new ConcurrentHashMap<>();
    used = ConcurrentHashMap.newKeySet();
    files = ConcurrentHashMap.newKeySet();
  }

  private Inputs(Inputs whole, Claims claims) {
    this.claims = claims;
    arguments = whole.arguments;
    warnings = whole.warnings;
    parsed = whole.parsed;
    used = whole.used;
    files = whole.files;
  }

  /**
   * Returns a view of these inputs in which a further plug-in has its own.
   *
   * @since 0.2.0
   */
  public Inputs claiming(Claims more) {
    return new Inputs(this, claims.and(more));
  }

  /**
   * Returns the inputs that plug-ins have in this run.
   *
   * @since 0.2.0
   */
  public Claims claims() {
    return claims;
  }

  /**
   * Returns the given value or the default, or throws an {@link InputException} that asks for one.
   */
  public <T> T get(Input<T> input) {
    return find(input)
        .orElseThrow(
            () ->
                new InputException(
                    input.isPositional()
                        ? "No " + claims.nameOf(input) + " are given."
                        : input + " is missing.",
                    "Give "
                        + Character.toLowerCase(input.help().charAt(0))
                        + input.help().substring(1)));
  }

  /** Returns the given value or the default, if there is one. */
  public <T> Optional<T> find(Input<T> input) {
    used.add(claims.nameOf(input));
    return peek(input);
  }

  /** As {@link #find}, without counting the input as used. */
  @SuppressWarnings("unchecked") // Arguments.withValue and the parser both give a T.
  public <T> Optional<T> peek(Input<T> input) {
    Object ready = arguments.value(claims.nameOf(input));
    if (ready != null) {
      return Optional.of((T) ready);
    }
    List<String> words =
        arguments
            .words()
            .getOrDefault(
                claims.nameOf(input),
                input.defaultText().isEmpty() ? List.of() : List.of(input.defaultText()));
    if (words.isEmpty()) {
      return Optional.empty();
    }
    Key key = new Key(claims.nameOf(input), input.type(), words);
    Object value = parsed.get(key);
    if (value == null) {
      try {
        value = PastedText.parse(input, words, this);
      } catch (InputException e) {
        throw e.in(input.toString());
      }
      parsed.put(key, value);
    }
    return Optional.of((T) value);
  }

  /** Tells whether the caller gave the input, rather than leaving it to its default. */
  public boolean isGiven(Input<?> input) {
    return arguments.has(claims.nameOf(input));
  }

  /**
   * Throws {@link InputException} if the caller gave both of two inputs that exclude each other.
   */
  public void requireAtMostOne(Input<?> first, Input<?> second) {
    if (isGiven(first) && isGiven(second)) {
      throw new InputException(
          "Both " + first + " and " + second + " are given.", "Give one of them.");
    }
  }

  /** Returns the input as it was typed, or its default; an empty text for a ready value. */
  public String text(Input<?> input) {
    return isGiven(input)
        ? String.join(" ", arguments.words().getOrDefault(claims.nameOf(input), List.of()))
        : input.defaultText();
  }

  public Arguments arguments() {
    return arguments;
  }

  public Warnings warnings() {
    return warnings;
  }

  /** Returns the path that a word names. */
  public Path path(String word) {
    try {
      return arguments.folder().resolve(word);
    } catch (InvalidPathException e) {
      throw new InputException("'" + word + "' is not a valid file name.", "Check its spelling.");
    }
  }

  /** Tells whether a word names a file or folder that exists. */
  public boolean exists(String word) {
    try {
      return !word.isBlank() && Files.exists(path(word));
    } catch (InputException e) {
      return false;
    }
  }

  /** Notes that a file is read, so that no output replaces it. */
  public void reading(Path file) {
    files.add(file);
  }

  /** Returns the files that have been read. */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  /** Returns the names that were given as words but never asked for. */
  public List<String> unused() {
    return arguments.words().keySet().stream().filter(name -> !used.contains(name)).toList();
  }
}
