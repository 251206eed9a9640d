package org.keila.matching.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;

/** Inputs that give one value for all ports or one for each. */
final class PortValues {
  private PortValues() {}

  /** Returns a value for each port, if the input is given. */
  static <T> Optional<List<T>> find(Run run, Input<List<T>> input, int ports) {
    return run.find(input)
        .map(
            values -> {
              if (values.size() != 1 && values.size() != ports) {
                throw new InputException(
                        "There are " + values.size() + " values for " + ports + " ports.",
                        "Give one for all ports, or one for each.")
                    .in(input.toString());
              }
              return values.size() == 1 ? Collections.nCopies(ports, values.get(0)) : values;
            });
  }
}
