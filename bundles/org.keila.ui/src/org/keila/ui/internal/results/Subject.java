package org.keila.ui.internal.results;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.keila.ui.Request;
import org.keila.ui.internal.OpenProjects;

/**
 * What the views can show the results of. It outlasts the reloading of a project, and a restart.
 */
public sealed interface Subject permits ModelItem, Overlay, PlottedFile {
  /** Returns what to compute for it as it is now, or nothing if it has no results. */
  Optional<Request> request();

  /** Returns the subject that a selected object stands for. */
  static Optional<Subject> of(@Nullable Object selected) {
    if (selected instanceof Subject subject) {
      return Optional.of(subject);
    }
    if (selected instanceof EObject part) {
      return ModelItem.of(part).map(Subject.class::cast);
    }
    return selected instanceof IFile file && file.getLocation() != null
        ? Optional.of(new PlottedFile(OpenProjects.path(file)))
        : Optional.empty();
  }
}
