package org.keila.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keila.core.InputException;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sorts the words of a command line under the inputs that they are for. */
final class Options {
  static {
    // Every value is taken as text, so picocli need not load these converters by reflection.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.file.Path");
  }

  private Options() {}

  /** Positional inputs take their words in the order of their declarations. */
  static Arguments parse(String command, List<Input<?>> inputs, List<String> words, Path folder) {
    CommandSpec spec = CommandSpec.create();
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    Map<String, ArgSpec> specs = new LinkedHashMap<>();
    for (Input<?> input : inputs) {
      if (input.isPositional()
          || words.stream().anyMatch(word -> word.startsWith(input.toString()))) {
        ArgSpec argument =
            input.isPositional()
                ? positional(input, spec.positionalParameters().size())
                : option(input);
        spec.add(argument);
        specs.put(input.name(), argument);
      }
    }
    try {
      new CommandLine(spec).parseArgs(words.toArray(String[]::new));
    } catch (UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0);
      throw new InputException(
          word.startsWith("-")
              ? command + " has no option " + word + "."
              : "'" + word + "' belongs to no option.",
          Spelling.hint(
                  word,
                  inputs.stream()
                      .filter(input -> !input.isPositional())
                      .map(Input::toString)
                      .toList())
              + "See keila "
              + command
              + " --help.");
    } catch (ParameterException e) {
      throw new InputException(
          String.valueOf(e.getMessage()).replaceAll(" at index \\d+| \\(PARAM\\)", "") + ".",
          "See keila " + command + " --help.");
    }
    Arguments arguments = Arguments.in(folder);
    for (Map.Entry<String, ArgSpec> given : specs.entrySet()) {
      Object value = given.getValue().getValue();
      if (value instanceof String[] several) {
        arguments = arguments.with(given.getKey(), several);
      } else if (value != null) {
        arguments = arguments.with(given.getKey(), value.toString());
      }
    }
    return arguments;
  }

  /** Gives each word to the option before it, which needs no knowledge of the options. */
  static Arguments roughly(List<String> words, Path folder) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    List<String> values = given.computeIfAbsent("", any -> new ArrayList<>());
    for (String word : words) {
      if (word.startsWith("--")) {
        List<String> parts = List.of(word.substring(2).split("=", 2));
        values = given.computeIfAbsent(parts.get(0), any -> new ArrayList<>());
        values.addAll(parts.subList(1, parts.size()));
      } else {
        values.add(word);
      }
    }
    return Arguments.in(folder).with(given);
  }

  private static ArgSpec option(Input<?> input) {
    OptionSpec.Builder option = OptionSpec.builder(input.toString()).paramLabel("PARAM");
    return switch (input.type().kind()) {
      case FLAG -> option.type(Boolean.class).arity("0").build();
      case FILES -> option.type(String[].class).arity("1..*").build();
      default -> option.type(String.class).arity("1").build();
    };
  }

  private static ArgSpec positional(Input<?> input, int index) {
    return input.type().kind() == InputType.Kind.FILES
        ? PositionalParamSpec.builder()
            .type(String[].class)
            .index(index + "..*")
            .arity("0..*")
            .build()
        : PositionalParamSpec.builder()
            .type(String.class)
            .index(Integer.toString(index))
            .arity("0..1")
            .build();
  }
}
