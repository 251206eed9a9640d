package org.keila.ui.internal;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.keila.ui.Task;
import org.keila.ui.internal.results.SelectionFollower;

/** Sets the workbench up, and saves the workspace when it closes. */
final class KeilaAdvisor extends WorkbenchAdvisor {

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new KeilaWindow(configurer);
  }

  @Override
  public boolean preShutdown() {
    Startup.remember();
    return true;
  }

  @Override
  public void postStartup() {
    SelectionFollower.follow(ProjectHandle.page().getWorkbenchWindow());
    WindowUndo.install(ProjectHandle.page().getWorkbenchWindow());
    Startup.run();
  }

  @Override
  public void postShutdown() {
    Job.getJobManager().cancel(Task.FAMILY);
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(getClass()).log(e.getStatus());
    }
  }
}
