package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works dialogs and views by their labels, as a user does. */
final class Dialogs {
  private Dialogs() {}

  /** Does something that opens a dialog, and runs a script in that. The script must close it. */
  static void during(Runnable opening, Consumer<Shell> script) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicBoolean done = new AtomicBoolean();
    Workbench.display()
        .timerExec(
            20,
            new Runnable() {
              @Override
              public void run() {
                Optional<Shell> dialog = openDialog();
                if (dialog.isEmpty()) {
                  if (!done.get()) {
                    Workbench.display().timerExec(20, this);
                  }
                  return;
                }
                try {
                  script.accept(dialog.get());
                  assertTrue(dialog.get().isDisposed(), "The dialog is still open");
                } catch (RuntimeException | AssertionError e) {
                  failure.set(e);
                  dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
                }
                done.set(true);
              }
            });
    opening.run();
    assertTrue(done.getAndSet(true), "No dialog opened");
    if (failure.get() != null) {
      throw new AssertionError(failure.get());
    }
    Workbench.settle();
  }

  /** Returns what a menu item does. */
  static Runnable command(String name) {
    return () -> {
      try {
        PlatformUI.getWorkbench()
            .getService(IHandlerService.class)
            .executeCommand("org.keila.ui." + name, null);
      } catch (CommandException e) {
        throw new AssertionError(e);
      }
    };
  }

  /** Returns what a button in a view's tool bar does. */
  static Runnable tool(IViewPart view, String label) {
    return Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> plain(action.getText()).startsWith(label) && action.isEnabled())
        .<Runnable>map(action -> action::run)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No enabled tool " + label));
  }

  static Button button(Control root, String label) {
    return Workbench.controls(root, Button.class).stream()
        .filter(button -> button.isVisible() && plain(button.getText()).startsWith(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No button " + label));
  }

  /** Waits until a button is enabled, and presses it. */
  static void press(Control root, String label) {
    Button button = button(root, label);
    Workbench.waitUntil(label + " is enabled", button::isEnabled);
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Types into, or picks from, the field that follows a label. */
  static void type(Control root, String label, String text) {
    List<Control> all =
        Workbench.controls(root, Control.class).stream().filter(Control::isVisible).toList();
    Control field =
        all.stream()
            .dropWhile(
                control ->
                    !(control instanceof Label named && plain(named.getText()).startsWith(label)))
            .filter(control -> control instanceof Text || control instanceof Combo)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No field " + label));
    if (field instanceof Combo combo) {
      pick(combo, text);
    } else {
      ((Text) field).setText(text);
    }
  }

  static void pick(Combo combo, String text) {
    combo.setText(text);
    assertEquals(text, combo.getText());
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Returns the text of all the labels and text fields in sight. */
  static String text(Control root) {
    return Workbench.controls(root, Control.class).stream()
        .filter(Control::isVisible)
        .map(
            control ->
                control instanceof Label label
                    ? label.getText()
                    : control instanceof Text field ? field.getText() : "")
        .collect(Collectors.joining("\n"));
  }

  static void assertShows(Control root, String expected) {
    String text = text(root);
    assertTrue(text.contains(expected), () -> "'" + expected + "' is not in: " + text.strip());
  }

  /** Returns the control that holds all of a view. */
  static Composite body(IViewPart view) {
    return view.getSite().getService(Composite.class);
  }

  static List<String> column(Table table, int column) {
    return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
  }

  private static Optional<Shell> openDialog() {
    return Stream.of(Workbench.display().getShells())
        .filter(shell -> shell.getData() instanceof Dialog && shell.isVisible())
        .findFirst();
  }

  private static String plain(String label) {
    return Action.removeMnemonics(label);
  }
}
