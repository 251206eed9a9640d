package org.keila.project.internal.history;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.ContentHash;
import org.keila.core.format.StagedFiles;
import org.keila.model.DataFile;
import org.keila.model.Project;
import org.keila.project.internal.LineEnds;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.xmi.ProjectXmi;

/** A project as one commit has it. */
public final class StoredVersion {

  private final GitStore store;
  private final Path file;
  private final String revision;
  private final ObjectId commit;

  private final Project project;

  /** Reads the project file, or throws {@link InputException} if the revision has no sound one. */
  public StoredVersion(GitStore store, Path file, String revision) throws IOException {
    this.store = store;
    this.file = file;
    this.revision = revision;
    commit =
        store
            .resolve(revision)
            .orElseThrow(
                () ->
                    new InputException(
                            "There is no snapshot '" + revision + "'.",
                            "keila history list shows them.")
                        .in(file));
    ObjectId blob = store.files(commit, List.of(name())).get(name());
    if (blob == null) {
      throw new InputException(
              "The project is not in the snapshot '" + revision + "'.", "Choose a later one.")
          .in(file);
    }
    try (InputStream in = store.content(blob).orElseThrow(() -> lacks(name())).open()) {
      project =
          ProjectXmi.read(in.readAllBytes(), file.resolveSibling(name() + " in " + shortId()));
    }
  }

  public String shortId() {
    return commit.abbreviate(7).name();
  }

  /**
   * Returns each of its files that a folder lacks or holds differently, with the project file last.
   * A data file always has the hash that the project records.
   *
   * @throws InputException if neither the commit nor the folder has a file that the project records
   */
  public Map<String, LineEnds.Content> missingFrom(ProjectFolder folder, Warnings warnings)
      throws IOException {
    Set<String> paths = ProjectPaths.named(project, folder);
    paths.add(name());
    Map<String, ObjectId> stored = new LinkedHashMap<>(store.files(commit, paths));
    stored.put(name(), stored.remove(name()));
    Map<String, String> recorded = new HashMap<>();
    ProjectPaths.recorded(project)
        .forEach(
            data ->
                recorded.put(folder.relative(folder.resolve(data.getPath())), data.getSha256()));
    Map<String, LineEnds.Content> missing = new LinkedHashMap<>();
    for (Map.Entry<String, String> data : recorded.entrySet()) {
      String path = data.getKey();
      if (!holds(folder, path, data.getValue())) {
        LineEnds.Content content = content(stored, path);
        LineEnds form = LineEnds.giving(data.getValue(), content).orElseThrow(() -> lacks(path));
        missing.put(path, () -> form.of(content.open()));
      } else if (stored.containsKey(path) && isAltered(stored.get(path), data.getValue())) {
        warnings.add(
            "The snapshot holds an altered "
                + path
                + ", which is not put back. To see it, run git show "
                + shortId()
                + ":./"
                + path
                + " in the project's folder.");
      }
    }
    boolean home = folder.root().equals(file.getParent());
    for (String path : stored.keySet()) {
      if (!recorded.containsKey(path)
          && !(home && store.onDisk(path).equals(Optional.of(stored.get(path))))) {
        LineEnds.Content content = content(stored, path);
        LineEnds form =
            store
                .checkedOut(path)
                .orElseThrow(
                    () ->
                        new InputException(
                                "Git passes "
                                    + path
                                    + " through a filter, which Keila does not run.",
                                "Use git restore --source " + shortId() + ".")
                            .in(file));
        missing.put(path, () -> form.of(content.open()));
      }
    }
    return missing;
  }

  private LineEnds.Content content(Map<String, ObjectId> stored, String path) throws IOException {
    ObjectId blob = stored.get(path);
    return (blob == null ? Optional.<LineEnds.Content>empty() : store.content(blob))
        .orElseThrow(() -> lacks(path));
  }

  private boolean isAltered(ObjectId blob, String sha256) throws IOException {
    Optional<LineEnds.Content> content = store.content(blob);
    return content.isPresent() && LineEnds.giving(sha256, content.get()).isEmpty();
  }

  private InputException lacks(String path) {
    return new InputException(
            "The snapshot '"
                + revision
                + "' does not have the bytes that it records for "
                + path
                + ".",
            "Put that file back by hand, or with git if it is in LFS or a submodule; or choose another snapshot.")
        .in(file);
  }

  /** Writes files into a folder. All are written under other names before any takes its place. */
  public void write(Map<String, LineEnds.Content> files, ProjectFolder folder) throws IOException {
    try (StagedFiles staged = new StagedFiles(Set.of())) {
      for (Map.Entry<String, LineEnds.Content> entry : files.entrySet()) {
        Path path = folder.resolve(entry.getKey());
        Files.createDirectories(path.getParent());
        try (InputStream in = entry.getValue().open();
            OutputStream out = staged.create(path)) {
          in.transferTo(out);
        }
      }
      staged.commit();
    }
  }

  /**
   * Fills an empty folder with this version. Data that git does not hold is taken from the
   * project's folder.
   */
  public void extract(ProjectFolder scratch) throws IOException {
    ProjectFolder home = new ProjectFolder(file.resolveSibling(""));
    for (DataFile data : ProjectPaths.recorded(project)) {
      if (holds(home, data.getPath(), data.getSha256())) {
        Path copy = scratch.resolve(data.getPath());
        Files.createDirectories(copy.getParent());
        Files.copy(home.resolve(data.getPath()), copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    write(missingFrom(scratch, Warnings.IGNORED), scratch);
  }

  private String name() {
    return file.getFileName().toString();
  }

  private static boolean holds(ProjectFolder folder, String path, String hash) {
    Path onDisk = folder.resolve(path);
    return Files.isRegularFile(onDisk) && ContentHash.of(onDisk).equals(hash);
  }
}
