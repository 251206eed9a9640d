package org.keila.ui.editors.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.model.ArrayElement;
import org.keila.model.Item;
import org.keila.model.edit.KeilaItemProviderAdapterFactory;
import org.keila.project.Items;
import org.keila.project.ProjectFile;
import org.keila.ui.EditorPage;
import org.keila.ui.Failures;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.pages.Topic;
import org.keila.ui.editors.internal.pages.TopicPage;
import org.keila.ui.editors.internal.widgets.Notice;

/**
 * The multi-page form editor of a project. One that cannot be read gets a page that says why, and
 * is left as it is.
 */
public final class ProjectEditor extends FormEditor
    implements IEditingDomainProvider, ISetSelectionTarget, IGotoMarker {
  private final KeilaItemProviderAdapterFactory providers = new KeilaItemProviderAdapterFactory();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
  private Optional<Notice> notice = Optional.empty();
  private Optional<ProjectSession> session = Optional.empty();
  private boolean shown;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput opened) || opened.getFile().getLocation() == null) {
      throw new PartInitException("Open a project with File > Open Project.");
    }
    super.init(site, input);
    setPartName(input.getName());
  }

  private IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    notice = Optional.of(new Notice(parent));
    Composite pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return super.createPageContainer(pages);
  }

  @Override
  protected void addPages() {
    Path path = file().getLocation().toPath();
    try {
      addPages(
          new ProjectSession(
              domain,
              ProjectFile.open(path),
              file(),
              notice.orElseThrow(),
              this::editorDirtyStateChanged));
    } catch (InputException e) {
      setPageText(addPage(getToolkit().createComposite(getContainer())), "Problem");
      notice
          .orElseThrow()
          .show(
              ISharedImages.IMG_OBJS_ERROR_TSK,
              e.getMessage() + "\nThe file has not been changed.",
              new Notice.Choice("Try again", this::reopen));
      FileWatch.start(
          file(),
          this,
          getContainer(),
          () -> {
            if (isReadable(path)) {
              reopen();
            }
          });
    }
  }

  private void addPages(ProjectSession opened) {
    session = Optional.of(opened);
    for (Topic topic : Topic.all()) {
      setPageText(
          addPage(opened.createPage(getContainer(), getToolkit(), topic).control()), topic.title());
    }
    Editing editing = opened.editing();
    for (IConfigurationElement declared :
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.keila.ui.editorPages")) {
      SafeRunner.run(
          () -> {
            EditorPage page = (EditorPage) declared.createExecutableExtension("class");
            setPageText(addPage(page.createControl(getContainer(), editing)), page.title());
          });
    }
    getSite().setSelectionProvider(editing);
    editing.addSelectionChangedListener(event -> turnToSelection(opened));
    opened.commands().installAll(getSite());
    FileWatch.start(file(), this, getContainer(), opened::checkDisk);
  }

  private static boolean isReadable(Path path) {
    try {
      ProjectFile.open(path);
      return true;
    } catch (InputException stillDamaged) {
      return false;
    }
  }

  private void reopen() {
    IWorkbenchPage page = getSite().getPage();
    IEditorInput input = getEditorInput();
    String id = getSite().getId();
    page.closeEditor(this, false);
    try {
      page.openEditor(input, id);
    } catch (PartInitException e) {
      Failures.show(input.getName(), Failures.explain(e));
    }
  }

  private void turnToSelection(ProjectSession opened) {
    for (int index = 0;
        index < opened.pages().size() && getActivePage() < opened.pages().size();
        index++) {
      if (index != getActivePage() && holdsSelection(opened, opened.pages().get(index))) {
        setActivePage(index);
      }
    }
  }

  private static boolean holdsSelection(ProjectSession opened, TopicPage page) {
    return opened.editing().selected().stream().limit(1).anyMatch(page::holds);
  }

  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    // Selecting makes the views load data, which merely opening a project must not.
    boolean turned = shown;
    shown = true;
    session.ifPresent(
        opened -> {
          Optional<TopicPage> front = opened.pages().stream().skip(index).findFirst();
          front
              .filter(page -> turned && !holdsSelection(opened, page))
              .ifPresent(page -> opened.editing().select(page.item().stream().toList()));
          opened.commit();
          opened.pages().forEach(page -> page.setActive(front.equals(Optional.of(page))));
        });
  }

  @Override
  public void setFocus() {
    session
        .flatMap(opened -> opened.pages().stream().skip(Math.max(0, getActivePage())).findFirst())
        .ifPresentOrElse(TopicPage::setFocus, super::setFocus);
  }

  @Override
  public boolean isDirty() {
    return session.filter(ProjectSession::isDirty).isPresent();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (session.filter(ProjectSession::save).isEmpty()) {
      monitor.setCanceled(true);
      return;
    }
    try {
      file().refreshLocal(IResource.DEPTH_ZERO, monitor);
    } catch (CoreException e) {
      ILog.of(ProjectEditor.class).log(e.getStatus());
    }
  }

  /** A project is its whole folder, which is copied with a file manager. */
  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("Save As is not allowed");
  }

  @Override
  public EditingDomain getEditingDomain() {
    return domain;
  }

  @Override
  public void selectReveal(ISelection selection) {
    session.ifPresent(opened -> opened.editing().setSelection(selection));
  }

  @Override
  public void gotoMarker(IMarker marker) {
    session
        .map(ProjectSession::editing)
        .ifPresent(
            editing ->
                editing
                    .file()
                    .find(marker.getAttribute(ProblemMarkers.OBJECT, ""))
                    .flatMap(
                        object ->
                            object instanceof ArrayElement
                                ? Optional.of(object)
                                : Items.enclosing(object, Item.class))
                    .ifPresent(object -> editing.select(List.of(object))));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == ProjectFile.class) {
      return session.map(opened -> type.cast(opened.editing().file())).orElse(null);
    }
    if (type == IContentOutlinePage.class) {
      return session
          .map(opened -> type.cast(new ProjectOutline(opened.editing(), opened.commands())))
          .orElse(null);
    }
    if (type == IPropertySheetPage.class) {
      return session
          .map(opened -> type.cast(new ProjectProperties(opened.editing(), opened.commands())))
          .orElse(null);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    session.ifPresent(ProjectSession::dispose);
    session = Optional.empty();
    providers.dispose();
    super.dispose();
  }
}
