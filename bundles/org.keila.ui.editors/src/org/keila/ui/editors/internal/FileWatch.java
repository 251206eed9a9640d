package org.keila.ui.editors.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Calls back on the UI thread whenever a file may have changed: Eclipse has seen it, or the user
 * has come back to its editor.
 */
final class FileWatch {
  private FileWatch() {}

  /** Watches for as long as a control lives. */
  static void start(IFile file, IEditorPart editor, Control owner, Runnable check) {
    Display display = owner.getDisplay();
    Runnable later =
        () ->
            display.asyncExec(
                () -> {
                  if (!owner.isDisposed()) {
                    check.run();
                  }
                });
    IResourceChangeListener resources =
        event -> {
          IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
          if (delta != null
              && delta.getFlags() != IResourceDelta.MARKERS
              && !display.isDisposed()) {
            later.run();
          }
        };
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (editor.equals(part.getPart(false))) {
              later.run();
            }
          }
        };
    Listener window = event -> later.run();
    Shell shell = editor.getSite().getShell();
    IWorkbenchPage page = editor.getSite().getPage();
    file.getWorkspace().addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
    page.addPartListener(parts);
    shell.addListener(SWT.Activate, window);
    owner.addDisposeListener(
        event -> {
          file.getWorkspace().removeResourceChangeListener(resources);
          page.removePartListener(parts);
          if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, window);
          }
        });
  }
}
