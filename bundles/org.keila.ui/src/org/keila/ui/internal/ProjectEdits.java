package org.keila.ui.internal;

import java.util.Collections;
import java.util.EventObject;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.keila.ui.internal.results.ShownStudy;

/** Notices edits, undo and redo in all project editors, and the closing of one. */
public final class ProjectEdits implements IPartListener2 {
  private final Widget owner;
  private final Runnable listener;
  private final boolean ofMarkers;
  private final CommandStackListener forward = this::changed;
  private final Set<CommandStack> stacks = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean pending;

  private ProjectEdits(Widget owner, Runnable listener, boolean ofMarkers) {
    this.ofMarkers = ofMarkers;
    this.owner = owner;
    this.listener = listener;
  }

  /** Tells a listener, once for each burst of changes, until a widget is disposed. */
  public static void listen(IWorkbenchWindow window, Widget owner, Runnable listener) {
    listen(window, new ProjectEdits(owner, listener, false));
  }

  /** As {@link #listen}, of the changes to markers, which that leaves out. */
  public static void listenToMarkers(IWorkbenchWindow window, Widget owner, Runnable listener) {
    listen(window, new ProjectEdits(owner, listener, true));
  }

  private static void listen(IWorkbenchWindow window, ProjectEdits edits) {
    if (window.getActivePage() != null) {
      Stream.of(window.getActivePage().getEditorReferences()).forEach(edits::partOpened);
    }
    window.getPartService().addPartListener(edits);
    edits.owner.addDisposeListener(
        event -> {
          window.getPartService().removePartListener(edits);
          edits.stacks.forEach(stack -> stack.removeCommandStackListener(edits.forward));
        });
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditingDomainProvider editor) {
      CommandStack stack = editor.getEditingDomain().getCommandStack();
      if (stacks.add(stack)) {
        stack.addCommandStackListener(forward);
      }
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      announce();
    }
  }

  private void changed(EventObject event) {
    if (ShownStudy.isMarking(((CommandStack) event.getSource()).getMostRecentCommand())
        == ofMarkers) {
      announce();
    }
  }

  private void announce() {
    if (!pending) {
      pending = true;
      owner
          .getDisplay()
          .asyncExec(
              () -> {
                pending = false;
                if (!owner.isDisposed()) {
                  listener.run();
                }
              });
    }
  }
}
