package org.keila.ui.internal;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.keila.charts.Report;
import org.keila.project.ProjectReport;
import org.keila.ui.Failures;
import org.keila.ui.Task;

/** Saves the report of a project, with any unsaved edits. */
public final class ReportExport {
  private static final String TITLE = "Export Report";

  private ReportExport() {}

  static void ask(Shell shell, ProjectHandle project) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(TITLE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*.html"});
    dialog.setFilterPath(project.folder().toString());
    dialog.setFileName(project.name() + ".html");
    String name = dialog.open();
    if (name != null) {
      task(project, Path.of(name)).start(file -> offer(shell, file));
    }
  }

  /** Prepares the work, or refuses a name that is not that of a page. */
  public static Task<Path> task(ProjectHandle project, Path file) {
    Report.check(file);
    ProjectReport report = ProjectReport.of(project.model());
    return Task.of(
        "Writing the report of " + project.name(),
        progress -> {
          new Report(report.title(), report.sections(progress)).save(file);
          return file;
        });
  }

  private static void offer(Shell shell, Path file) {
    OpenProjects.refreshAll();
    if (MessageDialog.open(
            MessageDialog.INFORMATION,
            shell,
            TITLE,
            "The report is in " + file + ".",
            SWT.NONE,
            "&Open",
            "&Close")
        == 0) {
      Failures.attempt(TITLE, () -> Opening.open(file));
    }
  }
}
