package org.keila.ui.editors.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.keila.project.Items;
import org.keila.project.Problem;
import org.keila.project.ProjectFile;
import org.keila.project.Validation;
import org.keila.ui.Task;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.internal.TaskSlot;
import org.keila.ui.internal.Wording;

/**
 * Validates the project in the background, and shows the problems in the editor and the Problems
 * view.
 */
final class ProblemMarkers {
  /** The attribute of a marker that holds the id of its object. */
  static final String OBJECT = "object";

  private static final String TYPE = "org.keila.ui.editors.problem";
  private static final int MOST = 200;

  private final Editing editing;
  private final IFile file;
  private final TaskSlot validation = new TaskSlot();

  ProblemMarkers(Editing editing, IFile file) {
    this.editing = editing;
    this.file = file;
  }

  /** Starts on the model as it is now, in place of any earlier validation. */
  void validate() {
    ProjectFile copy = editing.file().copy();
    validation.start(
        Task.of("Checking " + file.getName(), progress -> Validation.of(copy))
            .onFailure(editing::tell),
        found -> {
          editing.setProblems(
              found.stream().flatMap(problem -> live(problem, copy).stream()).toList());
          mark(editing.problems());
        });
  }

  /** Moves a problem from the copy that was checked to the model that is being edited. */
  private Optional<Problem> live(Problem problem, ProjectFile copy) {
    return editing
        .file()
        .find(copy.id(problem.object()))
        .map(
            object -> new Problem(object, problem.feature(), problem.message(), problem.isError()));
  }

  /** Removes the markers, which may be about edits that were never saved. */
  void dispose() {
    validation.abandon();
    mark(List.of());
  }

  private void mark(List<Problem> problems) {
    ICoreRunnable update =
        monitor -> {
          if (file.exists()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Problem problem :
                problems.stream()
                    .sorted(Comparator.comparing(problem -> !problem.isError()))
                    .limit(MOST)
                    .toList()) {
              String place = Items.describe(problem.object());
              file.createMarker(
                  TYPE,
                  Map.of(
                      IMarker.SEVERITY,
                      problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                      IMarker.MESSAGE,
                      shortened(place + ": " + Wording.ofFields(problem.message())),
                      IMarker.LOCATION,
                      shortened(place),
                      OBJECT,
                      editing.file().id(problem.object())));
            }
          }
        };
    try {
      file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      ILog.of(ProblemMarkers.class).log(e.getStatus());
    }
  }

  /** A marker cannot hold a long text, such as a message that quotes a whole feed. */
  private static String shortened(String text) {
    return Character.toUpperCase(text.charAt(0))
        + (text.length() > 1000 ? text.substring(1, 1000) + "…" : text.substring(1));
  }
}
