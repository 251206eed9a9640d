package org.keila.ui.internal.navigator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;
import org.keila.core.format.NaturalOrder;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.project.Items;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.results.ModelItem;

/** Projects, and under each its studies and then its files. */
final class ProjectTree implements ITreeContentProvider {
  private final Map<ModelItem, String> studyNames = new HashMap<>();

  @Override
  public Object[] getElements(Object root) {
    return ProjectHandle.all().toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (parent instanceof ProjectHandle project) {
      return Stream.concat(
              studies(project).stream(),
              OpenProjects.find(project.file()).stream()
                  .flatMap(
                      file -> members(file.getParent()).filter(member -> !member.equals(file))))
          .toArray();
    }
    return parent instanceof IContainer folder ? members(folder).toArray() : new Object[0];
  }

  @Override
  public @Nullable Object getParent(Object child) {
    if (child instanceof IResource resource && !resource.getParent().isLinked()) {
      return resource.getParent();
    }
    return child instanceof ProjectHandle ? null : ProjectHandle.owning(child).orElse(null);
  }

  @Override
  public boolean hasChildren(Object parent) {
    return parent instanceof ProjectHandle || parent instanceof IContainer;
  }

  String label(Object node) {
    if (node instanceof ModelItem study) {
      return studyNames.getOrDefault(study, "");
    }
    return node instanceof ProjectHandle project ? label(project) : ((IResource) node).getName();
  }

  /** Projects of one name are told apart by their folders. */
  private static String label(ProjectHandle project) {
    boolean shared =
        ProjectHandle.all().stream()
            .anyMatch(other -> !other.equals(project) && other.name().equals(project.name()));
    return shared ? project.name() + " (" + project.folder() + ")" : project.name();
  }

  Icon icon(Object node) {
    if (node instanceof IResource) {
      return node instanceof IContainer ? Icon.FOLDER : Icon.FILE;
    }
    return node instanceof ModelItem ? Icon.STUDY : Icon.PROJECT;
  }

  /** Notes the names too, so that a closed project is read once rather than for each label. */
  private List<ModelItem> studies(ProjectHandle project) {
    studyNames.keySet().removeIf(study -> study.project().equals(project));
    List<ModelItem> items = new ArrayList<>();
    for (Study study : project.content().<List<Study>>map(Project::getStudies).orElse(List.of())) {
      ModelItem item = ModelItem.of(study).orElseThrow();
      studyNames.put(item, Items.name(study));
      items.add(item);
    }
    return items;
  }

  private static Stream<IResource> members(IContainer folder) {
    try {
      return Stream.of(folder.members())
          .filter(member -> !member.getName().startsWith("."))
          .sorted(
              Comparator.comparing((IResource member) -> !(member instanceof IContainer))
                  .thenComparing(IResource::getName, NaturalOrder::compare));
    } catch (CoreException e) {
      // The folder has just been deleted, and the view is about to hear of that.
      return Stream.empty();
    }
  }
}
