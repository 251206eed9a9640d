package org.keila.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.keila.core.Progress;

/**
 * Work that runs as a cancellable job with progress, and reports its end on the UI thread. Set it
 * up, start it and abandon it on that thread.
 */
public final class Task<T> {
  /** The job family of all tasks. */
  public static final Object FAMILY = Task.class;

  private static final int TICKS = 1000;

  private final String title;
  private final Function<Progress, T> work;
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Job job;
  private Consumer<String> failure;
  private Consumer<T> success = value -> {};
  private Runnable cancellation = () -> {};
  private volatile Runnable ending = () -> cancellation.run();
  private boolean abandoned;

  private Task(String title, Function<Progress, T> work) {
    this.title = title;
    this.work = work;
    failure = message -> Failures.show(title, message);
    job =
        new Job(title) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            return perform(monitor);
          }

          @Override
          public boolean belongsTo(Object family) {
            return FAMILY.equals(family);
          }
        };
  }

  /** Prepares work, whose failure is shown in a dialog unless {@link #onFailure} is used. */
  public static <T> Task<T> of(String title, Function<Progress, T> work) {
    return new Task<>(title, work);
  }

  /** Sets what takes the message of a failure. */
  public Task<T> onFailure(Consumer<String> handler) {
    failure = handler;
    return this;
  }

  /** Sets what happens if the user cancels. */
  public Task<T> onCancel(Runnable handler) {
    cancellation = handler;
    return this;
  }

  /** Starts the work. */
  public Task<T> start(Consumer<T> handler) {
    success = handler;
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            if (!display.isDisposed()) {
              display.asyncExec(Task.this::end);
            }
          }
        });
    job.schedule();
    return this;
  }

  /** Cancels the work. No handler is called after this. */
  public void abandon() {
    abandoned = true;
    job.cancel();
  }

  private void end() {
    if (!abandoned && !PlatformUI.getWorkbench().isClosing()) {
      ending.run();
    }
  }

  private IStatus perform(IProgressMonitor monitor) {
    monitor.beginTask(title, TICKS);
    AtomicInteger done = new AtomicInteger();
    try {
      T value =
          work.apply(
              (step, share) -> {
                if (monitor.isCanceled()) {
                  throw new CancellationException();
                }
                int ticks = (int) (share * TICKS);
                int before = done.getAndAccumulate(ticks, Math::max);
                if (ticks > before) {
                  monitor.subTask(step);
                  monitor.worked(ticks - before);
                }
              });
      ending = () -> success.accept(value);
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      String message = Failures.explain(e);
      ending = () -> failure.accept(message);
    }
    return Status.OK_STATUS;
  }
}
