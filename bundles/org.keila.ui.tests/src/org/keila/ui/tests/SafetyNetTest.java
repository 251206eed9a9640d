package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.model.Study;
import org.keila.project.ProjectFile;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.Examples;
import org.keila.ui.internal.Recovery;
import org.keila.ui.internal.manual.ManualView;
import org.keila.ui.internal.navigator.ProjectsView;
import org.keila.ui.internal.results.ModelItem;
import org.osgi.framework.FrameworkUtil;

/** Unsaved work, the Projects view's keys, the manual, and other teams' pages. */
@ExtendWith(Workbench.class)
class SafetyNetTest {
  @TempDir Path folder;

  private static void command(String id) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
    Workbench.settle();
  }

  @Test
  void editsThatACrashLeftAreOfferedAndStayUnsavedUntilTheUserSaves() throws Exception {
    Path file = Examples.copy("dipoles", folder).toRealPath();
    EditorForm form = EditorForm.open(file);
    form.select(form.array());
    form.type("Spacing", "20 mm");
    Path state = Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class)).toPath();
    Supplier<List<File>> drafts =
        () ->
            List.of(
                state
                    .toFile()
                    .listFiles((parent, name) -> name.endsWith(".draft") && !name.startsWith(".")));
    Workbench.waitUntil("the edit is kept", () -> drafts.get().size() == 1);
    Path draft = drafts.get().get(0).toPath();
    byte[] kept = Files.readAllBytes(draft);
    Workbench.page().closeEditor(form.editor(), false);
    assertEquals(List.of(), drafts.get());
    // A crash would have left it.
    Files.write(draft, kept);
    form = EditorForm.open(file);
    form.assertSays("before your last edits");
    form.follow(0);
    assertEquals(20, form.array().getSpacingMm());
    assertTrue(form.editor().isDirty());
    form.save();
    assertEquals(20, ProjectFile.open(file).project().getArrays().get(0).getSpacingMm());
    assertEquals(List.of(), drafts.get());
  }

  @Test
  void aStudyIsRenamedAndDeletedInProjectsAndUndoBringsItBack() throws Exception {
    EditorForm form = new EditorForm(Workbench.openExample("dipoles", folder));
    Study study = form.project().getStudies().get(1);
    TreeViewer tree =
        (TreeViewer)
            Workbench.view(ProjectsView.ID, ProjectsView.class).getSite().getSelectionProvider();
    tree.expandAll();
    tree.setSelection(new StructuredSelection(ModelItem.of(study).orElseThrow()));
    Dialogs.during(
        () -> command(IWorkbenchCommandConstants.FILE_RENAME),
        dialog -> {
          Dialogs.type(dialog, "Name", "Mine");
          Dialogs.press(dialog, "OK");
        });
    assertEquals("Mine", study.getName());
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    assertFalse(form.project().getStudies().contains(study));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(study, form.project().getStudies().get(1));
  }

  @Test
  void theManualOpensAtTheSelectedStudysCommand() throws PartInitException {
    EditorForm form = new EditorForm(Workbench.openExample("dipoles", folder));
    form.select(form.project().getStudies().get(0));
    command("org.keila.ui.manual");
    StyledText text =
        Workbench.controls(Dialogs.body(Workbench.page().findView(ManualView.ID)), StyledText.class)
            .get(0);
    assertEquals("compensate", text.getLine(text.getLineAtOffset(text.getCaretOffset())));
    Hands.run(hands -> hands.shoot("manual"));
  }

  @Test
  void anotherTeamsPageEditsTheProjectUndoably() throws Exception {
    EditorForm form = new EditorForm(Workbench.openExample("dipoles", folder));
    form.turnTo("Review");
    form.press("Approve");
    assertEquals("Approved", form.project().getNotes());
    form.edit("undo");
    assertFalse(form.editor().isDirty());
  }

  @Test
  void aNewStudyIsFoundBySearchAndRunsWithNoFlagInItsMessages() throws PartInitException {
    EditorForm form = new EditorForm(Workbench.openExample("dipoles", folder));
    form.newStudy("extract");
    assertEquals(0, Workbench.result().result().figure("largestError"), 1e-4);
    form.newStudy("compensation");
    assertFalse(form.messages().contains("Sidelobe"));
    form.type("Method", "held");
    form.assertSays("Sidelobe");
    form.type("Feed", "1,2,3");
    assertTrue(
        assertInstanceOf(ResultState.Failed.class, ResultService.get().state())
            .message()
            .startsWith("“Feed”: The feed has 3 values"));
  }
}
