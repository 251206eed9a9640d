package org.keila.core.engine;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;

/**
 * An engine with its arguments, as the input of another engine. In a project, a study gives one.
 *
 * @since 0.2.0
 */
public record Job(Engine engine, Arguments arguments) {
  /** Reads a command as it would be typed after {@code keila}, with no blank inside a value. */
  public static final InputType<Job> TYPE =
      new InputType<>(
          InputType.Kind.TEXT, "COMMAND", (words, context) -> parse(words.get(0), context));

  private static Job parse(String command, Inputs context) {
    List<String> parts = List.of(command.strip().split("\\s+--", -1));
    Engine engine = Engine.CATALOGUE.get(parts.get(0));
    Arguments arguments = Arguments.in(context.arguments().folder());
    for (String option : parts.subList(1, parts.size())) {
      List<String> words = List.of(option.replaceFirst("^([\\w-]+)=", "$1 ").split("\\s+", -1));
      arguments =
          arguments.with(
              words.get(0), words.size() == 1 ? List.of("true") : words.subList(1, words.size()));
    }
    List<String> known =
        Engines.inputs(engine, arguments, List.of()).stream().map(Input::name).toList();
    for (String name : arguments.words().keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            parts.get(0) + " has no option --" + name + ".",
            "See keila " + parts.get(0) + " --help.");
      }
    }
    return new Job(engine, arguments);
  }
}
