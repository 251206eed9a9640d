package org.keila.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets the window up. */
final class KeilaWindow extends WorkbenchWindowAdvisor {
  KeilaWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
    configurer.setTitle("Keila");
    configurer.setShowProgressIndicator(true);
    configurer.addEditorAreaTransfer(FileTransfer.getInstance());
    configurer.configureEditorAreaDropListener(new FileDrop(Opening::drop));
  }

  @Override
  public void postWindowOpen() {
    // Other programs, such as a solver or git, change files while the user is away.
    getWindowConfigurer()
        .getWindow()
        .getShell()
        .addListener(SWT.Activate, event -> OpenProjects.refreshAll());
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new StandardActions(configurer);
  }
}
