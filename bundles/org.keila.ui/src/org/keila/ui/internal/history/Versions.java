package org.keila.ui.internal.history;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.keila.project.ProjectHistory;
import org.keila.project.Snapshot;
import org.keila.ui.Task;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.results.SelectionFollower;

/**
 * Takes and restores the snapshots of a project. Unsaved edits are saved first, so none is lost.
 */
public record Versions(ProjectHandle project) {
  /** Asks for a description, and takes a snapshot. */
  public void askSnapshot(Shell shell) {
    InputDialog dialog =
        new InputDialog(
            shell,
            "Take Snapshot",
            (project.isDirty() ? "Your edits will be saved. " : "")
                + "Describe this version of "
                + project.name()
                + ":",
            "",
            text -> text.isBlank() ? "" : null);
    if (dialog.open() == Window.OK && project.save()) {
      String message = dialog.getValue().strip();
      Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
      Task.of(
              "Taking a snapshot",
              progress -> history().reportingTo(warnings::add).snapshot(message))
          .start(
              taken -> {
                HistoryView.showFor(project);
                if (!warnings.isEmpty()) {
                  MessageDialog.openWarning(shell, "Take Snapshot", String.join("\n\n", warnings));
                } else if (taken.isEmpty()) {
                  MessageDialog.openInformation(
                      shell, "Take Snapshot", "Nothing has changed since the last snapshot.");
                }
              });
    }
  }

  void askRestore(Shell shell, Snapshot snapshot) {
    String question =
        "Put "
            + project.name()
            + " back as it was in “"
            + snapshot.message()
            + "”?\n\n"
            + "Your present work is first saved and kept as a snapshot, so you can return to it.";
    if (MessageDialog.open(
                MessageDialog.CONFIRM, shell, "Restore", question, 0, "&Restore", "Cancel")
            == 0
        && project.save()) {
      Task.of("Restoring " + project.name(), progress -> history().restore(snapshot.id()))
          .start(
              kept -> {
                OpenProjects.find(project.file()).ifPresent(OpenProjects::refresh);
                OpenProjects.refreshAll();
                SelectionFollower.update();
                HistoryView.showFor(project);
              });
    }
  }

  ProjectHistory history() {
    return ProjectHistory.of(project.file());
  }
}
