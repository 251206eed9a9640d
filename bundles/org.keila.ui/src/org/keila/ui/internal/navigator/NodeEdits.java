package org.keila.ui.internal.navigator;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;
import org.keila.model.Item;
import org.keila.model.KeilaPackage;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.project.Attributes;
import org.keila.project.Items;
import org.keila.ui.internal.Commands;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.results.ModelItem;

/** Renames and deletes what is selected in Projects. No file is ever touched. */
final class NodeEdits {
  private NodeEdits() {}

  /** Asks for a new name of a study, or for that which a project has in its reports. */
  static void rename(@Nullable Object node) {
    if (!(node instanceof ModelItem || node instanceof ProjectHandle)) {
      return;
    }
    ProjectHandle project = ProjectHandle.owning(node).orElseThrow();
    project.show();
    Project model = project.model().project();
    Item item = node instanceof ModelItem study ? (Item) study.resolve().orElseThrow() : model;
    InputDialog dialog =
        new InputDialog(
            Commands.shell(),
            "Rename",
            item instanceof Study ? "Name of the study:" : "Name of the project in its reports:",
            item.getName(),
            text ->
                text.isBlank()
                    ? ""
                    : item instanceof Study
                            && model.getStudies().stream()
                                .anyMatch(
                                    other ->
                                        !other.equals(item) && other.getName().equals(text.strip()))
                        ? "Another study has that name."
                        : null);
    if (dialog.open() == Window.OK) {
      project.edit(
          "Rename",
          (domain, change) ->
              change.append(
                  new SetCommand(
                      domain,
                      item,
                      KeilaPackage.Literals.ITEM__NAME,
                      Attributes.plainText(dialog.getValue()))));
    }
  }

  /** Removes studies, which can be undone, and takes projects off the list. */
  static void delete(List<?> nodes) {
    nodes.stream()
        .filter(ModelItem.class::isInstance)
        .map(ModelItem.class::cast)
        .collect(Collectors.groupingBy(ModelItem::project))
        .forEach(
            (project, items) ->
                project.edit(
                    "Delete",
                    (domain, change) -> {
                      List<Item> studies =
                          items.stream().map(item -> (Item) item.resolve().orElseThrow()).toList();
                      Items.requireUnused(studies);
                      change.append(
                          new RemoveCommand(
                              domain, project.model().project().getStudies(), studies));
                    }));
    nodes.stream()
        .filter(ProjectHandle.class::isInstance)
        .map(ProjectHandle.class::cast)
        .filter(
            project ->
                MessageDialog.openConfirm(
                    Commands.shell(),
                    "Close Project",
                    "Take " + project.name() + " off the list? Its files stay."))
        .forEach(ProjectHandle::close);
  }
}
