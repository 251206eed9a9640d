package org.keila.ui.internal.wizards;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.jface.wizard.Wizard;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.model.AntennaArray;
import org.keila.model.Project;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;
import org.keila.ui.Failures;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.ProjectHandle;

/** Adds a row, a grid, a ring or freely placed elements to a project. */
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
      List<Position> points = ArrayLayout.portPositions(array).points();
      Series elements =
          Series.line(
                  "",
                  points.stream().mapToDouble(point -> 1e3 * point.x()).toArray(),
                  points.stream().mapToDouble(point -> 1e3 * point.y()).toArray())
              .as(Series.Style.POINTS);
      // Both axes get one range, so that a ring looks much like a ring.
      double reach =
          1.2e3
              * Math.max(
                  1e-3,
                  points.stream()
                      .mapToDouble(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())))
                      .max()
                      .orElse(0));
      draw(
          List.of(
              XyChart.of(
                  "layout",
                  points.size() + " elements",
                  Axis.of("x", "mm").between(-reach, reach),
                  Axis.of("y", "mm").between(-reach, reach),
                  List.of(elements))));
    }
  }
}
