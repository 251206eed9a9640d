package org.keila.core.internal.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.network.Termination;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;

/** Loads as users type them. */
public final class TerminationText {
  public static final String EXAMPLES =
      "short, open, matched, a reflection (0.9@120), an impedance (25+10johm) or a one-port file";

  /** The load, then optionally a cable: its length, its velocity factor and its loss. */
  private static final Pattern CABLE =
      Pattern.compile("(?i)(.+?):([-+]?[\\d.][^:/\\\\]*)(?::([^:]*[^:b]))?(?::([^:]+db))?");

  /**
   * A measured short can come out a little over 1, but an impedance typed without its unit is far
   * over.
   */
  private static final double MOST_REFLECTION = 1.2;

  public static final InputType<List<Termination>> TYPE =
      new InputType<List<Termination>>(
              InputType.Kind.TEXT_OR_FILE,
              "LOAD,...",
              (words, context) ->
                  Stream.of(words.get(0).split(",", -1))
                      .map(word -> parse(word.strip(), context))
                      .toList())
          .suggesting(
              () -> List.of("short", "open", "0.9@120", "25+10johm", "short:120mm:0.7:0.1dB"));

  private TerminationText() {}

  private static Termination parse(String text, Inputs context) {
    Matcher cable = CABLE.matcher(text);
    if (!cable.matches()) {
      return atPort(text, context);
    }
    double velocity =
        cable.group(3) == null
            ? 1
            : InputType.number(0.01, 1).parse(List.of(cable.group(3)), context);
    double lossDb = cable.group(4) == null ? 0 : Math.abs(Numbers.parseDecibels(cable.group(4)));
    return atPort(cable.group(1), context).behind(Length.parse(cable.group(2)), velocity, lossDb);
  }

  private static Termination atPort(String text, Inputs context) {
    String lower = text.toLowerCase(Locale.ROOT);
    Termination named =
        Map.of("short", Termination.SHORT, "open", Termination.OPEN, "matched", Termination.MATCHED)
            .get(lower);
    if (named != null) {
      return named;
    }
    if (context.exists(text) || lower.matches(".*\\.(s\\d+p|ts)")) {
      return Termination.ofOnePort(
          LayoutInputs.NETWORK_FILE.parse(List.of(text), context), context.warnings());
    }
    String number = lower.replaceFirst("\\s*(ohms?|ω)$", "");
    Complex value;
    try {
      value = Numbers.parseComplex(number);
    } catch (InputException e) {
      throw new InputException("'" + text + "' is not a termination.", "Write " + EXAMPLES + ".");
    }
    boolean ohms = !number.equals(lower);
    if (ohms ? value.re() < 0 : value.abs() > MOST_REFLECTION) {
      throw new InputException(
          "'" + text + "' is not a passive load.",
          "Write a reflection up to 1, or an impedance with its unit, such as 75ohm.");
    }
    return ohms ? Termination.ofImpedance(value) : Termination.ofReflection(value);
  }
}
