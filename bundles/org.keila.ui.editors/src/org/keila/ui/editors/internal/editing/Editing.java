package org.keila.ui.editors.internal.editing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.keila.core.InputException;
import org.keila.model.Item;
import org.keila.model.Project;
import org.keila.project.Items;
import org.keila.project.Problem;
import org.keila.project.ProjectFile;
import org.keila.ui.EditorPage;
import org.keila.ui.Failures;

/** A project under edit: its model, undo history, selection and problems. Used on the UI thread. */
public final class Editing implements ISelectionProvider, EditorPage.Session {
  private final EditingDomain domain;
  private final Consumer<String> notices;
  private final List<Runnable> views = new CopyOnWriteArrayList<>();
  private final List<ISelectionChangedListener> selectionListeners = new CopyOnWriteArrayList<>();
  private ProjectFile file;
  private List<EObject> selection = List.of();
  private List<Problem> problems = List.of();
  private Map<EObject, Problem> worst = Map.of();
  private boolean refreshPending;

  /**
   * Starts on an open project.
   *
   * @param notices shows a message to the user
   */
  public Editing(EditingDomain domain, ProjectFile file, Consumer<String> notices) {
    this.domain = domain;
    this.file = file;
    this.notices = notices;
    domain.getResourceSet().getResources().add(file.project().eResource());
    domain
        .getCommandStack()
        .addCommandStackListener(
            event -> {
              // An edit may remove what is selected. Publishing also renews the results.
              select(selection.stream().filter(object -> object.eResource() != null).toList());
            });
  }

  @Override
  public ProjectFile file() {
    return file;
  }

  public Project project() {
    return file.project();
  }

  /** Goes on with another reading of the file. The selection stays, and the undo history ends. */
  public void replace(ProjectFile other) {
    selection = selection.stream().flatMap(object -> other.find(file.id(object)).stream()).toList();
    domain.getResourceSet().getResources().set(0, other.project().eResource());
    file = other;
    setProblems(List.of());
    domain.getCommandStack().flush();
  }

  /**
   * Makes a change that is undone as one. It must not throw, so parse first.
   *
   * @param subject what undoing and redoing it brings into view
   */
  @Override
  public void change(String label, EObject subject, Runnable change) {
    ChangeCommand command =
        new ChangeCommand(project()) {
          @Override
          protected void doExecute() {
            change.run();
          }

          @Override
          public Collection<?> getAffectedObjects() {
            return List.of(subject);
          }
        };
    command.setLabel(label);
    domain.getCommandStack().execute(command);
  }

  /** Sets a field from typed text, or throws {@link InputException} and changes nothing. */
  public void set(Field field, EObject object, String text) {
    if (!text.equals(field.text(object))) {
      change("Set " + field.label(), object, field.parse(object, text));
    }
  }

  /** Adds an item under a name that is free, and selects it. */
  public <T extends Item> void add(List<T> siblings, T item) {
    item.setName(Items.freeName(siblings, item.getName()));
    change("Add " + item.getName(), item, () -> siblings.add(item));
    select(List.of(item));
  }

  /** Does something, and tells the user if it is refused. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (InputException e) {
      tell(Failures.explain(e));
    }
  }

  public void tell(String message) {
    notices.accept(message);
  }

  /**
   * Calls a view whenever the model, the selection or the problems have changed, while its widget
   * lives.
   */
  @Override
  public void listen(Widget owner, Runnable view) {
    views.add(view);
    owner.addDisposeListener(event -> views.remove(view));
  }

  /** Views are refreshed later and once, since a refresh may dispose the control that caused it. */
  private void refreshSoon() {
    if (!refreshPending) {
      refreshPending = true;
      Display.getCurrent()
          .asyncExec(
              () -> {
                refreshPending = false;
                views.forEach(Runnable::run);
              });
    }
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Returns the gravest problem with an object, or with anything in it. */
  public Optional<Problem> worstProblem(EObject object) {
    return Optional.ofNullable(worst.get(object));
  }

  public void setProblems(List<Problem> found) {
    problems = List.copyOf(found);
    worst = new HashMap<>();
    for (Problem problem : problems) {
      for (EObject object = problem.object(); object != null; object = object.eContainer()) {
        worst.merge(
            object, problem, (first, next) -> next.isError() && !first.isError() ? next : first);
      }
    }
    refreshSoon();
  }

  @Override
  public List<EObject> selected() {
    return selection;
  }

  /** Returns the selected objects of a kind. */
  public <T> List<T> selected(Class<T> kind) {
    return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Selects objects, and publishes them to the workbench even if they were selected already. */
  @Override
  public void select(List<? extends EObject> objects) {
    selection = List.copyOf(objects);
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    selectionListeners.forEach(listener -> listener.selectionChanged(event));
    refreshSoon();
  }

  @Override
  public IStructuredSelection getSelection() {
    return new StructuredSelection(selection);
  }

  /** Takes the objects of this project, or of another reading of its file. */
  @Override
  public void setSelection(ISelection wanted) {
    if (wanted instanceof IStructuredSelection objects) {
      select(
          objects.stream()
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .flatMap(
                  object ->
                      ProjectFile.of(object).flatMap(owner -> file.find(owner.id(object))).stream())
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.remove(listener);
  }
}
