package org.keila.ui.internal;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Locks the workspace and runs the workbench. */
public final class KeilaApplication implements IApplication {
  private static final Integer EXIT_BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("Keila");
    Display display = PlatformUI.createDisplay();
    try {
      Optional<String> refusal = lock(Platform.getInstanceLocation());
      if (refusal.isPresent()) {
        context.applicationRunning();
        System.err.println("keila: " + refusal.get());
        MessageDialog.openError(null, "Keila", refusal.get());
        // Keeps the launcher from adding a report of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return EXIT_BAD_INPUT;
      }
      return PlatformUI.createAndRunWorkbench(display, new KeilaAdvisor())
              == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** Returns why the workspace cannot be used, if it cannot. */
  private static Optional<String> lock(Location workspace) {
    String name = "The workspace " + workspace.getURL().getPath();
    String remedy = "set KEILA_WORKSPACE to another folder.";
    try {
      return workspace.lock()
          ? Optional.empty()
          : Optional.of(name + " is in use by another Keila. Use that window, or " + remedy);
    } catch (IOException e) {
      return Optional.of(name + " cannot be written. Make it writable, or " + remedy);
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
