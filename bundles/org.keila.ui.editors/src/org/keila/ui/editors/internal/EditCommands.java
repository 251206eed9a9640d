package org.keila.ui.editors.internal;

import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.SelectionEdits;
import org.keila.ui.internal.SystemClipboard;

/** Undo, redo, cut, copy, paste and delete, for the editor and its pages in other views. */
final class EditCommands {
  private final Editing editing;
  private final CommandStack stack;
  private final BooleanSupplier typed;
  private final Runnable commit;
  private final SelectionEdits edits;

  /**
   * Prepares the commands.
   *
   * @param typed tells whether a field holds text that the model does not have yet
   * @param commit passes what has been typed on to the model
   */
  EditCommands(Editing editing, CommandStack stack, BooleanSupplier typed, Runnable commit) {
    this.typed = typed;
    this.editing = editing;
    this.stack = stack;
    this.commit = commit;
    edits = new SelectionEdits(editing);
  }

  /** Makes undo and redo work while a site is active. */
  void installUndo(IWorkbenchSite site) {
    install(
        site,
        IWorkbenchCommandConstants.EDIT_UNDO,
        () -> stack.canUndo() || typed.getAsBoolean(),
        () -> step(stack::canUndo, stack::undo));
    install(
        site,
        IWorkbenchCommandConstants.EDIT_REDO,
        stack::canRedo,
        () -> step(stack::canRedo, stack::redo));
  }

  /** Makes all the commands work while a site is active. In a text field they work on its text. */
  void installAll(IWorkbenchSite site) {
    installUndo(site);
    install(
        site,
        IWorkbenchCommandConstants.EDIT_COPY,
        () -> onFocus(Text::copy, Combo::copy, this::copy));
    install(
        site,
        IWorkbenchCommandConstants.EDIT_PASTE,
        () -> onFocus(Text::paste, Combo::paste, () -> edits.paste(SystemClipboard.text())));
    install(
        site,
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> onFocus(text -> text.insert(""), combo -> {}, edits::removeSelected));
    install(
        site,
        IWorkbenchCommandConstants.EDIT_CUT,
        () ->
            onFocus(
                Text::cut,
                Combo::cut,
                () -> {
                  copy();
                  edits.removeSelected();
                }));
  }

  private void install(IWorkbenchSite site, String command, Runnable action) {
    install(site, command, () -> true, action);
  }

  private void install(
      IWorkbenchSite site, String command, BooleanSupplier enabled, Runnable action) {
    site.getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public boolean isEnabled() {
                return enabled.getAsBoolean();
              }

              @Override
              public @Nullable Object execute(ExecutionEvent event) {
                editing.attempt(action);
                return null;
              }
            });
  }

  /** Undoes or redoes, and brings what changed into view. */
  private void step(BooleanSupplier possible, Runnable action) {
    commit.run();
    if (possible.getAsBoolean()) {
      action.run();
      Collection<?> affected =
          stack.getMostRecentCommand() == null
              ? List.of()
              : stack.getMostRecentCommand().getAffectedObjects();
      List<EObject> live =
          affected.stream()
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .filter(object -> EcoreUtil.isAncestor(editing.project(), object))
              .toList();
      if (!live.isEmpty()
          && editing.selected().stream().noneMatch(object -> EcoreUtil.isAncestor(live, object))) {
        editing.select(live);
      }
    }
  }

  private static void onFocus(Consumer<Text> inText, Consumer<Combo> inCombo, Runnable onModel) {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus instanceof Text text) {
      inText.accept(text);
    } else if (focus instanceof Combo combo) {
      inCombo.accept(combo);
    } else {
      onModel.run();
    }
  }

  private void copy() {
    String text = edits.copy();
    if (!text.isEmpty()) {
      SystemClipboard.put(text);
    }
  }
}
