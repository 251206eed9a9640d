package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.ui.tests.Dialogs.assertShows;
import static org.keila.ui.tests.Dialogs.button;
import static org.keila.ui.tests.Dialogs.command;
import static org.keila.ui.tests.Dialogs.during;
import static org.keila.ui.tests.Dialogs.press;
import static org.keila.ui.tests.Dialogs.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.PatternSet;
import org.keila.model.AntennaArray;
import org.keila.model.LoadKind;
import org.keila.model.MeasurementSeries;
import org.keila.numerics.Complex;
import org.keila.project.ArrayLayout;
import org.keila.project.ProjectData;
import org.keila.project.ProjectFile;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.ProjectHandle;

@ExtendWith(Workbench.class)
class WizardsTest {
  @TempDir Path folder;

  private ProjectHandle newProject() {
    during(
        command("newProject"),
        dialog -> {
          type(dialog, "Location", folder.toString());
          type(dialog, "Name", "My array");
          press(dialog, "Finish");
        });
    return ProjectHandle.current().orElseThrow();
  }

  /** Adds an array from pairs of a label and what is typed there. */
  private static Positions newArray(ProjectHandle project, String... fields) {
    during(
        command("newArray"),
        dialog -> {
          for (int n = 0; n < fields.length; n += 2) {
            type(dialog, fields[n], fields[n + 1]);
          }
          press(dialog, "Finish");
        });
    List<AntennaArray> arrays = project.model().project().getArrays();
    return ArrayLayout.portPositions(arrays.get(arrays.size() - 1));
  }

  private static void undo(ProjectHandle project) {
    ((IEditingDomainProvider) project.open()).getEditingDomain().getCommandStack().undo();
  }

  @Test
  void aNewProjectOpensAndItsNameCannotBeTakenAgain() {
    assertTrue(newProject().editor().isPresent());
    assertEquals("My array", ProjectFile.open(folder.resolve("My array")).project().getName());
    during(
        command("newProject"),
        dialog -> {
          type(dialog, "Location", folder.toString());
          type(dialog, "Name", "My array");
          assertFalse(button(dialog, "Finish").isEnabled());
          press(dialog, "Cancel");
        });
  }

  @Test
  void eachArrangementHasItsClosedFormPositionsAndCanBeUndone() throws IOException {
    ProjectHandle project = newProject();
    Positions row =
        newArray(
            project,
            "Arrangement",
            "row",
            "Frequency",
            "299.792458 MHz",
            "Elements",
            "3",
            "Spacing",
            "0.3 lambda");
    assertEquals(0.3, row.get(2).x(), 1e-9);
    Positions grid =
        newArray(
            project,
            "Arrangement",
            "grid",
            "Columns",
            "3",
            "Rows",
            "2",
            "Spacing",
            "10 mm",
            "Row spacing",
            "4 cm");
    assertEquals(0, grid.get(5).minus(new Position(0.01, 0.02, 0)).length(), 1e-12);
    Positions ring = newArray(project, "Arrangement", "ring", "Elements", "4", "Radius", "50 mm");
    assertEquals(0, ring.get(1).minus(new Position(0, 0.05, 0)).length(), 1e-12);
    Path file =
        Files.writeString(
            folder.resolve("places.csv"), "element,x_m,y_m,z_m\n1,0,0,0\n2,0.07,0.01,0\n");
    Positions free = newArray(project, "Arrangement", "free", "Positions", file.toString());
    assertEquals(0, free.get(1).minus(new Position(0.07, 0.01, 0)).length(), 1e-12);
    undo(project);
    assertEquals(3, project.model().project().getArrays().size());
  }

  @Test
  void aMistakeIsExplainedAtItsFieldAndBlocksFinishing() {
    newProject();
    during(
        command("newArray"),
        dialog -> {
          type(dialog, "Spacing", "-3 mm");
          Workbench.settle();
          assertShows(dialog, "It must be above zero.");
          assertFalse(button(dialog, "Finish").isEnabled());
          press(dialog, "Cancel");
        });
  }

  @Test
  void importingKeepsTheSettingsAndThePortMappingInOneUndoableStep() throws IOException {
    ProjectHandle project = newProject();
    Path chamber = Files.createDirectory(folder.resolve("chamber"));
    for (int n : new int[] {1, 2, 10}) {
      // The field is n + j everywhere, so it tells which file it came from.
      Files.writeString(
          chamber.resolve("port" + n + ".csv"),
          "frequency_hz,angle_deg,re,im\n"
              + IntStream.of(-60, -30, 0, 30, 60)
                  .mapToObj(angle -> "1e9," + angle + "," + n + ",1\n")
                  .collect(Collectors.joining()));
    }
    during(
        () -> Opening.drop(project, List.of(chamber)),
        dialog -> {
          type(dialog, "Series", "Tuesday");
          type(dialog, "Idle ports", "short");
          press(dialog, "Next");
          Workbench.settle();
          assertFalse(Dialogs.text(dialog).contains("Grasp"));
          type(dialog, "Time convention", "minus");
          Workbench.settle();
          assertShows(dialog, "the patterns of 3 elements");
          press(dialog, "Next");
          Table ports = Workbench.controls(dialog, Table.class).get(0);
          ports.select(2);
          press(dialog, "Move Up");
          press(dialog, "Move Up");
          assertEquals(List.of("port10.csv", "port1.csv", "port2.csv"), Dialogs.column(ports, 3));
          press(dialog, "Finish");
        });
    assertEquals(3, Workbench.result().result().figure("elements"));
    assertTrue(project.save());

    ProjectFile saved = ProjectFile.open(project.file());
    MeasurementSeries series = saved.project().getSeries().get(0);
    assertEquals("Tuesday", series.getName());
    assertEquals(LoadKind.SHORT, series.getTermination().getKind());
    PatternSet patterns =
        ProjectData.read(saved, series.getMeasurements().get(0), Warnings.IGNORED)
            .phasedPatterns()
            .get(0);
    assertEquals(
        List.of(new Complex(10, -1), new Complex(1, -1), new Complex(2, -1)),
        patterns.fields().column(0).toList());

    undo(project);
    assertEquals(List.of(), project.model().project().eContents());
  }

  @Test
  void anUnreadableFileCannotBeImported() throws IOException {
    ProjectHandle project = newProject();
    Path file = Files.writeString(folder.resolve("cut.s2p"), "# GHz S RI R 50\n1 0.1 0 0.2");
    during(
        () -> Opening.drop(project, List.of(file)),
        dialog -> {
          press(dialog, "Next");
          Workbench.settle();
          assertFalse(button(dialog, "Finish").isEnabled());
          press(dialog, "Cancel");
        });
    assertFalse(project.isDirty() || Files.exists(project.folder().resolve("data")));
  }
}
