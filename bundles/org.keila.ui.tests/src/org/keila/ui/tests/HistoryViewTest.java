package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.keila.ui.tests.Dialogs.assertShows;
import static org.keila.ui.tests.Dialogs.during;
import static org.keila.ui.tests.Dialogs.press;
import static org.keila.ui.tests.Dialogs.type;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.model.ArrayElement;
import org.keila.model.KeilaPackage;
import org.keila.testsupport.IsolatedGit;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.history.HistoryView;

@ExtendWith(Workbench.class)
class HistoryViewTest {
  private ProjectHandle project;
  private HistoryView view;
  private Composite body;
  private Table table;

  @BeforeEach
  void takeAFirstSnapshot(@TempDir Path folder) throws PartInitException {
    IsolatedGit.install();
    project = ProjectHandle.of(Workbench.copyExample("dipoles", folder));
    project.openAndRun();
    view = Workbench.view(HistoryView.ID, HistoryView.class);
    body = Dialogs.body(view);
    table = Workbench.controls(body, Table.class).get(0);
    snapshot("As designed");
  }

  private void snapshot(String message) {
    during(
        Dialogs.command("snapshot"),
        dialog -> {
          type(dialog, "", message);
          press(dialog, "OK");
        });
  }

  private ArrayElement third() {
    return project.model().project().getArrays().get(0).getElements().get(2);
  }

  private void moveThird(double mm) {
    project.edit(
        "Move",
        (domain, change) ->
            change.append(
                new SetCommand(
                    domain, third(), KeilaPackage.Literals.ARRAY_ELEMENT__OFFSET_XMM, mm)));
  }

  private void select(int... rows) {
    table.setSelection(rows);
    table.notifyListeners(SWT.Selection, new Event());
    Workbench.settle();
  }

  private void restore(int row) {
    select(row);
    during(Dialogs.tool(view, "Restore"), dialog -> press(dialog, "Restore"));
  }

  @Test
  void comparesTwoSnapshotsInTheModelsTermsAndByResults() {
    moveThird(0.4);
    snapshot("As built");
    assertEquals(List.of("As built", "As designed"), Dialogs.column(table, 0));
    select(0, 1);
    assertShows(body, "3 moved 0.4 mm");
    assertShows(body, "Results:");
    select(0);
    assertShows(body, "nothing has changed");
  }

  @Test
  void restoringKeepsUnsavedWorkAsASnapshotAndUpdatesTheViews() {
    double designed = Workbench.result().result().figure("correlation.before");
    moveThird(20);
    Workbench.settle();
    assertNotEquals(designed, Workbench.result().result().figure("correlation.before"));
    restore(0);
    Workbench.waitUntil("the editor reloads", () -> third().getOffsetXMm() == 0);
    Workbench.settle();
    assertEquals(designed, Workbench.result().result().figure("correlation.before"));

    restore(table.getItemCount() - 2);
    Workbench.waitUntil("the unsaved edit is back", () -> third().getOffsetXMm() == 20);
  }
}
