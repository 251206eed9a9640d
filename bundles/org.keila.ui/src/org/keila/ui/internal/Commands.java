package org.keila.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.keila.ui.Failures;
import org.keila.ui.internal.history.Versions;
import org.keila.ui.internal.manual.ManualView;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.wizards.ImportWizard;
import org.keila.ui.internal.wizards.NewArrayWizard;
import org.keila.ui.internal.wizards.NewProjectWizard;
import org.keila.ui.internal.wizards.NewStudyDialog;

/** Carries out the commands that plugin.xml declares. */
public final class Commands extends AbstractHandler {
  private static final String PREFIX = "org.keila.ui.";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    String name = event.getCommand().getId().substring(PREFIX.length());
    try {
      Failures.attempt(event.getCommand().getName(), () -> run(name));
    } catch (NotDefinedException e) {
      throw new ExecutionException(name, e);
    }
    return null;
  }

  private static void run(String name) {
    switch (name) {
      case "newProject" -> NewProjectWizard.open();
      case "newFromData" -> askFolder().ifPresent(ImportWizard::openInNewProject);
      case "newStudy" -> project().ifPresent(NewStudyDialog::open);
      case "manual" -> ManualView.showForActivePart();
      case "newArray" ->
          project()
              .ifPresent(project -> new WizardDialog(shell(), new NewArrayWizard(project)).open());
      case "openProject" -> ask("Open Project", "*.keila").ifPresent(Opening::open);
      case "plotFile" -> ask("Plot Data File", "*").ifPresent(Opening::open);
      case "closeProject" -> listed().ifPresent(ProjectHandle::close);
      case "import" -> ImportWizard.open(Optional.empty(), List.of());
      case "exportReport" -> listed().ifPresent(project -> ReportExport.ask(shell(), project));
      case "snapshot" -> listed().ifPresent(project -> new Versions(project).askSnapshot(shell()));
      case "rerun" -> SelectionFollower.shown().ifPresent(SelectionFollower::show);
      default -> throw new IllegalArgumentException(name);
    }
  }

  public static Shell shell() {
    return ProjectHandle.page().getWorkbenchWindow().getShell();
  }

  /** Does what a command's menu item does. */
  public static void execute(String id) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      Failures.show("Keila", Failures.explain(e));
    }
  }

  /** Returns the current project, or the one that the user picks, or a new one if there is none. */
  public static Optional<ProjectHandle> project() {
    Optional<ProjectHandle> current = ProjectHandle.current();
    if (current.isPresent()) {
      return current;
    }
    if (ProjectHandle.all().isEmpty()) {
      return Optional.of(NewProjectWizard.inWorkspace("Untitled"));
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell(), LabelProvider.createTextProvider(project -> ((ProjectHandle) project).name()));
    dialog.setTitle("Keila");
    dialog.setMessage("Which project?");
    dialog.setElements(ProjectHandle.all().toArray());
    dialog.open();
    return Optional.ofNullable((ProjectHandle) dialog.getFirstResult());
  }

  private static Optional<ProjectHandle> listed() {
    return ProjectHandle.all().isEmpty() ? Optional.empty() : project();
  }

  private static Optional<Path> ask(String title, String filter) {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {filter});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static Optional<Path> askFolder() {
    DirectoryDialog dialog = new DirectoryDialog(shell());
    dialog.setText("New Project from a Folder of Data");
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
