package org.keila.ui.internal.results;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.keila.project.Computation;
import org.keila.project.ProjectFile;
import org.keila.ui.Request;
import org.keila.ui.internal.ProjectHandle;

/** A study, or another part of a project, by its stable id. */
public record ModelItem(ProjectHandle project, String id) implements Subject {
  /** Returns the item for a part of the model, unless that has been deleted. */
  public static Optional<ModelItem> of(EObject part) {
    return ProjectFile.of(part)
        .map(file -> new ModelItem(new ProjectHandle(file.file()), file.id(part)));
  }

  /** Returns the part as it is now. */
  public Optional<EObject> resolve() {
    return project.content().map(root -> root.eResource().getEObject(id));
  }

  @Override
  public Optional<Request> request() {
    return resolve()
        .flatMap(Computation::of)
        .map(found -> new Request(this, found.title(), found.engineId(), found::arguments));
  }
}
