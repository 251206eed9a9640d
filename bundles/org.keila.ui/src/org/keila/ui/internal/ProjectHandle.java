package org.keila.ui.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.Project;
import org.keila.project.Items;
import org.keila.project.ProjectFile;
import org.keila.ui.ResultService;
import org.keila.ui.internal.results.ModelItem;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.results.Subject;

/**
 * A project by the real path of its file. While its editor is open, the editor's model is the
 * project; otherwise the file is. Use it on the UI thread.
 */
public record ProjectHandle(Path file) {
  public static ProjectHandle of(IFile file) {
    return new ProjectHandle(OpenProjects.path(file));
  }

  public static List<ProjectHandle> all() {
    return OpenProjects.files().stream().map(ProjectHandle::of).toList();
  }

  /** Returns the project of the selection, else that of the active editor, else the only one. */
  public static Optional<ProjectHandle> current() {
    List<ProjectHandle> all = all();
    Object selected =
        page().getSelection() instanceof IStructuredSelection some ? some.getFirstElement() : null;
    IEditorPart editor = page().getActiveEditor();
    return owning(selected)
        .or(() -> owning(editor == null ? null : ResourceUtil.getFile(editor.getEditorInput())))
        .or(() -> all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty());
  }

  /** Returns the project that something in the Projects view or an editor belongs to. */
  public static Optional<ProjectHandle> owning(@Nullable Object part) {
    if (part instanceof ProjectHandle project) {
      return Optional.of(project);
    }
    if (part instanceof IResource resource) {
      return OpenProjects.files().stream()
          .filter(file -> file.getParent().contains(resource))
          .findFirst()
          .map(ProjectHandle::of);
    }
    return Subject.of(part)
        .filter(ModelItem.class::isInstance)
        .map(item -> ((ModelItem) item).project());
  }

  /** Refuses a file that is a project, or the raw data of one. */
  public static void requireReplaceable(Path name) {
    if (!Files.exists(name)) {
      return;
    }
    Path file = realPath(name);
    for (ProjectHandle project : all()) {
      if (project.file.equals(file) || project.itemHolding(file).isPresent()) {
        throw new InputException(
                "It is a part of the project " + project.name() + ".", "Choose another name.")
            .in(file);
      }
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public String name() {
    return String.valueOf(file.getFileName()).replaceFirst("\\.keila$", "");
  }

  public Path folder() {
    return Objects.requireNonNull(file.getParent());
  }

  public Optional<IEditorPart> editor() {
    return OpenProjects.find(file).map(listed -> page().findEditor(new FileEditorInput(listed)));
  }

  /** Returns the model with any unsaved edits, or throws {@link InputException}. */
  public ProjectFile model() {
    return editor()
        .map(editor -> editor.getAdapter(ProjectFile.class))
        .orElseGet(() -> ProjectFile.open(file));
  }

  /** As {@link #model}, but gives nothing for a file that cannot be read; its editor tells why. */
  public Optional<Project> content() {
    try {
      return Optional.of(model().project());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns the item that a data file belongs to. */
  public Optional<DataItem> itemHolding(Path dataFile) {
    if (!dataFile.startsWith(folder())) {
      return Optional.empty();
    }
    String path = folder().relativize(dataFile).toString().replace(File.separatorChar, '/');
    return content().stream()
        .flatMap(project -> Items.within(project, DataItem.class).stream())
        .filter(item -> item.getFiles().stream().map(DataFile::getPath).anyMatch(path::equals))
        .findFirst();
  }

  /** Lists the project, and brings its editor to the front. */
  public IEditorPart open() {
    return open(OpenProjects.EDITOR, OpenProjects.add(file));
  }

  /** Opens one of a project's files in an editor. */
  public static IEditorPart open(String editorId, IFile file) {
    try {
      return IDE.openEditor(page(), file, editorId);
    } catch (PartInitException e) {
      throw new InputException(String.valueOf(e.getMessage()), "").in(OpenProjects.path(file));
    }
  }

  /** Opens the project, and shows what its first study gives. */
  public void openAndRun() {
    open();
    content().stream()
        .flatMap(project -> project.getStudies().stream())
        .findFirst()
        .flatMap(Subject::of)
        .ifPresent(SelectionFollower::show);
  }

  /** Changes the project in its editor, as one step that can be undone. */
  public void edit(String label, BiConsumer<EditingDomain, CompoundCommand> steps) {
    EditingDomain domain = domain();
    CompoundCommand change = new CompoundCommand(label);
    steps.accept(domain, change);
    domain.getCommandStack().execute(change);
  }

  /** Brings the project's editor to the front, but leaves the focus where it is. */
  public IEditorPart show() {
    try {
      return IDE.openEditor(page(), OpenProjects.add(file), OpenProjects.EDITOR, false);
    } catch (PartInitException e) {
      throw new InputException(String.valueOf(e.getMessage()), "").in(file);
    }
  }

  /** Returns the editing domain of the project's editor, which it shows. */
  public EditingDomain domain() {
    if (!(show() instanceof IEditingDomainProvider editor)) {
      throw new InputException("The project cannot be edited.", "See what its editor says.")
          .in(file);
    }
    return editor.getEditingDomain();
  }

  /** Selects a part of the model in the editor, if that is open. */
  public void reveal(EObject part) {
    if (editor().orElse(null) instanceof ISetSelectionTarget target) {
      target.selectReveal(new StructuredSelection(part));
    }
  }

  public boolean isDirty() {
    return editor().filter(IEditorPart::isDirty).isPresent();
  }

  /** Saves any unsaved edits, and tells whether none are left. */
  public boolean save() {
    editor().filter(IEditorPart::isDirty).ifPresent(editor -> page().saveEditor(editor, false));
    return !isDirty();
  }

  /** Takes the project off the list, unless the user cancels the closing of its editor. */
  public void close() {
    if (editor().map(editor -> page().closeEditor(editor, true)).orElse(true)) {
      if (ResultService.get()
          .request()
          .flatMap(request -> owning(request.subject()))
          .equals(Optional.of(this))) {
        ResultService.get().clear();
      }
      OpenProjects.find(file).ifPresent(OpenProjects::remove);
    }
  }
}
