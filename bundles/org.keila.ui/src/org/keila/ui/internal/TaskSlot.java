package org.keila.ui.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keila.ui.Task;

/** Holds one task at a time: starting another abandons it. */
public final class TaskSlot {
  private @Nullable Task<?> task;

  public <T> void start(Task<T> next, Consumer<T> handler) {
    abandon();
    task = next.start(handler);
  }

  public void abandon() {
    if (task != null) {
      task.abandon();
    }
  }
}
