package org.keila.ui.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.keila.core.Progress;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.format.FileSink;
import org.keila.core.format.FormatWriter;
import org.keila.core.input.Inputs;
import org.keila.core.result.Entry;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.ui.ResultState;
import org.keila.ui.Task;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.ProjectHandle;

/**
 * One entry of a result on its way to a file, as {@code --out} would write it.
 *
 * @param overview whether the entry is of the overview, rather than of each frequency
 */
public record ResultFile(ResultState.Finished finished, Entry entry, boolean overview) {
  void askAndSave(Shell shell) {
    List<FormatWriter> formats =
        FormatWriter.CATALOGUE.working().values().stream()
            .filter(format -> format.holds(entry.value()))
            // The first is the one on offer.
            .sorted(Comparator.comparing(format -> !format.extension().equals("csv")))
            .toList();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save " + entry.label());
    dialog.setOverwrite(true);
    ProjectHandle.owning(finished.request().subject())
        .ifPresent(project -> dialog.setFilterPath(project.folder().toString()));
    dialog.setFilterNames(
        formats.stream()
            .map(format -> format.title() + " (." + extension(format) + ")")
            .toArray(String[]::new));
    dialog.setFilterExtensions(
        formats.stream().map(format -> "*." + extension(format)).toArray(String[]::new));
    dialog.setFileName(entry.key().replace('.', '-'));
    String name = dialog.open();
    if (name == null) {
      return;
    }
    boolean bare = !String.valueOf(Path.of(name).getFileName()).contains(".");
    Path file =
        Path.of(
            bare
                ? name + "." + extension(formats.get(Math.max(0, dialog.getFilterIndex())))
                : name);
    if (bare
        && Files.exists(file)
        && !MessageDialog.openConfirm(shell, "Save", "Replace " + file + "?")) {
      return;
    }
    ProjectHandle.requireReplaceable(file);
    Task.of("Saving " + file.getFileName(), progress -> save(file, progress))
        .start(
            warnings -> {
              OpenProjects.refreshAll();
              if (!warnings.isEmpty()) {
                MessageDialog.openWarning(
                    shell, "Saved " + file.getFileName(), String.join("\n\n", warnings));
              }
            });
  }

  /** Writes the file, and returns the warnings of its format. */
  public List<String> save(Path file, Progress progress) {
    List<String> warnings = new ArrayList<>();
    Inputs inputs = new Inputs(finished.arguments(), warnings::add);
    finished.arguments().words().values().stream()
        .flatMap(List::stream)
        .filter(inputs::exists)
        .forEach(word -> inputs.reading(inputs.path(word)));
    Outcome outcome = finished.outcome();
    try (FileSink sink = new FileSink(file, entry.key())) {
      if (overview) {
        new Outcome(List.of(outcome.overview()), Result.EMPTY, outcome.warnings())
            .sendTo(sink, inputs);
      } else if (outcome.results().size() == finished.frequencies().size()) {
        outcome.sendTo(sink, inputs);
      } else {
        Engines.run(
            Engine.CATALOGUE.get(finished.request().engine()),
            finished.arguments(),
            progress,
            List.of(sink));
      }
    }
    return warnings;
  }

  /** Touchstone's extension counts the ports. */
  private String extension(FormatWriter format) {
    return entry.value() instanceof Value.OfNetwork value
        ? format.extension().replace("N", Integer.toString(value.network().ports()))
        : format.extension();
  }
}
