package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.Task;
import org.keila.ui.internal.Examples;
import org.keila.ui.internal.OpenProjects;

/**
 * Gives each test a workbench with no project, editor or result, and fails the test if the error
 * log gained an entry or Keila's code left an SWT resource undisposed.
 */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener logListener = (status, plugin) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    FirstStart.record();
    empty();
    logged.clear();
    Platform.addLogListener(logListener);
    display().setTracking(true);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<String> leaks;
    try {
      empty();
      leaks = leaks();
    } finally {
      display().setTracking(false);
      Platform.removeLogListener(logListener);
    }
    assertEquals(List.of(), logged, "The error log");
    assertEquals(List.of(), leaks, "Undisposed SWT resources");
  }

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Runs the event loop until a condition holds, and fails if it never does. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      while (display().readAndDispatch()) {
        assertTrue(Instant.now().isBefore(deadline), "The event loop never rests");
      }
      if (condition.getAsBoolean()) {
        return;
      }
      assertTrue(Instant.now().isBefore(deadline), () -> "Gave up waiting until " + what);
      display().timerExec(20, () -> {});
      display().sleep();
    }
  }

  /** Waits until no task runs and no event is pending. */
  public static void settle() {
    // A task's handler is posted as it ends, and may start another.
    AtomicInteger quiet = new AtomicInteger();
    waitUntil(
        "all tasks have ended",
        () ->
            quiet.updateAndGet(n -> Job.getJobManager().find(Task.FAMILY).length == 0 ? n + 1 : 0)
                > 2);
  }

  /** Waits for the present computation, and fails unless it gives a result. */
  public static ResultState.Finished result() {
    waitUntil(
        "a computation ends",
        () ->
            ResultService.get().state() instanceof ResultState.Finished
                || ResultService.get().state() instanceof ResultState.Failed);
    ResultState state = ResultService.get().state();
    return assertInstanceOf(ResultState.Finished.class, state, state::toString);
  }

  /** Copies an example into a folder, such as a {@code @TempDir}, and lists it as a project. */
  public static IFile copyExample(String name, Path parent) {
    return OpenProjects.add(Examples.copy(name, parent.resolve(name)));
  }

  /** Copies an example into a folder, and opens it in the project editor. */
  public static IEditorPart openExample(String name, Path parent) throws PartInitException {
    IEditorPart editor = IDE.openEditor(page(), copyExample(name, parent), OpenProjects.EDITOR);
    settle();
    return editor;
  }

  /** Opens a view and gives it the focus. */
  public static <T> T view(String id, Class<T> type) throws PartInitException {
    return type.cast(page().showView(id));
  }

  /** Returns the controls of a kind within a control, in the order of their creation. */
  public static <T> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
    }
    return found;
  }

  /** Closes Keila's own parts, so that all they hold should be free, and closes the projects. */
  private static void empty() {
    page().closeAllEditors(false);
    ResultService.get().clear();
    settle();
    for (IViewReference view : page().getViewReferences()) {
      if (view.getId().startsWith("org.keila.")) {
        page().hideView(view);
      }
    }
    OpenProjects.files().forEach(OpenProjects::remove);
    settle();
  }

  /** Lists the live resources that Keila made itself, rather than through a JFace registry. */
  private static List<String> leaks() {
    DeviceData data = display().getDeviceData();
    return IntStream.range(0, data.objects.length)
        .filter(i -> !(data.objects[i] instanceof Color))
        .boxed()
        .flatMap(
            i ->
                Stream.of(data.errors[i].getStackTrace())
                    .filter(frame -> !frame.getClassName().startsWith("org.eclipse.swt.graphics."))
                    .filter(frame -> !frame.getMethodName().equals("createImage"))
                    .limit(1)
                    .filter(frame -> frame.getClassName().startsWith("org.keila."))
                    .map(frame -> data.objects[i].getClass().getSimpleName() + " at " + frame))
        .toList();
  }
}
