package org.keila.cli.project;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.keila.cli.Command;
import org.keila.cli.Main;
import org.keila.cli.ProgressLine;
import org.keila.cli.Terminal;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.project.Changes;
import org.keila.project.ProjectHistory;
import org.keila.project.Snapshot;

/** {@code keila history}: takes, lists, compares and restores the snapshots of a project. */
public final class HistoryCommand implements Command {
  private enum Action {
    SNAPSHOT,
    LIST,
    COMPARE,
    RESTORE
  }

  private static final Input<Action> ACTION =
      Input.of("action", InputType.choice(Action.class), "What to do.").required().positional();
  private static final Input<String> FROM =
      Input.of(
              "version",
              InputType.text("VERSION"),
              "The snapshot to restore, or to compare from: an id from the list, or a git tag. Compare takes the latest by default.")
          .positional();
  private static final Input<String> TO =
      Input.of(
              "other",
              InputType.text("OTHER"),
              "The snapshot to compare with; current is the files on disk.")
          .withDefault(ProjectHistory.CURRENT)
          .positional();
  private static final Input<String> MESSAGE =
      Input.of("message", InputType.TEXT, "What a snapshot is about.");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  @Override
  public String summary() {
    return "Takes, lists, compares and restores the snapshots of a project.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(ACTION, RunCommand.PROJECT, FROM, TO, MESSAGE);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Inputs options = new Inputs(arguments, Warnings.IGNORED);
    Action action = options.get(ACTION);
    Set<String> warnings = new LinkedHashSet<>();
    ProjectHistory history =
        ProjectHistory.of(options.path(options.get(RunCommand.PROJECT))).reportingTo(warnings::add);
    Consumer<String> print = line -> terminal.out().println(Terminal.printable(line));
    Runnable work =
        switch (action) {
          case SNAPSHOT -> {
            String message = options.find(MESSAGE).orElse("");
            yield () ->
                print.accept(
                    history
                        .snapshot(message)
                        .map(taken -> "Took snapshot " + taken.shortId() + ".")
                        .orElse("Nothing has changed since the last snapshot."));
          }
          case LIST -> () -> list(history.list(), terminal);
          case COMPARE -> {
            String from = options.find(FROM).orElse("HEAD");
            String to = options.get(TO);
            yield () -> compare(history, from, to, terminal).forEach(print);
          }
          case RESTORE -> {
            String version =
                options
                    .find(FROM)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "No snapshot is named.", "Give an id from keila history list."));
            yield () -> {
              history
                  .restore(version)
                  .ifPresent(
                      kept ->
                          print.accept(
                              "Your uncommitted work is kept as snapshot " + kept.shortId() + "."));
              print.accept("The project is restored.");
            };
          }
        };
    if (!options.unused().isEmpty()) {
      throw new InputException(
          "'"
              + String.join(" ", arguments.words().getOrDefault(options.unused().get(0), List.of()))
              + "' has no use in history "
              + InputType.spelling(action)
              + ".",
          "See keila history --help.");
    }
    work.run();
    warnings.forEach(warning -> terminal.tell("Warning: " + warning));
    return Main.OK;
  }

  private static void list(List<Snapshot> snapshots, Terminal terminal) {
    if (snapshots.isEmpty()) {
      terminal.out().println("The project has no snapshots yet.");
    }
    int width = snapshots.stream().mapToInt(snapshot -> snapshot.author().length()).max().orElse(0);
    for (Snapshot snapshot : snapshots) {
      terminal
          .out()
          .println(
              Terminal.printable(
                  String.join(
                      "  ",
                      snapshot.shortId(),
                      TIME.format(snapshot.time().atZone(ZoneId.systemDefault())),
                      snapshot.author() + " ".repeat(width - snapshot.author().length()),
                      snapshot.message())));
    }
  }

  private static List<String> compare(
      ProjectHistory history, String from, String to, Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal)) {
      Changes changes = history.compare(from, to, progress);
      return Stream.concat(block("Model", changes.model()), block("Results", changes.results()))
          .toList();
    }
  }

  private static Stream<String> block(String heading, List<String> changes) {
    return Stream.concat(
        Stream.of(heading),
        (changes.isEmpty() ? Stream.of("no change") : changes.stream())
            .map(change -> "  " + change));
  }
}
