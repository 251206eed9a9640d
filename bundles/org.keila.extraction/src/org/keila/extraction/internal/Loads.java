package org.keila.extraction.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.engine.DataTypes;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.input.OneOrEach;
import org.keila.core.network.Termination;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The load on each port, as the user typed it or as a set of patterns states it. */
final class Loads {
  private static final String EXAMPLES =
      "short, open, matched, a reflection (0.9@120), an impedance (25+10johm) or a one-port file";

  /** The load, then optionally a cable: its length, its velocity factor and its loss. */
  private static final Pattern CABLE =
      Pattern.compile("(?i)(.+?):([-+]?[\\d.][^:/\\\\]*)(?::([^:]*[^:b]))?(?::([^:]+db))?");

  /**
   * A measured short can come out a little over 1, but an impedance typed without its unit is far
   * over.
   */
  private static final double MOST_REFLECTION = 1.2;

  /** Two statements of a load contradict each other if they differ by more than this. */
  private static final double AGREEMENT = 0.01;

  static final InputType<List<Termination>> TYPE =
      new InputType<List<Termination>>(
              InputType.Kind.TEXT_OR_FILE,
              "LOAD,...",
              (words, context) ->
                  Stream.of(words.get(0).split(",", -1))
                      .map(word -> parse(word.strip(), context))
                      .toList())
          .suggesting(
              () -> List.of("short", "open", "0.9@120", "25+10johm", "short:120mm:0.7:0.1dB"));

  private Loads() {}

  /** Declares an input of loads, whose help goes on to explain how they are written. */
  static Input<List<Termination>> input(String name, String purpose) {
    return Input.of(
        name,
        TYPE,
        purpose
            + ", one for all ports or one each: "
            + EXAMPLES
            + ". Behind a cable, add its length, velocity factor and one-way loss: short:120mm:0.7:0.1dB.");
  }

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
          DataTypes.NETWORK.parse(List.of(text), context), context.warnings());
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

  /** Returns one load for each port, from one for all or one each. */
  static List<Termination> each(List<Termination> loads, int ports) {
    return OneOrEach.of(loads, "terminations", ports, "ports");
  }

  /** Returns X of each port against its real reference impedance. */
  static ComplexVector reflections(
      List<Termination> loads, Frequency frequency, ComplexVector referenceOhms) {
    List<Termination> each = each(loads, referenceOhms.size());
    return ComplexVector.of(
        each.size(), port -> each.get(port).reflection(frequency, referenceOhms.get(port).re()));
  }

  /** Returns the reflections that a set states for itself, if it does. */
  static Optional<ComplexVector> stated(
      PatternSet set, Frequency frequency, ComplexVector referenceOhms) {
    return Optional.of(set.conditions().terminations())
        .filter(loads -> !loads.isEmpty())
        .map(loads -> reflections(loads, frequency, referenceOhms));
  }

  /** Refuses stated reflections that are not the typed ones. */
  static void requireAgreement(ComplexVector stated, ComplexVector expected, Input<?> input) {
    requireNear(stated, expected, AGREEMENT, input);
  }

  /**
   * Refuses stated reflections that are further than a tolerance from those that an input implies.
   */
  static void requireNear(
      ComplexVector stated, ComplexVector expected, double tolerance, Input<?> input) {
    for (int port = 0; port < stated.size(); port++) {
      if (!(stated.get(port).minus(expected.get(port)).abs() <= tolerance)) {
        throw new InputException(
                "The patterns were measured with a reflection of "
                    + Numbers.complex(stated.get(port), 3)
                    + " on port "
                    + (port + 1)
                    + ", but "
                    + input
                    + " says "
                    + Numbers.complex(expected.get(port), 3)
                    + ".",
                "Correct one of the two. Patterns on any loads can be given as --terminated.")
            .in(input.toString());
      }
    }
  }
}
