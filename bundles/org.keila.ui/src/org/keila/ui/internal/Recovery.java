package org.keila.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.format.StagedFiles;
import org.keila.project.ProjectFile;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps the unsaved edits of a project in the workspace, so that they outlast a crash. Use it on
 * the UI thread.
 */
public final class Recovery {
  private static final int DELAY_MS = 400;

  private final Path draft;
  private final Path offered;
  private final Job writer =
      Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> write());
  private @Nullable ProjectFile waiting;

  /** Sets aside what an earlier run left, so that new edits cannot overwrite it. */
  public Recovery(Path projectFile) {
    draft = place(projectFile, ".draft");
    offered = place(projectFile, ".offered");
    attempt(
        () -> {
          if (Files.exists(draft)) {
            Files.move(draft, offered, StandardCopyOption.REPLACE_EXISTING);
          }
        });
  }

  /** Tells whether an earlier run left unsaved work on a project. */
  static boolean waitsFor(Path projectFile) {
    return Files.exists(place(projectFile, ".draft"))
        || Files.exists(place(projectFile, ".offered"));
  }

  private static Path place(Path projectFile, String extension) {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve(
            UUID.nameUUIDFromBytes(projectFile.toString().getBytes(StandardCharsets.UTF_8))
                + extension);
  }

  public boolean hasOffer() {
    return Files.exists(offered);
  }

  /** Returns a project with the work that an earlier run left, or throws {@link InputException}. */
  public ProjectFile resume(ProjectFile project) {
    try {
      return project.resumed(Files.readAllBytes(offered));
    } catch (IOException e) {
      throw InputException.unreadable(offered, e);
    }
  }

  public void dropOffer() {
    attempt(() -> Files.deleteIfExists(offered));
  }

  /** Keeps the model as it is now, shortly and in the background. */
  public synchronized void keep(ProjectFile project) {
    waiting = project.copy();
    writer.schedule(DELAY_MS);
  }

  /** Forgets the edits, which have been saved or dropped. */
  public synchronized void forget() {
    waiting = null;
    attempt(() -> Files.deleteIfExists(draft));
  }

  /** Writes at once what is waiting. */
  public synchronized void write() {
    if (waiting != null) {
      try {
        StagedFiles.write(draft, waiting.draft());
      } catch (InputException e) {
        ILog.of(Recovery.class).error("Unsaved work cannot be kept.", e);
      }
      waiting = null;
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void attempt(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      ILog.of(Recovery.class).error("The copy of unsaved work cannot be updated.", e);
    }
  }
}
