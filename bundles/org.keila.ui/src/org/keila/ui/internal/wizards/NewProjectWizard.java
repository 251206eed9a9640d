package org.keila.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.keila.project.ProjectFile;
import org.keila.ui.Failures;
import org.keila.ui.internal.Commands;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.ProjectHandle;

/** Makes an empty project in a folder of its own, and opens it. */
public final class NewProjectWizard extends Wizard {
  private final PlacePage page = new PlacePage();
  private Optional<ProjectHandle> created = Optional.empty();

  private NewProjectWizard() {
    setWindowTitle("New Project");
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    addPage(page);
  }

  /** Runs the wizard, and returns the project unless the user cancels. */
  public static Optional<ProjectHandle> open() {
    NewProjectWizard wizard = new NewProjectWizard();
    new WizardDialog(Commands.shell(), wizard).open();
    return wizard.created;
  }

  /** Makes and opens a project in the workspace, under a name or that name with a number. */
  public static ProjectHandle inWorkspace(String wanted) {
    String stem = wanted.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]|^[. ]+", "_");
    String name =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> n == 1 ? stem : stem + " " + n)
            .filter(free -> !Files.exists(OpenProjects.home().resolve(free)))
            .findFirst()
            .orElseThrow();
    ProjectHandle project =
        new ProjectHandle(ProjectFile.create(OpenProjects.home().resolve(name), name).file());
    project.open();
    return project;
  }

  @Override
  public boolean performFinish() {
    return Failures.attempt(
        getWindowTitle(),
        () -> {
          ProjectHandle project =
              new ProjectHandle(ProjectFile.create(page.folder(), page.name()).file());
          project.open();
          created = Optional.of(project);
        });
  }

  private static final class PlacePage extends WizardPage {
    private Text name;
    private Text location;

    PlacePage() {
      super("place", "New project", null);
      setDescription("A project is a folder that holds arrays, their measurements and studies.");
      setPageComplete(false);
    }

    @Override
    @Initializer
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
      new Label(page, SWT.NONE).setText("Name");
      name = new Text(page, SWT.BORDER);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
      new Label(page, SWT.NONE).setText("Location");
      location = new Text(page, SWT.BORDER);
      location.setText(OpenProjects.home().toString());
      GridDataFactory.fillDefaults().grab(true, false).hint(320, SWT.DEFAULT).applyTo(location);
      Buttons.add(page, "B&rowse…", this::browse);
      name.addModifyListener(event -> check());
      location.addModifyListener(event -> check());
      setControl(page);
    }

    String name() {
      return name.getText().strip();
    }

    Path folder() {
      return Path.of(location.getText().strip()).resolve(name());
    }

    private void browse() {
      DirectoryDialog dialog = new DirectoryDialog(getShell());
      dialog.setFilterPath(location.getText());
      Optional.ofNullable(dialog.open()).ifPresent(location::setText);
    }

    private void check() {
      Optional<String> problem = problem();
      setErrorMessage(problem.orElse(null));
      setMessage(problem.isPresent() ? null : "The project will be in " + folder() + ".");
      setPageComplete(problem.isEmpty());
    }

    private Optional<String> problem() {
      if (name().isEmpty()) {
        return Optional.of("Give the project a name.");
      }
      try {
        if (!folder().isAbsolute()) {
          return Optional.of("Give the whole path of the location.");
        }
        return Optional.of(folder().resolve(name() + ".keila"))
            .filter(Files::exists)
            .map(
                file ->
                    "There is a project of that name already. Choose another name or location.");
      } catch (InvalidPathException e) {
        return Optional.of("That is not a valid path: " + e.getReason() + ".");
      }
    }
  }
}
