package org.keila.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.ContentHash;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.format.ImportSettings;
import org.keila.core.format.StagedFiles;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.model.CalibrationMeasurement;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.ImportSetting;
import org.keila.model.KeilaFactory;
import org.keila.model.StateMeasurement;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.binding.Loading;

/** The data files of a project: raw files, copied byte for byte and known by their SHA-256. */
public final class ProjectData {
  private static final String DATA = "data";

  private ProjectData() {}

  /**
   * Gives an item its files and import settings, in place of any that it had. Files from outside
   * the project's folder are copied into {@code data/}, with those that an index names. No file is
   * ever replaced.
   *
   * @param sources files, folders or index files, as the command line takes them
   * @param settings import settings by name, as they are typed
   * @throws InputException if the files cannot be read with these settings; nothing is copied then
   */
  public static void attach(
      ProjectFile project, DataItem item, List<Path> sources, Map<String, String> settings) {
    ProjectFolder folder = new ProjectFolder(project.folder());
    List<Path> given = sources.stream().map(ProjectData::absolute).toList();
    Arguments arguments = Arguments.NONE;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      arguments = arguments.with(setting.getKey(), setting.getValue());
    }
    // Moving the phase origin needs the positions, which come later from the series.
    Inputs trial = new Inputs(arguments.with(ImportSettings.PHASE_ORIGIN.name()), Warnings.IGNORED);
    if (isBenchTable(item)) {
      given.forEach(path -> benchFiles(path).forEach(trial::reading));
    } else {
      DataFiles.read(given, trial);
    }
    Set<Path> files = new LinkedHashSet<>(given);
    trial.files().stream()
        .map(path -> path.toAbsolutePath().normalize())
        .sorted()
        .forEach(files::add);
    files.removeIf(Files::isDirectory);

    UnaryOperator<Path> inside =
        Stream.concat(given.stream(), files.stream()).allMatch(folder::holds)
            ? UnaryOperator.identity()
            : copy(folder, given, files);
    folder.protectFromGit();
    item.getFiles().clear();
    files.forEach(file -> item.getFiles().add(folder.record(inside.apply(file))));
    item.getEntryPoints().clear();
    if (!given.equals(List.copyOf(files))) {
      given.forEach(path -> item.getEntryPoints().add(folder.relative(inside.apply(path))));
    }
    item.getSettings().clear();
    new TreeMap<>(settings).forEach((name, value) -> item.getSettings().add(setting(name, value)));
  }

  /** Such tables are of several kinds, and only the study that uses one can read it. */
  private static boolean isBenchTable(DataItem item) {
    return item instanceof CalibrationMeasurement || item instanceof StateMeasurement;
  }

  private static Collection<Path> benchFiles(Path path) {
    Collection<Path> files = Files.exists(path) ? ProjectFolder.filesAt(path) : List.of();
    if (files.isEmpty()) {
      throw new InputException("There is no such file.", "Check the name.").in(path);
    }
    return files;
  }

  /** Returns an import setting that is in no item yet. */
  public static ImportSetting setting(String name, String value) {
    ImportSetting setting = KeilaFactory.eINSTANCE.createImportSetting();
    setting.setName(name);
    setting.setValue(value);
    return setting;
  }

  /**
   * Reads an item's files with its import settings. The patterns of a measurement carry the
   * positions, port names and terminations of its series.
   *
   * @throws InputException if a file is missing or has changed
   */
  public static Dataset read(ProjectFile project, DataItem item, Warnings warnings) {
    return new Loading(new ProjectFolder(project.folder()), warnings).read(item);
  }

  /**
   * Returns the path with the links to its folder resolved. Its own name may tell its format, and
   * stays.
   */
  private static Path absolute(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    return parent == null
        ? absolute
        : new ProjectFolder(parent).root().resolve(absolute.getFileName());
  }

  /**
   * Copies files with their names and their places among each other, and returns where each went.
   */
  private static UnaryOperator<Path> copy(ProjectFolder folder, List<Path> given, Set<Path> files) {
    Path base = commonFolder(Stream.concat(given.stream(), files.stream()).toList());
    boolean single = given.equals(List.copyOf(files)) && files.size() == 1;
    String name = Objects.toString(base.getFileName(), "files").replaceFirst("^\\.+", "");
    for (int attempt = single ? 0 : 1; ; attempt++) {
      Path destination =
          folder.resolve(
              attempt == 0 ? DATA : DATA + "/" + name + (attempt == 1 ? "" : "-" + attempt));
      UnaryOperator<Path> place =
          path -> folder.resolve(folder.relative(destination.resolve(base.relativize(path))));
      Map<Path, Path> copies = new LinkedHashMap<>();
      files.forEach(file -> copies.put(place.apply(file), file));
      // A folder is read whole, so it is shared only with the very same files.
      boolean free =
          single
              || !Files.exists(destination)
              || copies.keySet().containsAll(ProjectFolder.filesAt(destination));
      if (free
          && copies.entrySet().stream().allMatch(copy -> fits(copy.getKey(), copy.getValue()))) {
        write(copies, destination);
        return place;
      }
    }
  }

  private static boolean fits(Path copy, Path original) {
    return !Files.exists(copy)
        || (Files.isRegularFile(copy) && ContentHash.of(copy).equals(ContentHash.of(original)));
  }

  private static void write(Map<Path, Path> copies, Path destination) {
    try (StagedFiles staged = new StagedFiles(Set.of())) {
      for (Map.Entry<Path, Path> copy : copies.entrySet()) {
        if (!Files.exists(copy.getKey())) {
          Files.createDirectories(copy.getKey().getParent());
          try (OutputStream out = staged.create(copy.getKey())) {
            Files.copy(copy.getValue(), out);
          }
        }
      }
      staged.commit();
    } catch (IOException e) {
      throw InputException.unwritable(destination, e);
    }
  }

  private static Path commonFolder(List<Path> paths) {
    Path base = Files.isDirectory(paths.get(0)) ? paths.get(0) : paths.get(0).getParent();
    for (Path path : paths) {
      while (base != null && !path.startsWith(base)) {
        base = base.getParent();
      }
    }
    if (base == null) {
      throw new InputException("The files lie on different drives.", "Gather them in one folder.");
    }
    return base;
  }

  /**
   * Tells git to leave the line ends of a project's files alone, unless its folder has attributes
   * of its own.
   *
   * @since 0.2.0
   */
  public static void protectFromGit(Path folder) {
    new ProjectFolder(folder).protectFromGit();
  }

  /**
   * Returns the import settings that an item can have, under the names that apply beside the
   * plug-ins that read its files.
   *
   * @param folder that of its project
   * @since 0.2.0
   */
  public static List<Input<?>> settings(DataItem item, Path folder) {
    Arguments given =
        Arguments.in(folder)
            .with("files", item.getFiles().stream().map(DataFile::getPath).toList());
    for (ImportSetting setting : item.getSettings()) {
      given = given.with(setting.getName(), setting.getValue());
    }
    return DataFiles.claims(given).offered(DataFiles.settings());
  }
}
