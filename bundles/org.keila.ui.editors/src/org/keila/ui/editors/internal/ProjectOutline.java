package org.keila.ui.editors.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.keila.model.ArrayElement;
import org.keila.model.Item;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.widgets.ItemLabels;
import org.keila.ui.editors.internal.widgets.ItemTree;

/** The project as a tree in the Outline view, whose selection is the editor's. */
final class ProjectOutline extends ContentOutlinePage {
  private final Editing editing;
  private final EditCommands commands;

  ProjectOutline(Editing editing, EditCommands commands) {
    this.editing = editing;
    this.commands = commands;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(
        new ItemTree(
            () -> editing.project().eContents(),
            child -> child instanceof Item || child instanceof ArrayElement));
    tree.setLabelProvider(new ItemLabels(editing, false));
    tree.setInput(editing);
    tree.getTree().addListener(SWT.Selection, event -> editing.setSelection(tree.getSelection()));
    commands.installAll(getSite());
    editing.listen(tree.getTree(), this::refresh);
  }

  /** An array is not unfolded unasked, since it may have thousands of elements. */
  private void refresh() {
    TreeViewer tree = getTreeViewer();
    tree.refresh();
    List<EObject> shown =
        editing.selected().stream()
            .map(
                object ->
                    object instanceof ArrayElement && !tree.getExpandedState(object.eContainer())
                        ? object.eContainer()
                        : object)
            .distinct()
            .toList();
    if (!Set.copyOf(shown)
        .equals(tree.getStructuredSelection().stream().collect(Collectors.toSet()))) {
      tree.setSelection(new StructuredSelection(shown), true);
    }
  }
}
