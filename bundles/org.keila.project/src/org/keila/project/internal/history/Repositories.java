package org.keila.project.internal.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.keila.core.InputException;

/** Finds the repository that a project's history belongs in. */
final class Repositories {
  private Repositories() {}

  /** Returns the nearest repository around a project file, unless that ignores the file. */
  static Optional<Repository> enclosing(Path file) throws IOException {
    for (Path top = file.getParent(); top != null; top = top.getParent()) {
      Path git = top.resolve(Constants.DOT_GIT);
      if (Files.exists(git, LinkOption.NOFOLLOW_LINKS)) {
        Repository repository =
            new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
        boolean own = top.equals(file.getParent());
        if (own && !belongsTo(repository, git)) {
          repository.close();
          throw new InputException(
                  "It leads to a repository outside the project's folder, which is not this folder's own.",
                  "Remove it, and take a snapshot to start a new history.")
              .in(git);
        }
        if (own || !ignores(repository, GitStore.slashed(top.relativize(file)))) {
          return Optional.of(repository);
        }
        repository.close();
        break;
      }
    }
    return Optional.empty();
  }

  static Repository create(Path folder) throws IOException {
    Repository repository = new FileRepositoryBuilder().setWorkTree(folder.toFile()).build();
    repository.create();
    return repository;
  }

  /**
   * A .git that came with a project must not send writes elsewhere. That of a submodule or a linked
   * worktree does point away, and is believed if the repository there points back.
   */
  private static boolean belongsTo(Repository repository, Path git) throws IOException {
    Path directory = repository.getDirectory().toPath().toRealPath();
    if (Files.isDirectory(git, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(git)) {
        return directory.equals(repository.getCommonDirectory().toPath().toRealPath())
            && files.noneMatch(
                path -> Files.isSymbolicLink(path) && !path.startsWith(git.resolve("hooks")));
      }
    }
    Path backLink = directory.resolve("gitdir");
    String workTree = repository.getConfig().getString("core", null, "worktree");
    return !directory.startsWith(git.resolveSibling(""))
        && (Files.isRegularFile(backLink)
            ? directory.resolve(Files.readString(backLink).strip()).normalize().equals(git)
            : workTree != null
                && directory.resolve(workTree).resolve(Constants.DOT_GIT).normalize().equals(git));
  }

  private static boolean ignores(Repository repository, String path) throws IOException {
    if (repository.readDirCache().findEntry(path) >= 0) {
      return false;
    }
    try (TreeWalk walk = new TreeWalk(repository)) {
      FileTreeIterator files = new FileTreeIterator(repository);
      files.setWalkIgnoredDirectories(true);
      walk.addTree(files);
      walk.setFilter(PathFilter.create(path));
      walk.setRecursive(true);
      return walk.next() && walk.getTree(0, FileTreeIterator.class).isEntryIgnored();
    }
  }
}
