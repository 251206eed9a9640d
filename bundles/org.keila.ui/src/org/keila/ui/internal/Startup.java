package org.keila.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.keila.ui.Failures;
import org.keila.ui.internal.results.ModelItem;
import org.keila.ui.internal.results.PlottedFile;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.results.Subject;
import org.osgi.framework.FrameworkUtil;

/**
 * Decides what the workbench shows when it opens: what was asked for, what it last showed, or the
 * example.
 */
final class Startup {
  private static final String FILE = "shownFile";
  private static final String ITEM = "shownItem";

  private Startup() {}

  /** Notes what is shown, for the next start. */
  static void remember() {
    IDialogSettings settings = settings();
    Subject shown = SelectionFollower.shown().orElse(null);
    settings.put(FILE, shown instanceof PlottedFile plotted ? plotted.file().toString() : "");
    settings.put(ITEM, "");
    if (shown instanceof ModelItem item) {
      settings.put(FILE, item.project().file().toString());
      settings.put(ITEM, item.id());
    }
  }

  private static Optional<Subject> remembered() {
    String id = settings().get(ITEM);
    return Optional.of(Path.of(settings().get(FILE)))
        .filter(Files::isRegularFile)
        .map(
            file ->
                id.isEmpty() ? new PlottedFile(file) : new ModelItem(new ProjectHandle(file), id));
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Startup.class))
        .getDialogSettings();
  }

  static void run() {
    boolean first = settings().get(FILE) == null;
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
            // Outline stays empty until a restored editor has had the focus.
            Stream.of(ProjectHandle.page().getEditorReferences())
                .flatMap(editor -> Stream.ofNullable(editor.getEditor(false)))
                .findFirst()
                .ifPresent(ProjectHandle.page()::activate);
            remembered().ifPresent(SelectionFollower::show);
          }
        });
    Failures.attempt(
        "Unsaved Work",
        () ->
            ProjectHandle.all().stream()
                .filter(project -> Recovery.waitsFor(project.file()))
                .forEach(ProjectHandle::open));
  }
}
