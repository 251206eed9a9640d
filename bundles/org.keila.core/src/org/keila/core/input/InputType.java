package org.keila.core.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.extension.Catalogue;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;

/** Turns the words that a user gave into a value, and tells a form how to ask for them. */
public final class InputType<T> {
  /** How an input is asked for. Only {@link #FILES} takes more than one word. */
  public enum Kind {
    /** On or off. */
    FLAG,
    /** Free text, for which there may be suggestions. */
    TEXT,
    /** One of the suggestions. */
    CHOICE,
    /** Free text, or the name of a file. */
    TEXT_OR_FILE,
    /** The name of a file. */
    FILE,
    /** The names of files or folders. */
    FILES;

    /** Tells whether every word names a file or a folder. */
    public boolean isFiles() {
      return this == FILE || this == FILES;
    }

    /** Tells whether a word can name a file. */
    public boolean allowsFile() {
      return isFiles() || this == TEXT_OR_FILE;
    }
  }

  /** Reads words, and throws {@link InputException} if they are wrong. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(List<String> words, Inputs context);
  }

  public static final InputType<Boolean> FLAG =
      new InputType<>(Kind.FLAG, "", (words, context) -> parseFlag(words.get(0)));
  public static final InputType<String> TEXT = text("TEXT");
  public static final InputType<Double> NUMBER = text("NUMBER", Numbers::parse);
  public static final InputType<Double> DEGREES = text("DEGREES", Numbers::parseDegrees);
  public static final InputType<Double> DECIBELS = text("DB", Numbers::parseDecibels);
  public static final InputType<Complex> COMPLEX = text("COMPLEX", Numbers::parseComplex);
  public static final InputType<Length> LENGTH = text("LENGTH", Length::parse);
  public static final InputType<Length> POSITIVE_LENGTH =
      LENGTH.checked(length -> length.value() > 0, "above zero");
  public static final InputType<Double> POSITIVE_NUMBER =
      NUMBER.checked(number -> number > 0, "above zero");
  public static final InputType<Frequency> FREQUENCY = text("FREQUENCY", Frequency::parse);
  public static final InputType<Sector> SECTOR = text("FROM:TO", Sector::parse);
  public static final InputType<ElementList> ELEMENTS = text("ELEMENTS", ElementList::parse);

  private final Kind kind;
  private final String placeholder;
  private final Parser<T> parser;
  private final Supplier<List<String>> suggestions;
  private final Supplier<Map<String, String>> explanations;

  /**
   * Makes a type.
   *
   * @param placeholder what stands for the value in help, such as "FILE"
   */
  public InputType(Kind kind, String placeholder, Parser<T> parser) {
    this(kind, placeholder, parser, List::of, Map::of);
  }

  private InputType(
      Kind kind,
      String placeholder,
      Parser<T> parser,
      Supplier<List<String>> suggestions,
      Supplier<Map<String, String>> explanations) {
    this.kind = kind;
    this.placeholder = placeholder;
    this.parser = parser;
    this.suggestions = suggestions;
    this.explanations = explanations;
  }

  /** Returns one word as it is typed. */
  public static InputType<String> text(String placeholder) {
    return text(placeholder, word -> word);
  }

  /** Returns a type that is read from one word alone. */
  public static <T> InputType<T> text(String placeholder, Function<String, T> parser) {
    return new InputType<>(Kind.TEXT, placeholder, (words, context) -> parser.apply(words.get(0)));
  }

  /** Returns whole numbers in a closed range. */
  public static InputType<Integer> whole(int least, int most) {
    return text("N", Numbers::parseWhole)
        .checked(value -> value >= least && value <= most, "from " + least + " to " + most);
  }

  /** Returns numbers in a closed range. */
  public static InputType<Double> number(double least, double most) {
    return NUMBER.checked(
        value -> value >= least && value <= most,
        Double.isInfinite(most)
            ? "at least " + Numbers.exact(least)
            : "from " + Numbers.exact(least) + " to " + Numbers.exact(most));
  }

  /** Returns the constants of an enum, spelled as {@link #spelling} does. */
  public static <E extends Enum<E>> InputType<E> choice(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(InputType::spelling).toList();
    return new InputType<>(
        Kind.CHOICE,
        "NAME",
        (words, context) -> {
          int index = names.indexOf(words.get(0).strip().toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw new InputException(
                "'" + words.get(0) + "' is not a choice here.",
                "Choose from " + String.join(", ", names) + ".");
          }
          return constants.get(index);
        },
        () -> names,
        Map::of);
  }

  /** Returns the contributions in a catalogue, by id. */
  public static <T> InputType<T> choice(Catalogue<T> catalogue) {
    return new InputType<>(
        Kind.CHOICE,
        "NAME",
        (words, context) -> catalogue.get(words.get(0).strip()),
        catalogue::ids,
        Map::of);
  }

  /** Returns a constant's name as users write it: {@code FIRST_ORDER} is {@code first-order}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns lists of this type, parted by commas. */
  public InputType<List<T>> list() {
    return new InputType<>(
        Kind.TEXT,
        placeholder + ",...",
        (words, context) ->
            Stream.of(words.get(0).split(",", -1))
                .map(item -> parser.parse(List.of(item), context))
                .toList());
  }

  /** Returns files or folders that are each read alone, as this type reads them. */
  public InputType<List<T>> each() {
    return new InputType<>(
        Kind.FILES,
        placeholder,
        (words, context) ->
            words.stream().map(word -> parser.parse(List.of(word), context)).toList());
  }

  /**
   * Returns this type, with values that fail a test refused.
   *
   * @param requirement completes "It must be"
   */
  public InputType<T> checked(Predicate<T> test, String requirement) {
    return new InputType<>(
        kind,
        placeholder,
        (words, context) -> {
          T value = parser.parse(words, context);
          if (!test.test(value)) {
            throw new InputException(
                "'" + String.join(" ", words) + "' cannot be used here.",
                "It must be " + requirement + ".");
          }
          return value;
        },
        suggestions,
        explanations);
  }

  public InputType<T> suggesting(Supplier<List<String>> examples) {
    return new InputType<>(kind, placeholder, parser, examples, explanations);
  }

  /** Returns this type with a sentence on each suggestion. */
  public InputType<T> explaining(Supplier<Map<String, String>> sentences) {
    return new InputType<>(kind, placeholder, parser, suggestions, sentences);
  }

  /** Returns a sentence on each suggestion that has one. */
  public Map<String, String> explanations() {
    return explanations.get();
  }

  public Kind kind() {
    return kind;
  }

  public String placeholder() {
    return placeholder;
  }

  public List<String> suggestions() {
    return suggestions.get();
  }

  /** Reads at least one word. */
  public T parse(List<String> words, Inputs context) {
    if (words.size() > 1 && kind != Kind.FILES) {
      throw new InputException("One value is expected, not " + words.size() + ".", "Give it once.");
    }
    return parser.parse(words, context);
  }

  private static boolean parseFlag(String word) {
    if (!word.equals("true") && !word.equals("false")) {
      throw new InputException(
          "'" + word + "' is neither true nor false.", "Write one of the two.");
    }
    return word.equals("true");
  }
}
