package org.keila.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.Study;
import org.keila.project.ProjectFile;
import org.keila.ui.Failures;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.ProjectEdits;
import org.keila.ui.internal.ProjectHandle;

/** Keeps the views on what is selected, and up to date with it. */
public final class SelectionFollower {
  private static final int MOST_OVERLAID = 4;

  /** Whether Live is in front only because an array was selected. */
  private static boolean steering;

  private SelectionFollower() {}

  /** Follows the selection and the edits in a window for as long as it is open. */
  public static void follow(IWorkbenchWindow window) {
    window
        .getSelectionService()
        .addSelectionListener(
            (part, selection) -> {
              if (selection instanceof IStructuredSelection some) {
                select(some);
              }
            });
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor
                    && editor.getAdapter(ProjectFile.class) != null) {
                  ProjectHandle.owning(ResourceUtil.getFile(editor.getEditorInput()))
                      .ifPresent(SelectionFollower::turnTo);
                }
              }
            });
    ProjectEdits.listen(window, window.getShell(), SelectionFollower::update);
    OpenProjects.listenToContents(window.getShell(), SelectionFollower::fileChanged);
  }

  private static void select(IStructuredSelection selection) {
    List<ModelItem> studies =
        selection.stream()
            .limit(MOST_OVERLAID)
            .filter(each -> each instanceof Study || each instanceof ModelItem)
            .flatMap(each -> Subject.of(each).stream())
            .map(ModelItem.class::cast)
            .toList();
    Object first = selection.getFirstElement();
    if (studies.size() > 1) {
      Optional.<Subject>of(new Overlay(studies))
          .filter(subject -> !isShown(subject))
          .ifPresent(SelectionFollower::show);
    } else if (selection.size() == 1
        && !(first instanceof ArrayElement element && ChosenPort.follow(element))) {
      Subject.of(first).filter(subject -> !isShown(subject)).ifPresent(SelectionFollower::show);
    }
  }

  /**
   * Leaves what another project gives for the first study of this one, so that all views are on one
   * project.
   */
  public static void turnTo(ProjectHandle project) {
    if (shown().orElse(null) instanceof ModelItem item && !item.project().equals(project)) {
      project.content().stream()
          .flatMap(model -> model.getStudies().stream())
          .findFirst()
          .flatMap(Subject::of)
          .ifPresentOrElse(SelectionFollower::show, ResultService.get()::clear);
    }
  }

  private static void fileChanged(Path file) {
    Subject subject = shown().orElse(null);
    if (subject instanceof ModelItem item
        ? item.project().itemHolding(file).isPresent()
        : new PlottedFile(file).equals(subject)) {
      shown().ifPresent(SelectionFollower::show);
    }
  }

  /** Computes what a subject gives. If it has no results, the views keep what they have. */
  public static void show(Subject subject) {
    subject
        .request()
        .ifPresent(
            request -> {
              ResultService.get().show(request);
              if (subject instanceof ModelItem item) {
                if (ProjectHandle.page().getEditorReferences().length > 0) {
                  Failures.attempt("Open", item.project()::show);
                }
                raise(item.resolve().filter(AntennaArray.class::isInstance).isPresent());
              }
            });
  }

  /** An array comes with the controls that steer its beam. */
  private static void raise(boolean array) {
    IWorkbenchPage page = ProjectHandle.page();
    IViewPart chart = page.findView(Perspective.CHART);
    if (array && chart != null && page.isPartVisible(chart) && !ChosenPort.isShown()) {
      steering = true;
      Perspective.show(Perspective.LIVE, IWorkbenchPage.VIEW_VISIBLE);
    } else if (!array && steering) {
      steering = false;
      if (chart != null && page.getActivePart() != page.findView(Perspective.LIVE)) {
        page.bringToTop(chart);
      }
    }
  }

  /** Returns what the views show. */
  public static Optional<Subject> shown() {
    return ResultService.get().request().flatMap(request -> Subject.of(request.subject()));
  }

  /** Computes again the part of a project that is shown, since the project may have changed. */
  public static void update() {
    shown()
        .filter(subject -> !(subject instanceof PlottedFile))
        .ifPresent(
            subject ->
                subject
                    .request()
                    .ifPresentOrElse(ResultService.get()::show, ResultService.get()::clear));
  }

  /**
   * A part repeats its selection whenever it gets the focus, which must not start a long run anew.
   */
  private static boolean isShown(Subject subject) {
    return shown().equals(Optional.of(subject))
        && !(ResultService.get().state() instanceof ResultState.Failed);
  }
}
