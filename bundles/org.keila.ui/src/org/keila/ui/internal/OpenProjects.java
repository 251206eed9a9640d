package org.keila.ui.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.keila.core.InputException;
import org.keila.project.ProjectFile;
import org.osgi.framework.FrameworkUtil;

/**
 * The projects that the workbench lists. Each is a link to its folder from one Eclipse project, so
 * that Eclipse puts none of its own files among the user's.
 */
public final class OpenProjects {
  /** The id of the project editor. */
  public static final String EDITOR = "org.keila.ui.editors.project";

  private static final QualifiedName FILE_NAME = new QualifiedName("org.keila.ui", "projectFile");

  private OpenProjects() {}

  /** Returns the project files, in the order of their folders' names. */
  public static List<IFile> files() {
    try {
      List<IFile> files = new ArrayList<>();
      for (IResource member : links().members()) {
        String name = member.getPersistentProperty(FILE_NAME);
        if (member instanceof IFolder folder && name != null) {
          files.add(folder.getFile(name));
        }
      }
      return files;
    } catch (CoreException e) {
      throw refusal(e);
    }
  }

  /** Lists a project file, unless it is listed already. */
  public static IFile add(Path projectFile) {
    Path file = ProjectFile.locate(projectFile);
    IFile listed = find(file).orElseGet(() -> link(file));
    refresh(listed);
    return listed;
  }

  public static Optional<IFile> find(Path projectFile) {
    return files().stream().filter(file -> path(file).equals(projectFile)).findFirst();
  }

  /** Takes a project off the list. Its files stay. */
  public static void remove(IFile projectFile) {
    try {
      projectFile.getParent().delete(true, null);
    } catch (CoreException e) {
      throw refusal(e);
    }
  }

  /** Tells Eclipse, and so any open editor, that a project file may have changed. */
  public static void refresh(IFile projectFile) {
    try {
      projectFile.refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException e) {
      throw refusal(e);
    }
  }

  /** Looks, in the background, for files that have changed in any project's folder. */
  public static void refreshAll() {
    ICoreRunnable refresh =
        monitor ->
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .refreshLocal(IResource.DEPTH_INFINITE, monitor);
    Job.createSystem("Refreshing projects", refresh).schedule();
  }

  /**
   * Tells a listener, on the UI thread, when projects or their files change, until a widget is
   * disposed.
   */
  public static void listen(Widget owner, Runnable listener) {
    Throttler throttler =
        new Throttler(
            owner.getDisplay(),
            Duration.ofMillis(100),
            () -> {
              if (!owner.isDisposed()) {
                listener.run();
              }
            });
    IResourceChangeListener forward = event -> throttler.throttledExec();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(forward, IResourceChangeEvent.POST_CHANGE);
    owner.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(forward));
  }

  /**
   * Tells a listener, on the UI thread, of each file whose content changes, until a widget is
   * disposed.
   */
  public static void listenToContents(Widget owner, Consumer<Path> listener) {
    Display display = owner.getDisplay();
    IResourceChangeListener forward =
        event ->
            changed(event.getDelta())
                .limit(50)
                .forEach(file -> display.asyncExec(() -> listener.accept(file)));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(forward, IResourceChangeEvent.POST_CHANGE);
    owner.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(forward));
  }

  private static Stream<Path> changed(IResourceDelta delta) {
    return (delta.getFlags() & IResourceDelta.CONTENT) != 0
            && delta.getResource().getLocation() != null
        ? Stream.of(path(delta.getResource()))
        : Stream.of(delta.getAffectedChildren()).flatMap(OpenProjects::changed);
  }

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** Returns the workspace, where the examples go and where new projects are offered a place. */
  public static Path home() {
    return path(ResourcesPlugin.getWorkspace().getRoot());
  }

  private static IFile link(Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
    try {
      IFolder folder = links().getFolder(stem);
      for (int n = 2; folder.exists(); n++) {
        folder = links().getFolder(stem + " " + n);
      }
      folder.createLink(IPath.fromPath(file.getParent()), IResource.BACKGROUND_REFRESH, null);
      folder.setPersistentProperty(FILE_NAME, name);
      // Otherwise a crash would take the project off the list.
      folder.getWorkspace().save(false, null);
      return folder.getFile(name);
    } catch (CoreException e) {
      throw refusal(e).in(file);
    }
  }

  private static IProject links() throws CoreException {
    IProject links = ResourcesPlugin.getWorkspace().getRoot().getProject("Projects");
    if (!links.exists()) {
      IProjectDescription description = links.getWorkspace().newProjectDescription(links.getName());
      description.setLocation(
          Platform.getStateLocation(FrameworkUtil.getBundle(OpenProjects.class)).append("links"));
      links.create(description, null);
    }
    if (!links.isOpen()) {
      links.open(null);
    }
    return links;
  }

  private static InputException refusal(CoreException cause) {
    return new InputException(
        "The list of projects cannot be updated: " + cause.getMessage(),
        "Check that the workspace can be written, and lies outside the project's folder.");
  }
}
