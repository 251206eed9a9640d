package org.keila.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.jspecify.annotations.Nullable;
import org.keila.ui.Failures;

/** Takes files that are dragged from another program. */
public final class FileDrop extends DropTargetAdapter {
  private final BiConsumer<@Nullable Object, List<Path>> taker;

  /** Sets what gets the data of the row that they were dropped on, if any, and the files. */
  public FileDrop(BiConsumer<@Nullable Object, List<Path>> taker) {
    this.taker = taker;
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    // A move would make the file manager delete the originals.
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    dragEnter(event);
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] names) {
      List<Path> paths = Stream.of(names).map(Path::of).toList();
      Object row = event.item == null ? null : event.item.getData();
      // The other program waits until this method returns.
      event.display.asyncExec(() -> Failures.attempt("Import", () -> taker.accept(row, paths)));
    }
  }
}
