package org.keila.matching.internal;

import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.OneOrEach;

/** Inputs that give one value for all ports or one for each. */
final class PortValues {
  private PortValues() {}

  /** Returns a value for each port, if the input is given. */
  static <T> Optional<List<T>> find(Run run, Input<List<T>> input, int ports) {
    try {
      return run.find(input).map(values -> OneOrEach.of(values, "values", ports, "ports"));
    } catch (InputException e) {
      throw e.in(input.toString());
    }
  }
}
