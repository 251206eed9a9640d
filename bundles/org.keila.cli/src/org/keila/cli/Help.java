package org.keila.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.engine.Engines;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;

/** The text of {@code --help}, derived from the declarations of the commands. */
final class Help {
  private static final int WIDTH = 100;
  private static final int OPTION_WIDTH = 30;

  private Help() {}

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            """
        Keila: corrected feeds, S-matrices and charts for antenna arrays whose elements couple.

        Usage: keila [PROJECT]          opens the workbench
               keila COMMAND OPTION...  runs a command
               keila COMMAND --help     lists its options; keila help COMMAND adds the import settings
        """);
    Map<String, StringBuilder> tasks = new TreeMap<>(Tasks.ORDER);
    Commands.all()
        .forEach(
            (name, command) ->
                tasks
                    .computeIfAbsent(command.task(), task -> new StringBuilder())
                    .append(wrapped(padded("  " + name, 18), command.summary())));
    tasks.forEach((task, lines) -> text.append('\n').append(task).append('\n').append(lines));
    return text.append(
            "\nThe exit status is 0 for success, 2 for bad input or usage, and 1 for a fault in Keila.\n")
        .toString();
  }

  static String of(String name, boolean withImportSettings) {
    Command command = Commands.get(name);
    List<Input<?>> own = own(command);
    StringBuilder text =
        new StringBuilder(wrapped("Usage: ", usage(name, command)))
            .append('\n')
            .append(wrapped("", command.summary()));
    section(text, "Options", own.stream().filter(input -> !input.isAdvanced()).toList());
    section(text, "Further options", own.stream().filter(Input::isAdvanced).toList());
    section(
        text,
        "Frequency and output",
        command.inputs().stream().filter(common()::contains).toList());
    Set<String> listed =
        Stream.concat(own.stream(), common().stream()).map(Input::name).collect(Collectors.toSet());
    List<Input<?>> settings =
        command.inputs().stream().filter(input -> !listed.contains(input.name())).toList();
    if (withImportSettings) {
      section(text, "Import settings", settings);
    } else if (!settings.isEmpty()) {
      text.append('\n')
          .append(
              wrapped(
                  "Import settings: ",
                  settings.stream().map(Input::toString).collect(Collectors.joining(", "))
                      + ". They are explained by keila help "
                      + name
                      + "."));
    }
    return text.toString();
  }

  /** Returns the options that every engine's command has. */
  static List<Input<?>> common() {
    return InputList.of(Engines.FREQUENCY).and(EngineCommand.OUTPUTS);
  }

  /** Returns the inputs that are a command's own, and not common to all. */
  static List<Input<?>> own(Command command) {
    if (!(command instanceof EngineCommand engine)) {
      return command.inputs();
    }
    Set<String> names =
        engine.engine().inputs().stream().map(Input::name).collect(Collectors.toSet());
    return command.inputs().stream()
        .filter(input -> names.contains(input.name()) && !common().contains(input))
        .toList();
  }

  static String usage(String name, Command command) {
    return command.inputs().stream()
        .filter(input -> input.isRequired() || input.isPositional())
        .map(input -> input.isRequired() ? " " + synopsis(input) : " [" + synopsis(input) + "]")
        .collect(Collectors.joining("", "keila " + name, " [OPTION...]"));
  }

  /** Returns text such as {@code --patterns FILE...}. */
  static String synopsis(Input<?> input) {
    String value =
        input.type().placeholder() + (input.type().kind() == InputType.Kind.FILES ? "..." : "");
    return input.isPositional() ? value : (input + " " + value).strip();
  }

  /** Returns the help of an input, with its choices, unit and default. */
  static String description(Input<?> input) {
    StringBuilder text = new StringBuilder(input.help());
    List<String> suggestions = input.type().suggestions();
    if (!suggestions.isEmpty() && input.type().explanations().isEmpty()) {
      text.append(input.type().kind() == InputType.Kind.CHOICE ? " One of: " : " For example: ")
          .append(String.join(", ", suggestions))
          .append('.');
    }
    if (!input.unit().isEmpty()) {
      text.append(" In ").append(input.unit().equals("°") ? "degrees" : input.unit()).append('.');
    }
    if (!input.defaultText().isEmpty() && input.type().kind() != InputType.Kind.FLAG) {
      text.append(" Default: ").append(input.defaultText()).append('.');
    }
    return text.toString();
  }

  private static void section(StringBuilder text, String heading, List<Input<?>> inputs) {
    if (!inputs.isEmpty()) {
      text.append('\n').append(heading).append('\n');
    }
    for (Input<?> input : inputs) {
      text.append(wrapped(padded("  " + synopsis(input), OPTION_WIDTH), description(input)));
      input
          .type()
          .explanations()
          .forEach(
              (choice, sentence) ->
                  text.append(wrapped(padded("      " + choice, OPTION_WIDTH), sentence)));
    }
  }

  /** Fills a lead to a width. One that is too long gets a line of its own. */
  private static String padded(String lead, int width) {
    return lead.length() < width - 1
        ? lead + " ".repeat(width - lead.length())
        : lead + "\n" + " ".repeat(width);
  }

  /** Returns lines that begin with a lead, and are indented to its end. */
  static String wrapped(String lead, String sentence) {
    int indent = lead.length() - lead.lastIndexOf('\n') - 1;
    StringBuilder text = new StringBuilder(lead);
    int column = indent;
    for (String word : sentence.split(" ")) {
      if (column > indent) {
        boolean fits = column + 1 + word.length() <= WIDTH;
        text.append(fits ? " " : "\n" + " ".repeat(indent));
        column = fits ? column + 1 : indent;
      }
      text.append(word);
      column += word.length();
    }
    return text.append('\n').toString();
  }
}
