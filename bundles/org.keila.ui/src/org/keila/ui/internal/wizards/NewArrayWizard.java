package org.keila.ui.internal.wizards;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.jface.wizard.Wizard;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.model.AntennaArray;
import org.keila.model.Project;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;
import org.keila.ui.Failures;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.results.Subject;

/** Adds a row, a grid, a ring, an arc or freely placed elements to a project. */
public final class NewArrayWizard extends Wizard {
  private final ProjectHandle project;
  private final LayoutPage page;

  public NewArrayWizard(ProjectHandle project) {
    this.project = project;
    page = new LayoutPage(project);
    setWindowTitle("New Array");
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    AntennaArray array = page.value().orElseThrow();
    return Failures.attempt(
        getWindowTitle(),
        () -> {
          project.edit(
              "New Array",
              (domain, change) -> {
                Project root = project.model().project();
                array.setName(Items.freeName(root.getArrays(), array.getName()));
                change.append(new AddCommand(domain, root.getArrays(), array));
              });
          project.reveal(array);
          Subject.of(array).ifPresent(SelectionFollower::show);
        });
  }

  private static final class LayoutPage extends PreviewPage<AntennaArray> {
    LayoutPage(ProjectHandle project) {
      super(
          "New array in " + project.name(),
          "The elements lie in the xy plane. Type lengths with a unit: 17.3 mm, or 0.3 lambda.",
          project.folder());
    }

    @Override
    void begin() {
      form().show(ArrayPlan.INPUTS);
      update();
    }

    @Override
    public void setVisible(boolean visible) {
      super.setVisible(visible);
      form().focus(ArrayPlan.COLUMNS);
    }

    @Override
    void update() {
      form().show(ArrayPlan.inputs(new Inputs(form().arguments(), Warnings.IGNORED)));
      super.update();
    }

    @Override
    Function<Progress, AntennaArray> work(Arguments arguments) {
      return progress -> ArrayPlan.build(new Inputs(arguments, Warnings.IGNORED));
    }

    @Override
    void present(AntennaArray array) {
      Positions positions = ArrayLayout.positions(array);
      draw(List.of(LayoutCharts.of(positions.size() + " elements", positions)));
    }
  }
}
