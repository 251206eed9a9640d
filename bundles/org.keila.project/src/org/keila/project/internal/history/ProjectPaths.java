package org.keila.project.internal.history;

import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.Project;
import org.keila.model.StudyInput;
import org.keila.project.Items;
import org.keila.project.internal.ProjectFolder;

/** The files that belong to a project, as paths from its folder. Its history touches no others. */
public final class ProjectPaths {
  private ProjectPaths() {}

  /** Returns the data files of the items, whose hashes are binding. */
  public static List<DataFile> recorded(Project project) {
    return Items.within(project, DataItem.class).stream()
        .flatMap(item -> item.getFiles().stream())
        .toList();
  }

  /**
   * Returns the recorded files, and the files and folders that studies may name. Every word counts
   * that could be a path, since the engine that would know may not be installed.
   */
  public static Set<String> named(Project project, ProjectFolder folder) {
    Set<String> paths = new TreeSet<>();
    recorded(project).forEach(file -> paths.add(folder.relative(folder.resolve(file.getPath()))));
    Stream.concat(
            Items.within(project, StudyInput.class).stream()
                .flatMap(input -> input.getWords().stream()),
            Items.within(project, DataFile.class).stream().map(DataFile::getPath))
        .flatMap(word -> asPath(word, folder).stream())
        .forEach(paths::add);
    return paths;
  }

  /** Returns the files that exist at or below some paths. */
  public static Set<String> onDisk(Collection<String> paths, ProjectFolder folder) {
    return paths.stream()
        .flatMap(path -> ProjectFolder.filesAt(folder.root().resolve(path)).stream())
        .filter(file -> Files.isRegularFile(file) && folder.holds(file))
        .map(folder::relative)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Optional<String> asPath(String word, ProjectFolder folder) {
    try {
      return Optional.of(folder.relative(folder.resolve(word)));
    } catch (InputException notAPath) {
      return Optional.empty();
    }
  }
}
