package org.keila.cli;

import java.util.List;
import java.util.Map;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Input;

/** The manual's page on the commands, derived from their declarations. */
final class CommandReference {
  private CommandReference() {}

  static String markdown() {
    Map<String, Command> commands = Commands.all();
    StringBuilder page =
        new StringBuilder(
            """
        # Command reference

        This page is the output of `keila help --markdown`. [Scripting](scripting.md) covers JSON, exit status and the environment.

        | Command | What it does |
        |---|---|
        """);
    commands.forEach(
        (name, command) ->
            page.append("| [`")
                .append(name)
                .append("`](#")
                .append(name)
                .append(") | ")
                .append(cell(command.summary()))
                .append(" |\n"));
    page.append("\n## Options of every engine\n");
    table(page, Help.common());
    page.append(
        "\n## Import settings\n\nEvery engine that reads files takes these. [Formats](formats.md) gives each format's defaults.\n");
    table(page, DataFiles.settings());
    commands.forEach(
        (name, command) -> {
          page.append("\n## ")
              .append(name)
              .append("\n\n")
              .append(cell(command.summary()))
              .append("\n\n    ")
              .append(Help.usage(name, command))
              .append('\n');
          table(page, Help.own(command));
        });
    return page.toString();
  }

  private static void table(StringBuilder page, List<Input<?>> inputs) {
    page.append("\n| Option | Meaning |\n|---|---|\n");
    for (Input<?> input : inputs) {
      page.append("| `")
          .append(Help.synopsis(input).replace("|", "\\|"))
          .append("` | ")
          .append(cell(Help.description(input)))
          .append(" |\n");
      input
          .type()
          .explanations()
          .forEach(
              (choice, sentence) ->
                  page.append("| `")
                      .append(input)
                      .append(' ')
                      .append(choice)
                      .append("` | ")
                      .append(cell(sentence))
                      .append(" |\n"));
    }
  }

  private static String cell(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
