package org.keila.ui.internal.results;

import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchWindow;
import org.keila.model.AntennaArray;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.ProjectEdits;

/** Keeps the views on what is selected, and up to date with it. */
public final class SelectionFollower {
  private SelectionFollower() {}

  /** Follows the selection and the edits in a window for as long as it is open. */
  public static void follow(IWorkbenchWindow window) {
    window
        .getSelectionService()
        .addSelectionListener(
            (part, selection) -> {
              if (selection instanceof IStructuredSelection some
                  && some.size() == 1
                  // An array is selected to edit it, and the study in sight shows the effect.
                  && !(some.getFirstElement() instanceof AntennaArray)) {
                Subject.of(some.getFirstElement())
                    .filter(subject -> !isShown(subject))
                    .ifPresent(SelectionFollower::show);
              }
            });
    ProjectEdits.listen(window, window.getShell(), SelectionFollower::update);
  }

  /** Computes what a subject gives. If it has no results, the views keep what they have. */
  public static void show(Subject subject) {
    subject.request().ifPresent(ResultService.get()::show);
  }

  /** Returns what the views show. */
  public static Optional<Subject> shown() {
    return ResultService.get().request().flatMap(request -> Subject.of(request.subject()));
  }

  /** Computes again the part of a project that is shown, since the project may have changed. */
  public static void update() {
    if (shown().orElse(null) instanceof ModelItem item) {
      item.request().ifPresentOrElse(ResultService.get()::show, ResultService.get()::clear);
    }
  }

  /**
   * A part repeats its selection whenever it gets the focus, which must not start a long run anew.
   */
  private static boolean isShown(Subject subject) {
    return shown().equals(Optional.of(subject))
        && !(ResultService.get().state() instanceof ResultState.Failed);
  }
}
