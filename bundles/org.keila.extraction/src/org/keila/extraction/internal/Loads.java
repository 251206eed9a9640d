package org.keila.extraction.internal;

import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.engine.DataTypes;
import org.keila.core.input.Input;
import org.keila.core.input.OneOrEach;
import org.keila.core.internal.inputs.TerminationText;
import org.keila.core.network.Termination;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexVector;

/** The load on each port, as the user typed it or as a set of patterns states it. */
final class Loads {

  /** Two statements of a load contradict each other if they differ by more than this. */
  private static final double AGREEMENT = 0.01;

  private Loads() {}

  /** Declares an input of loads, whose help goes on to explain how they are written. */
  static Input<List<Termination>> input(String name, String purpose) {
    return Input.of(
        name,
        DataTypes.TERMINATIONS,
        purpose
            + ", one for all ports or one each: "
            + TerminationText.EXAMPLES
            + ". Behind a cable, add its length, velocity factor and one-way loss: short:120mm:0.7:0.1dB.");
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
