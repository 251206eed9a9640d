package org.keila.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Makes undo and redo act on the project in the editor, whichever view has the focus. */
final class WindowUndo extends AbstractHandler {
  private final IWorkbenchWindow window;
  private final Predicate<CommandStack> possible;
  private final Consumer<CommandStack> step;

  private WindowUndo(
      IWorkbenchWindow window, Predicate<CommandStack> possible, Consumer<CommandStack> step) {
    this.window = window;
    this.possible = possible;
    this.step = step;
  }

  static void install(IWorkbenchWindow window) {
    IHandlerService handlers = window.getService(IHandlerService.class);
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_UNDO,
        new WindowUndo(window, CommandStack::canUndo, CommandStack::undo));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_REDO,
        new WindowUndo(window, CommandStack::canRedo, CommandStack::redo));
  }

  private Optional<CommandStack> stack() {
    return window.getActivePage() != null
            && window.getActivePage().getActiveEditor() instanceof IEditingDomainProvider editor
        ? Optional.of(editor.getEditingDomain().getCommandStack()).filter(possible)
        : Optional.empty();
  }

  @Override
  public boolean isEnabled() {
    return stack().isPresent();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    stack().ifPresent(step);
    return null;
  }
}
