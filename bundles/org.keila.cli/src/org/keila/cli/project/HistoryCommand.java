package org.keila.cli.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.formats.json.JsonResults;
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
  private static final Input<Boolean> JSON =
      Input.flag("json", "Prints one JSON object, with the snapshots or the changes.");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  @Override
  public String summary() {
    return "Takes, lists, compares and restores the snapshots of a project.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(ACTION, RunCommand.PROJECT, FROM, TO, MESSAGE, JSON);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Inputs options = new Inputs(arguments, Warnings.IGNORED);
    Action action = options.get(ACTION);
    Set<String> warnings = new LinkedHashSet<>();
    ProjectHistory history =
        ProjectHistory.of(options.path(options.get(RunCommand.PROJECT))).reportingTo(warnings::add);
    boolean json = options.get(JSON);
    Supplier<Report> work =
        switch (action) {
          case SNAPSHOT -> {
            String message = options.find(MESSAGE).orElse("");
            yield () -> taken(history.snapshot(message));
          }
          case LIST -> () -> list(history.list());
          case COMPARE -> {
            String from = options.find(FROM).orElse("HEAD");
            String to = options.get(TO);
            yield () -> compare(history, from, to, terminal);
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
              List<Snapshot> kept = history.restore(version).stream().toList();
              return new Report(
                  Stream.concat(
                          kept.stream()
                              .map(
                                  snapshot ->
                                      "Your uncommitted work is kept as snapshot "
                                          + snapshot.shortId()
                                          + "."),
                          Stream.of("The project is restored."))
                      .toList(),
                  table(kept));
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
    Report report = work.get();
    if (json) {
      try {
        JsonResults results = new JsonResults(terminal.out());
        results.add(report.result());
        results.finish(Result.EMPTY, List.copyOf(warnings));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      report.lines().forEach(line -> terminal.out().println(Terminal.printable(line)));
      warnings.forEach(warning -> terminal.tell("Warning: " + warning));
    }
    return Main.OK;
  }

  /** What was done, for people and for programs. */
  private record Report(List<String> lines, Result result) {}

  private static Report taken(Optional<Snapshot> snapshot) {
    return new Report(
        List.of(
            snapshot
                .map(taken -> "Took snapshot " + taken.shortId() + ".")
                .orElse("Nothing has changed since the last snapshot.")),
        table(snapshot.stream().toList()));
  }

  private static Result table(List<Snapshot> snapshots) {
    return Result.at(Frequency.UNSTATED)
        .add(
            "snapshots",
            "Snapshots",
            Table.named("id", "Id", snapshots.stream().map(Snapshot::id).toList())
                .texts(
                    "time",
                    "Time",
                    snapshots.stream().map(snapshot -> snapshot.time().toString()).toList())
                .texts("author", "Author", snapshots.stream().map(Snapshot::author).toList())
                .texts("message", "Message", snapshots.stream().map(Snapshot::message).toList()))
        .build();
  }

  private static Report list(List<Snapshot> snapshots) {
    int width = snapshots.stream().mapToInt(snapshot -> snapshot.author().length()).max().orElse(0);
    return new Report(
        snapshots.isEmpty()
            ? List.of("The project has no snapshots yet.")
            : snapshots.stream()
                .map(
                    snapshot ->
                        String.join(
                            "  ",
                            snapshot.shortId(),
                            TIME.format(snapshot.time().atZone(ZoneId.systemDefault())),
                            snapshot.author() + " ".repeat(width - snapshot.author().length()),
                            snapshot.message()))
                .toList(),
        table(snapshots));
  }

  private static Report compare(ProjectHistory history, String from, String to, Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal)) {
      Changes changes = history.compare(from, to, progress);
      return new Report(
          Stream.concat(block("Model", changes.model()), block("Results", changes.results()))
              .toList(),
          Result.at(Frequency.UNSTATED)
              .add("changes.model", "Model", Table.named("text", "Change", changes.model()))
              .add("changes.results", "Results", Table.named("text", "Change", changes.results()))
              .build());
    }
  }

  private static Stream<String> block(String heading, List<String> changes) {
    return Stream.concat(
        Stream.of(heading),
        (changes.isEmpty() ? Stream.of("no change") : changes.stream())
            .map(change -> "  " + change));
  }
}
