package org.keila.project.internal.history;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.util.FileUtils;
import org.keila.core.InputException;

/** Finds the repository that a project's history belongs in. */
final class Repositories {
  private Repositories() {}

  /** Returns the nearest repository around a project file, unless that ignores the file. */
  static Optional<Repository> enclosing(Path file) throws IOException {
    for (Path top = file.getParent(); top != null; top = top.getParent()) {
      Path git = top.resolve(Constants.DOT_GIT);
      if (Files.exists(git, LinkOption.NOFOLLOW_LINKS)) {
        Repository repository = open(top);
        boolean own = top.equals(file.getParent());
        if (own && !belongsTo(repository, git)) {
          repository.close();
          throw new InputException(
                  "It leads to a repository outside the project's folder, which is not this folder's own.",
                  "Remove it, and take a snapshot to start a new history.")
              .in(git);
        }
        try {
          requireUnderstood(repository);
        } catch (InputException e) {
          repository.close();
          throw e.in(git);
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

  private static Repository open(Path top) throws IOException {
    Path git = top.resolve(Constants.DOT_GIT);
    if (Files.isDirectory(git)
        && !Files.exists(git.resolve(Constants.HEAD))
        && !Files.exists(git.resolve(Constants.OBJECTS))) {
      throw new InputException(
              "It is only the beginning of a repository, with no history in it.",
              "Delete it, and take a snapshot again.")
          .in(git);
    }
    return new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
  }

  /** Git forbids work on a repository with an extension that a program does not know. */
  private static void requireUnderstood(Repository repository) throws IOException {
    Config config = repository.getConfig();
    for (String name : config.getNames("extensions")) {
      String extension =
          (name + "=" + config.getString("extensions", null, name)).toLowerCase(Locale.ROOT);
      if (!extension.matches(
          "(noop|preciousobjects|partialclone|worktreeconfig)=.*|objectformat=sha1|refstorage=files")) {
        throw new InputException(
            "The repository has the extension " + extension + ", which Keila cannot work with.",
            "Use git itself for this project's history.");
      }
    }
    if (config.getInt("core", "repositoryformatversion", 0) > 1) {
      throw new InputException(
          "The repository has a newer format than Keila knows.",
          "Use git itself for this project's history.");
    }
    try {
      repository.readDirCache();
    } catch (CorruptObjectException e) {
      try (Stream<Path> files = Files.list(repository.getDirectory().toPath())) {
        if (files.anyMatch(file -> file.getFileName().toString().startsWith("sharedindex."))) {
          throw new InputException(
              "The repository has a split index, which Keila cannot write.",
              "Run git update-index --no-split-index, or use git itself.");
        }
      }
      if (Files.exists(repository.getDirectory().toPath().resolve("info/sparse-checkout"))) {
        throw new InputException(
            "The repository has a sparse index, which Keila cannot write.",
            "Run git sparse-checkout reapply --no-sparse-index, or use git itself.");
      }
      throw e;
    }
  }

  /** The repository is made under another name, so that it appears whole or not at all. */
  static void create(Path folder) throws IOException {
    Path scratch = Files.createDirectory(folder.resolve(".keila-" + UUID.randomUUID() + ".git"));
    try {
      try (Repository repository =
          new FileRepositoryBuilder().setWorkTree(scratch.toFile()).build()) {
        repository.create();
      }
      Files.move(
          scratch.resolve(Constants.DOT_GIT),
          folder.resolve(Constants.DOT_GIT),
          StandardCopyOption.ATOMIC_MOVE);
    } finally {
      // The caller holds the lock, so any other such folder was left by a crash.
      try (DirectoryStream<Path> left = Files.newDirectoryStream(folder, ".keila-*.git")) {
        for (Path one : left) {
          FileUtils.delete(one.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
        }
      }
    }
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
