package org.keila.core.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keila.core.InputException;

/** Makes sense of a value that was pasted from MATLAB, Python, a spreadsheet or a document. */
final class PastedText {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private PastedText() {}

  /** Parses words as they are or, failing that, once they are tidied. */
  static <T> T parse(Input<T> input, List<String> words, Inputs context) {
    try {
      return input.type().parse(words, context);
    } catch (InputException refusal) {
      String word = words.get(0);
      InputType.Kind kind = input.type().kind();
      boolean typed =
          kind == InputType.Kind.TEXT
              || (kind == InputType.Kind.TEXT_OR_FILE && refusal.source().isEmpty());
      if (!typed || words.size() > 1) {
        throw refusal;
      }
      // In 1,5;2,5 the commas cannot part the values.
      boolean twoMarks = word.contains(";") && DECIMAL_COMMA.matcher(word).find();
      return attempt(input, twoMarks ? word : tidy(word, input.unit()), context)
          .orElseThrow(() -> decimalComma(input, word, context).orElse(refusal));
    }
  }

  private static Optional<InputException> decimalComma(
      Input<?> input, String word, Inputs context) {
    Matcher commas = DECIMAL_COMMA.matcher(word);
    long count = commas.results().count();
    String pointed = tidy(commas.replaceAll("."), input.unit());
    if (count == 0 || attempt(input, pointed, context).isEmpty()) {
      return Optional.empty();
    }
    String joined = commas.replaceAll("");
    return Optional.of(
        new InputException(
            "'" + word + "' has a decimal comma, but commas part the values of a list.",
            "Write "
                + pointed
                + (word.matches("[1-9]\\d{0,2},\\d{3}\\D*")
                    ? ", or " + joined + " if it parts thousands."
                    : ".")));
  }

  private static <T> Optional<T> attempt(Input<T> input, String word, Inputs context) {
    try {
      return word.isEmpty()
          ? Optional.empty()
          : Optional.of(input.type().parse(List.of(word), context));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns a list parted by commas. As in MATLAB, "1 -2" is two values and "1 - 2j" is one. */
  private static String tidy(String word, String unit) {
    String symbol = unit.equals("Ω") ? "(?iu)ohms?|[\\u03a9\\u2126]" : Pattern.quote(unit);
    return word.replaceAll("[−–—‑]", "-")
        .replaceAll("[\\s\\u00a0\\u2009\\u202f]+", " ")
        .replaceAll("[\\[\\](){}\"'“”‘’]", "")
        .replaceAll(unit.isEmpty() ? "^$" : "(?<=[\\d.ij]) ?(" + symbol + ")", "")
        .replaceAll(" ([-+]) ", "$1")
        // NumPy pads a real part, as in [1. +2.j 0.5+0.j].
        .replaceAll("(?<![-+\\d.][-+])(?<=\\.) (?=[-+][\\d.]+j)", "")
        .replaceAll(" ?([@∠:/=]) ?", "$1")
        .replaceAll("(?<=[\\d.]) (?=[\\p{L}°&&[^ij]]|in)", "")
        .replaceAll(" ?[,;] ?", ",")
        .strip()
        .replace(' ', ',')
        .replaceFirst(",$", "");
  }
}
