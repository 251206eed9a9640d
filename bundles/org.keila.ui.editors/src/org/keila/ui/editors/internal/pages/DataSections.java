package org.keila.ui.editors.internal.pages;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.keila.core.InputException;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.ImportSetting;
import org.keila.model.KeilaFactory;
import org.keila.project.Attributes;
import org.keila.project.ProjectData;
import org.keila.project.ProjectFile;
import org.keila.ui.Task;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.widgets.Details;

/**
 * The sections of an item that has data files: the files with their hashes, and the import
 * settings.
 */
final class DataSections {
  private static final int MOST_LINES = 8;

  private DataSections() {}

  static void add(Details details, DataItem item) {
    details.section(
        "Data files",
        true,
        grid -> {
          details.text(grid, () -> describe(item.getFiles()));
          details.button(
              details.buttons(grid),
              "Choose files…",
              "Copies files into the project, and records their SHA-256.",
              () -> choose(details.editing(), item, grid.getShell()));
        });
    details.section(
        "Import settings",
        !item.getSettings().isEmpty(),
        grid -> {
          Map<String, Input<?>> settings = new LinkedHashMap<>();
          ProjectData.settings(item, details.editing().file().folder())
              .forEach(input -> settings.put(input.name(), input));
          item.getSettings()
              .forEach(
                  stored ->
                      settings.putIfAbsent(
                          stored.getName(),
                          Input.of(
                              stored.getName(),
                              InputType.TEXT,
                              "No installed format has this setting.")));
          settings.values().forEach(input -> setting(details, grid, item, input));
        });
  }

  static String describe(List<DataFile> files) {
    if (files.isEmpty()) {
      return "None yet.";
    }
    return files.stream()
            .limit(MOST_LINES)
            .map(
                file ->
                    file.getPath()
                        + "     SHA-256 "
                        + file.getSha256().replaceFirst("(?<=.{16}).+", "…"))
            .collect(Collectors.joining("\n"))
        + (files.size() > MOST_LINES ? "\nand " + (files.size() - MOST_LINES) + " more" : "");
  }

  private static void setting(Details details, Composite grid, DataItem item, Input<?> input) {
    Supplier<Optional<ImportSetting>> stored =
        () ->
            item.getSettings().stream()
                .filter(setting -> setting.getName().equals(input.name()))
                .findFirst();
    details
        .row(
            grid,
            input,
            () -> stored.get().map(ImportSetting::getValue).stream().toList(),
            words ->
                details
                    .editing()
                    .change(
                        "Set " + input.label(),
                        item,
                        () -> {
                          String value = Attributes.plainText(String.join(" ", words));
                          if (value.isEmpty()) {
                            stored.get().ifPresent(item.getSettings()::remove);
                          } else {
                            stored
                                .get()
                                .ifPresentOrElse(
                                    setting -> setting.setValue(value),
                                    () ->
                                        item.getSettings()
                                            .add(ProjectData.setting(input.name(), value)));
                          }
                        }))
        .showing(problem -> stored.get().filter(problem.object()::equals).isPresent());
  }

  /** Asks for files, and gives them to an item once they have been read and copied. */
  static void choose(Editing editing, DataItem item, Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
    dialog.setText("Files of " + item.getName());
    dialog.setFilterPath(editing.file().folder().toString());
    if (dialog.open() != null) {
      Map<String, String> settings = new HashMap<>();
      item.getSettings().forEach(setting -> settings.put(setting.getName(), setting.getValue()));
      copyIn(
          editing,
          List.of(item.eClass()),
          Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList(),
          settings,
          copied -> editing.change("Choose files", item, () -> take(item, copied)));
    }
  }

  /** Copies files into the project in the background, and hands on an item that lists them. */
  static void copyIn(
      Editing editing,
      List<EClass> kinds,
      List<Path> files,
      Map<String, String> settings,
      Consumer<DataItem> then) {
    ProjectFile project = editing.file();
    Task.of("Copying data files", progress -> holder(project, kinds, files, settings))
        .onFailure(editing::tell)
        .start(then);
  }

  /** Returns an item of the first kind that can take the files. */
  private static DataItem holder(
      ProjectFile project, List<EClass> kinds, List<Path> files, Map<String, String> settings) {
    DataItem holder = (DataItem) KeilaFactory.eINSTANCE.create(kinds.get(0));
    try {
      ProjectData.attach(project, holder, files, settings);
      return holder;
    } catch (InputException e) {
      if (kinds.size() == 1) {
        throw e;
      }
      return holder(project, kinds.subList(1, kinds.size()), files, settings);
    }
  }

  /** Moves the files of one item to another, in place of its own. */
  static void take(DataItem item, DataItem from) {
    ECollections.setEList(item.getFiles(), List.copyOf(from.getFiles()));
    ECollections.setEList(item.getEntryPoints(), from.getEntryPoints());
  }
}
