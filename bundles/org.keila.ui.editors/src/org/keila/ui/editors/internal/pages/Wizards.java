package org.keila.ui.editors.internal.pages;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.keila.ui.Failures;

/** The workbench's wizards, which add to the project of the active editor. */
final class Wizards {
  static final Topic.Addition NEW_ARRAY =
      new Topic.Addition("With the wizard…", () -> open("org.keila.ui.newArray"));
  static final Topic.Addition IMPORT =
      new Topic.Addition("Import files…", () -> open("org.keila.ui.import"));

  private Wizards() {}

  private static void open(String command) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      Failures.show("Keila", Failures.explain(e));
    }
  }
}
