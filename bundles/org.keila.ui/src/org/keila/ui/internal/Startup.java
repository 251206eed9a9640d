package org.keila.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IMemento;
import org.keila.ui.Failures;
import org.keila.ui.internal.results.ModelItem;
import org.keila.ui.internal.results.PlottedFile;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.results.Subject;

/**
 * Decides what the workbench shows when it opens: what was asked for, what it last showed, or the
 * example.
 */
final class Startup {
  private static final String FILE = "shownFile";
  private static final String ITEM = "shownItem";

  private boolean first = true;
  private Optional<Subject> last = Optional.empty();

  void save(IMemento memento) {
    Subject shown = SelectionFollower.shown().orElse(null);
    if (shown instanceof ModelItem item) {
      memento.putString(FILE, item.project().file().toString());
      memento.putString(ITEM, item.id());
    } else if (shown instanceof PlottedFile plotted) {
      memento.putString(FILE, plotted.file().toString());
    }
  }

  void restore(IMemento memento) {
    first = false;
    String id = memento.getString(ITEM);
    last =
        Optional.ofNullable(memento.getString(FILE))
            .map(Path::of)
            .filter(Files::exists)
            .map(
                file ->
                    id == null
                        ? new PlottedFile(file)
                        : new ModelItem(new ProjectHandle(file), id));
  }

  void run() {
    String asked = System.getProperty("keila.open", "");
    if (first && OpenProjects.files().isEmpty()) {
      Failures.attempt(
          "Examples",
          () -> Examples.NAMES.forEach(name -> OpenProjects.add(Examples.install(name).file())));
    }
    Failures.attempt(
        "Open",
        () -> {
          if (!asked.isEmpty()) {
            Opening.open(Path.of(asked));
          } else if (first) {
            ProjectHandle.all().stream().findFirst().ifPresent(ProjectHandle::openAndRun);
          } else {
            last.ifPresent(SelectionFollower::show);
          }
        });
  }
}
