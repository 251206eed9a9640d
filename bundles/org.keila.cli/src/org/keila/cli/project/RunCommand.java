package org.keila.cli.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.charts.Report;
import org.keila.cli.Command;
import org.keila.cli.Main;
import org.keila.cli.ProgressLine;
import org.keila.cli.Terminal;
import org.keila.cli.TextPrinter;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.result.ResultSink;
import org.keila.core.result.Section;
import org.keila.model.KeptResult;
import org.keila.model.Study;
import org.keila.project.Computation;
import org.keila.project.Items;
import org.keila.project.KeptResults;
import org.keila.project.ProjectFile;
import org.keila.project.ProjectReport;

/** {@code keila run}: runs the studies of a project. One that fails does not stop the others. */
public final class RunCommand implements Command {
  static final Input<String> PROJECT =
      Input.of("project", InputType.text("PROJECT"), "The project: its .keila file, or its folder.")
          .required()
          .positional();
  private static final Input<String> STUDY =
      Input.of("study", InputType.text("NAME"), "The one study to run. Default: all of them.");
  private static final Input<String> REPORT =
      Input.of(
          "report",
          InputType.text("FILE.html"),
          "The page to write with the arrays, the origin of the data, and each study's inputs and results.");
  private static final Input<Boolean> KEEP =
      Input.flag(
          "keep", "Stores the results in the project file, with the hashes of their inputs.");
  private static final Input<Boolean> CHECK =
      Input.flag(
          "check",
          "Fails if the inputs of a kept result have changed, or its numbers differ from those of this run. Another version of Keila that gives the same numbers passes.");
  private static final Input<Boolean> JSON =
      Input.flag(
          "json", "Prints one JSON object, in which each result names its study and engine.");

  @Override
  public String summary() {
    return "Runs the studies of a project.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PROJECT, STUDY, REPORT, KEEP, CHECK, JSON, TextPrinter.VERBOSE);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Inputs options = new Inputs(arguments, Warnings.IGNORED);
    ProjectFile project = ProjectFile.open(options.path(options.get(PROJECT)));
    List<Study> studies = choose(project, options);
    Optional<Path> report = options.find(REPORT).map(options::path);
    report.ifPresent(Report::check);

    StudyOutput output =
        options.get(JSON)
            ? new JsonOutput(terminal, studies.size() == 1)
            : StudyOutput.text(terminal, options.get(TextPrinter.VERBOSE));
    List<Section> sections = new ArrayList<>();
    boolean failed = false;
    boolean changed = false;
    for (Study study : studies) {
      try {
        KeptResult fresh = run(study, output.of(study), report.map(path -> sections), terminal);
        if (options.get(KEEP)) {
          changed |= keep(project, study, fresh);
        } else {
          failed |= !review(project, study, fresh, options.get(CHECK), output, terminal);
        }
      } catch (InputException e) {
        String place = Items.describe(study);
        terminal.tell(
            "keila: " + (e.source().endsWith(place) ? "" : place + ": ") + e.getMessage());
        sections.add(ProjectReport.failure(study, e));
        failed = true;
      }
    }
    if (changed) {
      project.save();
      output.saved(project.file());
    }
    report.ifPresent(
        path -> {
          save(ProjectReport.of(project), sections, path);
          output.saved(path);
        });
    output.finish();
    return failed ? Main.BAD_INPUT : Main.OK;
  }

  private static List<Study> choose(ProjectFile project, Inputs options) {
    List<Study> all = project.project().getStudies();
    if (all.isEmpty()) {
      throw new InputException("The project has no studies.", "Add one in the workbench.")
          .in(project.file());
    }
    Optional<String> name = options.find(STUDY);
    List<Study> chosen =
        all.stream().filter(study -> name.map(study.getName()::equals).orElse(true)).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
              "There is no study '" + name.orElseThrow() + "'.",
              "Choose from "
                  + all.stream()
                      .map(study -> "'" + study.getName() + "'")
                      .collect(Collectors.joining(", "))
                  + ".")
          .in(project.file());
    }
    options.requireAtMostOne(CHECK, KEEP);
    if (options.get(CHECK) && chosen.stream().allMatch(study -> study.getKept() == null)) {
      throw new InputException(
              "There is no kept result to check.", "Keep the results first, with --keep.")
          .in(project.file());
    }
    return chosen;
  }

  /** Only a report needs the results of all frequencies in memory at once. */
  private static KeptResult run(
      Study study, ResultSink sink, Optional<List<Section>> report, Terminal terminal) {
    Computation computation = Computation.of(study).orElseThrow();
    try (ProgressLine progress = new ProgressLine(terminal)) {
      if (report.isEmpty()) {
        return computation.run(progress, List.of(progress, sink));
      }
      Computation.Recorded run = computation.record(progress, List.of(progress, sink));
      report.get().add(ProjectReport.study(study, run));
      return run.kept();
    }
  }

  private static boolean keep(ProjectFile project, Study study, KeptResult fresh) {
    boolean news = !KeptResults.holds(project, study, fresh);
    if (news) {
      study.setKept(fresh);
    }
    return news;
  }

  /** Tells of a kept result that no longer holds, and returns whether the study passes. */
  private static boolean review(
      ProjectFile project,
      Study study,
      KeptResult fresh,
      boolean strict,
      StudyOutput output,
      Terminal terminal) {
    if (study.getKept() == null || KeptResults.reproduces(project, study, fresh)) {
      return true;
    }
    List<String> reasons = new ArrayList<>(KeptResults.staleness(project, study));
    List<String> differences = KeptResults.differences(study.getKept(), fresh);
    reasons.addAll(
        differences.isEmpty()
            ? List.of("the numbers are the same")
            : differences.stream().limit(3).toList());
    String message =
        "The kept result of "
            + Items.describe(study)
            + " no longer holds: "
            + String.join("; ", reasons)
            + ". Renew it with --keep.";
    if (strict) {
      terminal.tell("keila: " + message);
    } else {
      output.warn(message);
    }
    return !strict;
  }

  private static void save(ProjectReport content, List<Section> studies, Path file) {
    new Report(
            content.title(),
            Stream.concat(studies.stream(), content.description().stream()).toList())
        .save(file);
  }
}
