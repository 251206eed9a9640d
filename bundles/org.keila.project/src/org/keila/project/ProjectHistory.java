package org.keila.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.errors.RevWalkException;
import org.eclipse.jgit.util.FileUtils;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.project.internal.LineEnds;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.SaveLock;
import org.keila.project.internal.history.GitStore;
import org.keila.project.internal.history.ModelDifferences;
import org.keila.project.internal.history.ProjectPaths;
import org.keila.project.internal.history.StoredVersion;

/**
 * The versions of a project, as commits of an ordinary git repository: the one around the project
 * or, if there is none or that ignores the project, one in its folder. Only the project's files are
 * touched.
 *
 * <p>It works on the files on disk. A version is named by the id of a {@link Snapshot}, or by any
 * revision that git knows, such as a tag. Whatever goes wrong is an {@link InputException}.
 */
public final class ProjectHistory {
  /** Stands for the files on disk, in place of a version. */
  public static final String CURRENT = "current";

  private interface Work<T> {
    T run() throws IOException;
  }

  private final Path file;
  private final ProjectFolder folder;

  private final Warnings warnings;

  private ProjectHistory(Path file, Warnings warnings) {
    this.file = file;
    this.warnings = warnings;
    folder = new ProjectFolder(file.resolveSibling(""));
  }

  /**
   * Returns the history of a project, given its file or folder. The file may be damaged or, if it
   * is named, lost.
   */
  public static ProjectHistory of(Path fileOrFolder) {
    Path absolute = fileOrFolder.toAbsolutePath();
    boolean lost =
        absolute.toString().endsWith("." + ProjectFile.EXTENSION)
            && !Files.exists(absolute, LinkOption.NOFOLLOW_LINKS);
    return new ProjectHistory(
        lost
            ? new ProjectFolder(absolute.resolveSibling(""))
                .resolve(absolute.getFileName().toString())
            : ProjectFile.locate(fileOrFolder),
        Warnings.IGNORED);
  }

  /**
   * Returns the same history, which tells of files that snapshots leave out and the like.
   *
   * @since 0.2.0
   */
  public ProjectHistory reportingTo(Warnings others) {
    return new ProjectHistory(file, others);
  }

  /** Commits the project's files, unless none has changed. They must be sound. */
  public Optional<Snapshot> snapshot(String message) {
    return locked(
        () -> {
          ProjectPaths.recorded(ProjectFile.open(file).project()).forEach(folder::verified);
          try (GitStore store = GitStore.findOrCreate(file)) {
            store.requireSettled();
            folder.protectFromGit();
            return store.commit(
                ProjectPaths.onDisk(paths(), folder),
                message.isBlank() ? "Snapshot of " + file.getFileName() : message,
                warnings);
          }
        });
  }

  /** Returns the snapshots, newest first. */
  public List<Snapshot> list() {
    return attempt(
        () -> {
          try (GitStore store = GitStore.find(file).orElse(null)) {
            return store == null ? List.of() : store.log(paths());
          }
        });
  }

  /**
   * Compares two versions, in the model's terms and by their results. Studies whose inputs differ
   * are run, on a copy of each stored version in a temporary folder.
   */
  public Changes compare(String from, String to, Progress progress) {
    return attempt(
        () -> {
          Path scratch = Files.createTempDirectory("keila");
          try {
            ProjectFile before = version(from, scratch.resolve("from"));
            ProjectFile after = version(to, scratch.resolve("to"));
            return new Changes(
                ModelDifferences.between(before.project(), after.project()),
                ResultComparison.between(before, after, progress));
          } finally {
            FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
          }
        });
  }

  /**
   * Puts the files of a version in place, and deletes none. Uncommitted work is first committed,
   * even a damaged file, so that it can be had back.
   *
   * @return the snapshot of that work, if there was any
   */
  public Optional<Snapshot> restore(String version) {
    return locked(
        () -> {
          try (GitStore store = existingStore()) {
            store.requireSettled();
            StoredVersion stored = new StoredVersion(store, file, version);
            Map<String, LineEnds.Content> missing = stored.missingFrom(folder, warnings);
            for (String path : missing.keySet()) {
              if (Files.exists(folder.resolve(path)) && store.onDisk(path).isEmpty()) {
                throw new InputException(
                        "The restore would replace "
                            + path
                            + ", which git ignores or leaves to a submodule, so it could not be had back.",
                        "Move it away first.")
                    .in(file);
              }
            }
            Set<String> atRisk = paths();
            atRisk.addAll(missing.keySet());
            String name = stored.shortId();
            Optional<Snapshot> staged =
                store.commitStaged(atRisk, "Staged work before restoring " + name, warnings);
            Optional<Snapshot> working =
                store.commit(
                    ProjectPaths.onDisk(atRisk, folder), "Work before restoring " + name, warnings);
            stored.write(missing, folder);
            return working.or(() -> staged);
          }
        });
  }

  private ProjectFile version(String version, Path scratch) throws IOException {
    if (version.equals(CURRENT)) {
      return ProjectFile.open(file);
    }
    try (GitStore store = existingStore()) {
      new StoredVersion(store, file, version)
          .extract(new ProjectFolder(Files.createDirectory(scratch)));
    }
    return ProjectFile.open(scratch.resolve(file.getFileName()));
  }

  private GitStore existingStore() throws IOException {
    return GitStore.find(file)
        .orElseThrow(
            () ->
                new InputException("The project has no history yet.", "Take a snapshot first.")
                    .in(file));
  }

  private Set<String> paths() {
    Set<String> paths = new TreeSet<>(List.of(folder.relative(file), ".gitattributes"));
    try {
      paths.addAll(ProjectPaths.named(ProjectFile.open(file).project(), folder));
      return paths;
    } catch (InputException damaged) {
      // History is the way out of a damaged file, so it must work with the name alone.
      return paths;
    }
  }

  private <T> T attempt(Work<T> work) {
    try {
      return work.run();
    } catch (IOException | UncheckedIOException | IllegalArgumentException | RevWalkException e) {
      throw new InputException(
              "The git repository cannot be used (" + e.getMessage() + ").",
              "Check it with git status, and that no other git is at work in it.")
          .in(file);
    }
  }

  private <T> T locked(Work<T> work) {
    return SaveLock.holding(file, () -> attempt(work));
  }
}
