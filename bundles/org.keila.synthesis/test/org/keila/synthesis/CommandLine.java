package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.testsupport.Reference;

/** Runs an engine from the words that a user would type. */
final class CommandLine {
  /** The simulated dipoles, 0.3 λ apart. */
  static final String DIPOLES =
      " --patterns dipoles-030/matched.csv --positions dipoles-030/positions.csv";

  static final String NETWORK = " --network dipoles-030/array.s6p";

  private CommandLine() {}

  static Outcome run(String line) {
    return run(line, Reference.arguments());
  }

  static Outcome run(String line, Arguments given) {
    String[] options = line.split(" --");
    Arguments arguments = given;
    for (int i = 1; i < options.length; i++) {
      String[] words = options[i].split(" ", 2);
      arguments = arguments.with(words[0], words.length == 2 ? words[1] : "true");
    }
    return Engines.run(options[0], arguments);
  }

  /** Returns the result of a run that must give no warning. */
  static Result quietly(String line) {
    Outcome outcome = run(line);
    assertEquals(List.of(), outcome.warnings());
    return outcome.first();
  }
}
