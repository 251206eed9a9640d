package org.keila.project.internal.history;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.keila.core.InputException;
import org.keila.core.format.ContentHash;
import org.keila.core.format.StagedFiles;
import org.keila.model.DataFile;
import org.keila.model.Project;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.xmi.ProjectXmi;

/** A project as one commit has it. */
public final class StoredVersion {
  private static final String LFS_POINTER = "version https://git-lfs";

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
    try (InputStream in = store.open(blob)) {
      project =
          ProjectXmi.read(in.readAllBytes(), file.resolveSibling(name() + " in " + shortId()));
    }
  }

  public String shortId() {
    return commit.abbreviate(7).name();
  }

  /**
   * Returns each of its files that a folder lacks or holds differently, with the project file last.
   *
   * @throws InputException if neither the commit nor the folder has a file that the project records
   */
  public Map<String, ObjectId> missingFrom(ProjectFolder folder) throws IOException {
    Set<String> paths = ProjectPaths.named(project, folder);
    paths.add(name());
    Map<String, ObjectId> stored = new LinkedHashMap<>(store.files(commit, paths));
    stored.put(name(), stored.remove(name()));
    Map<String, String> wanted = new HashMap<>();
    ProjectPaths.recorded(project)
        .forEach(
            data -> wanted.put(folder.relative(folder.resolve(data.getPath())), data.getSha256()));

    Map<String, ObjectId> missing = new LinkedHashMap<>();
    for (Map.Entry<String, ObjectId> entry : stored.entrySet()) {
      if (!isLfsPointer(entry.getValue())) {
        wanted.remove(entry.getKey());
        if (!holds(folder, entry.getKey(), sha256(entry.getValue()))) {
          missing.put(entry.getKey(), entry.getValue());
        }
      }
    }
    wanted.forEach(
        (path, hash) -> {
          if (!holds(folder, path, hash)) {
            throw new InputException(
                    "The snapshot '"
                        + revision
                        + "' does not have the bytes that it records for "
                        + path
                        + ".",
                    "Put that file back by hand, or choose another snapshot.")
                .in(file);
          }
        });
    return missing;
  }

  /** Writes files into a folder. All are written under other names before any takes its place. */
  public void write(Map<String, ObjectId> files, ProjectFolder folder) throws IOException {
    try (StagedFiles staged = new StagedFiles(Set.of())) {
      for (Map.Entry<String, ObjectId> entry : files.entrySet()) {
        Path path = folder.resolve(entry.getKey());
        Files.createDirectories(path.getParent());
        try (InputStream in = store.open(entry.getValue());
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
    write(missingFrom(scratch), scratch);
  }

  private String name() {
    return file.getFileName().toString();
  }

  private static boolean holds(ProjectFolder folder, String path, String hash) {
    Path onDisk = folder.resolve(path);
    return Files.isRegularFile(onDisk) && ContentHash.of(onDisk).equals(hash);
  }

  /** Git LFS commits a short text in place of the data, which must never replace it. */
  private boolean isLfsPointer(ObjectId blob) throws IOException {
    try (InputStream in = store.open(blob)) {
      return new String(in.readNBytes(LFS_POINTER.length()), StandardCharsets.US_ASCII)
          .equals(LFS_POINTER);
    }
  }

  private String sha256(ObjectId blob) throws IOException {
    try (InputStream in = store.open(blob)) {
      return ContentHash.of(in);
    }
  }
}
