package org.keila.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.extension.Plugins;
import org.keila.ui.internal.Wording;

/** Puts failures into words for the user. */
public final class Failures {
  private Failures() {}

  /** Returns the cause and the remedy. A fault, as opposed to bad input, is also logged. */
  public static String explain(Throwable failure) {
    if (failure instanceof InputException) {
      return Wording.ofFields(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof OutOfMemoryError) {
      return Memory.exhausted().explanation();
    }
    String sentence =
        Plugins.blame(failure).map(plugin -> "The plug-in " + plugin).orElse("Keila")
            + " has a fault ("
            + failure
            + ").";
    ILog.of(Failures.class).error(sentence, failure);
    return sentence + " The details are in the file .metadata/.log in the workspace.";
  }

  /** Shows a message in a dialog. */
  public static void show(String title, String message) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, message);
  }

  /** Does something quick, shows bad input in a dialog, and tells whether all went well. */
  public static boolean attempt(String title, Runnable action) {
    try {
      action.run();
      return true;
    } catch (InputException e) {
      show(title, explain(e));
      return false;
    }
  }
}
