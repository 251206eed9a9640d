package org.keila.ui.internal.navigator;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keila.ui.ResultService;
import org.keila.ui.internal.Act;
import org.keila.ui.internal.FileDrop;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.ProjectEdits;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.results.ModelItem;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.wizards.ImportWizard;

/** Lists the open projects with their studies and files, and takes files that are dropped on it. */
public final class ProjectsView extends ViewPart {
  public static final String ID = "org.keila.ui.projects";

  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  private final ProjectTree tree = new ProjectTree();
  private TreeViewer viewer;
  private final IAction rename =
      new Act(
          "Re&name…", () -> NodeEdits.rename(viewer.getStructuredSelection().getFirstElement()));
  private final IAction delete =
      new Act("&Delete", () -> NodeEdits.delete(viewer.getStructuredSelection().stream().toList()));

  @Override
  public void createPartControl(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(tree);
    viewer.setLabelProvider(new Labels());
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.setInput(this);
    viewer.addDoubleClickListener(
        event ->
            new Act("Open", () -> open(viewer.getStructuredSelection().getFirstElement())).run());
    viewer.addSelectionChangedListener(event -> revealInEditor());
    viewer.addDropSupport(
        DND.DROP_COPY | DND.DROP_DEFAULT,
        new Transfer[] {FileTransfer.getInstance()},
        new FileDrop(Opening::drop));

    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    getSite().registerContextMenu(menu, viewer);
    getSite().setSelectionProvider(viewer);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);

    OpenProjects.listen(viewer.getTree(), viewer::refresh);
    ProjectEdits.listen(getSite().getWorkbenchWindow(), viewer.getTree(), viewer::refresh);
    ResultService.get().listen(viewer.getTree(), state -> expandShown());
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  /** Selects the study that the views show, or else its project. */
  private void expandShown() {
    if (SelectionFollower.shown().orElse(null) instanceof ModelItem item) {
      if (!viewer.getExpandedState(item.project())) {
        viewer.refresh();
        viewer.setExpandedState(item.project(), true);
      }
      if (getSite().getPage().getActivePart() != this) {
        viewer.setSelection(
            new StructuredSelection(viewer.testFindItem(item) == null ? item.project() : item),
            true);
      }
    }
  }

  /**
   * Otherwise the editor's older selection would take over the views when it next gets the focus.
   */
  private void revealInEditor() {
    Object node =
        getSite().getPage().getActivePart() == this
            ? viewer.getStructuredSelection().getFirstElement()
            : null;
    if (node instanceof ModelItem study) {
      study.resolve().ifPresent(study.project()::reveal);
    } else if (node instanceof ProjectHandle project) {
      project.editor().ifPresent(getSite().getPage()::bringToTop);
      SelectionFollower.turnTo(project);
    }
  }

  private void open(@Nullable Object node) {
    if (node instanceof ProjectHandle project) {
      project.openAndRun();
    } else if (node instanceof ModelItem study) {
      study.project().open();
      study.resolve().ifPresent(study.project()::reveal);
    } else if (node instanceof IFile file) {
      Opening.open(OpenProjects.path(file));
    } else if (node != null) {
      viewer.setExpandedState(node, !viewer.getExpandedState(node));
    }
  }

  private void fill(IMenuManager menu) {
    Object node = viewer.getStructuredSelection().getFirstElement();
    if (node instanceof IFile file) {
      menu.add(new Act("&Open", () -> open(file)));
      menu.add(new Act("Open as &Text", () -> ProjectHandle.open(TEXT_EDITOR, file)));
    } else if (node != null && !(node instanceof IResource)) {
      menu.add(new Act("&Open", () -> open(node)));
      menu.add(rename);
      if (node instanceof ModelItem) {
        menu.add(delete);
      }
    }
    List<Path> files =
        viewer.getStructuredSelection().stream()
            .filter(IResource.class::isInstance)
            .map(resource -> OpenProjects.path((IResource) resource))
            .toList();
    if (!files.isEmpty()) {
      menu.add(
          new Act(
              "Import as a &Measurement…",
              () -> ImportWizard.open(ProjectHandle.owning(node), files)));
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private final class Labels extends ColumnLabelProvider {
    @Override
    public String getText(Object node) {
      return tree.label(node);
    }

    @Override
    public Image getImage(Object node) {
      return tree.icon(node).image(viewer.getTree());
    }

    @Override
    public String getToolTipText(Object node) {
      return node instanceof ProjectHandle project ? project.file().toString() : tree.label(node);
    }
  }
}
