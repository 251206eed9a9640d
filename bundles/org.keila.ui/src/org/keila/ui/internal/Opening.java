package org.keila.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.project.ProjectFile;
import org.keila.ui.internal.results.PlottedFile;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.results.Subject;
import org.keila.ui.internal.wizards.ImportWizard;

/** What happens to the files that the user names, picks or drops. */
public final class Opening {
  private Opening() {}

  /**
   * Opens a project, by its file or its folder, plots a data file, or hands a report to the web
   * browser.
   */
  public static void open(Path path) {
    if (path.toString().endsWith(".html")) {
      if (!Program.launch(path.toString())) {
        throw new InputException("No web browser was found.", "Open the file from one.").in(path);
      }
    } else if (Files.isRegularFile(path) && !isProject(path)) {
      plot(new PlottedFile(path));
    } else {
      new ProjectHandle(ProjectFile.locate(path)).openAndRun();
    }
  }

  /** Computes what a subject gives, and makes sure that a chart is in sight. */
  public static void plot(Subject subject) {
    SelectionFollower.show(subject);
    Perspective.show(Perspective.CHART, IWorkbenchPage.VIEW_VISIBLE);
  }

  /** Opens a dropped project, and offers to import any other files. */
  public static void drop(@Nullable Object onto, List<Path> paths) {
    if (paths.size() == 1 && isProject(paths.get(0))) {
      open(paths.get(0));
    } else {
      ImportWizard.open(ProjectHandle.owning(onto), paths);
    }
  }

  private static boolean isProject(Path path) {
    if (!Files.isDirectory(path)) {
      return path.toString().endsWith(".keila");
    }
    try (Stream<Path> members = Files.list(path)) {
      return members.filter(Files::isRegularFile).anyMatch(Opening::isProject);
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }
}
