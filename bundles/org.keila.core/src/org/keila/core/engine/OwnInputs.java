package org.keila.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.keila.core.Warnings;
import org.keila.core.extension.Plugins;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.Inputs;

/** An engine's inputs, parted into those of plug-ins' methods, chosen or not, and the rest. */
final class OwnInputs {
  private final Engine engine;
  private final Arguments arguments;
  private final List<Input<?>> declared;
  private final List<Input<?>> chosen = new ArrayList<>();
  private final List<Input<?>> idle = new ArrayList<>();

  OwnInputs(Engine engine, Arguments arguments) {
    this.engine = engine;
    this.arguments = arguments;
    declared = engine.inputs();
    Inputs context = new Inputs(Arguments.NONE, Warnings.IGNORED);
    for (Input<?> input : declared) {
      for (String id :
          input.name().equals("method") ? input.type().explanations().keySet() : Set.<String>of()) {
        if (input.type().parse(List.of(id), context) instanceof Method method
            && Plugins.isForeign(method)) {
          (isChosen(input, id, method) ? chosen : idle).addAll(inputsOf(method));
        }
      }
    }
  }

  /** Returns those that keep their names in this run. */
  Claims claims() {
    return new Claims(InputList.of(Plugins.isForeign(engine) ? active() : List.of()).and(chosen))
        .and(readsFiles() ? DataFiles.claims(arguments) : Claims.NONE);
  }

  /**
   * Returns the engine's inputs, but for those that only a plug-in's method has that is not chosen.
   */
  List<Input<?>> active() {
    List<Input<?>> active = new ArrayList<>(declared);
    idle.forEach(
        input -> {
          int last = active.lastIndexOf(input);
          if (last >= 0) {
            active.remove(last);
          }
        });
    return active;
  }

  /**
   * Returns all that can be given, where an earlier input is to have its name before a later one.
   */
  InputList all() {
    return InputList.of(active())
        .and(Engines.FREQUENCY)
        .and(readsFiles() ? DataFiles.settings() : List.of())
        .and(idle);
  }

  private boolean isChosen(Input<?> choice, String id, Method method) {
    if (!arguments.has(choice.name())) {
      return choice.defaultText().equals(id);
    }
    List<String> words = arguments.words().get(choice.name());
    return words == null
        ? new Inputs(arguments, Warnings.IGNORED).peek(choice).filter(method::equals).isPresent()
        : words.contains(id);
  }

  /** A faulty plug-in has been reported by its catalogue, and must not stop the other methods. */
  private static List<Input<?>> inputsOf(Method method) {
    try {
      return List.copyOf(method.inputs());
    } catch (RuntimeException | LinkageError e) {
      return List.of();
    }
  }

  private boolean readsFiles() {
    return declared.stream().anyMatch(input -> input.type().kind().isFiles());
  }
}
