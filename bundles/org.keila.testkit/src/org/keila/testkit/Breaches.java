package org.keila.testkit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;

/** Collects the rules that were broken, so that an author sees them all at once. */
final class Breaches {
  private final String subject;
  private final Set<String> found = new LinkedHashSet<>();
  private final Set<String> faults = new HashSet<>();

  Breaches(String subject) {
    this.subject = subject;
  }

  void require(boolean kept, String rule) {
    if (!kept) {
      found.add(rule);
    }
  }

  /** Runs work on bad input, which may succeed or be refused but must not fail otherwise. */
  void requireNoFault(String situation, Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      require(!e.remedy().isBlank(), "A refusal must give a remedy: " + e.getMessage());
    } catch (RuntimeException e) {
      if (faults.add(situation + e.getClass())) {
        found.add("It must throw InputException, not " + e + ", " + situation + ".");
      }
    }
  }

  void checkDeclarations(List<Input<?>> inputs) {
    for (Input<?> input : inputs) {
      require(
          input.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"),
          input + " must be lower-case words joined by hyphens.");
      require(input.help().endsWith("."), input + " must have a sentence of help.");
      try {
        new Inputs(Arguments.NONE, Warnings.IGNORED).find(input);
      } catch (InputException e) {
        found.add("The default of " + input + " must be valid: " + e.getMessage());
      }
    }
  }

  void conclude() {
    if (!found.isEmpty()) {
      throw new AssertionError(subject + " breaks its contract:\n- " + String.join("\n- ", found));
    }
  }
}
