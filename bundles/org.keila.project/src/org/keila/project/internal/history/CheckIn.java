package org.keila.project.internal.history;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.io.EolStreamTypeUtil;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.ContentHash;
import org.keila.project.internal.LineEnds;

/**
 * Makes of files on disk what {@code git add} would, and refuses where that takes a program to be
 * run.
 */
final class CheckIn {
  /** A file as git holds it. */
  record Blob(ObjectId id, FileMode mode) {}

  private final Repository repository;
  private final Path top;
  private final DirCache index;
  private final Warnings warnings;

  CheckIn(Repository repository, Warnings warnings) throws IOException {
    this.repository = repository;
    this.warnings = warnings;
    top = repository.getWorkTree().toPath();
    index = repository.readDirCache();
  }

  /**
   * Stores files, and returns them by their paths from the top of the work tree. Those that git
   * would leave out are left out.
   */
  Map<String, Blob> store(Collection<Path> files) throws IOException {
    Set<String> paths = new TreeSet<>();
    for (Path file : files) {
      paths.addAll(withLinks(file));
    }
    paths.removeIf(this::isInSubmodule);
    Map<String, Treatment> treatments = Treatment.of(repository, paths);
    Map<String, Blob> blobs = new TreeMap<>();
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      for (String path : paths) {
        Treatment treatment = Objects.requireNonNull(treatments.get(path));
        DirCacheEntry entry = index.getEntry(path);
        if (entry == null && treatment.ignored()) {
          warnings.add("Git ignores " + path + ", so snapshots do not hold it.");
          continue;
        }
        Blob blob =
            Files.isSymbolicLink(top.resolve(path))
                ? new Blob(
                    inserter.insert(
                        Constants.OBJ_BLOB,
                        Constants.encode(
                            GitStore.slashed(Files.readSymbolicLink(top.resolve(path))))),
                    FileMode.SYMLINK)
                : new Blob(content(path, treatment, entry, inserter), mode(path, entry));
        if (entry != null
            && (entry.isAssumeValid() || entry.isSkipWorkTree())
            && !blob.id().equals(entry.getObjectId())) {
          throw new InputException(
                  "Git is told to overlook changes to it.",
                  "Run git update-index --no-assume-unchanged or --no-skip-worktree on it.")
              .in(top.resolve(path));
        }
        blobs.put(path, blob);
      }
      inserter.flush();
    }
    return blobs;
  }

  /** Git holds a link as a link, and nothing beyond it, so the file goes by its real path. */
  private List<String> withLinks(Path file) throws IOException {
    Optional<Path> link =
        Stream.iterate(file, path -> path != null && !path.equals(top), Path::getParent)
            .filter(Files::isSymbolicLink)
            .reduce((inner, outer) -> outer);
    return (link.isEmpty() ? Stream.of(file) : Stream.of(link.get(), file.toRealPath()))
        .map(path -> GitStore.slashed(top.relativize(path)))
        .toList();
  }

  private boolean isInSubmodule(String path) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      String folder = path.substring(0, slash);
      DirCacheEntry entry = index.getEntry(folder);
      if (entry != null
          ? FileMode.GITLINK.equals(entry.getRawMode())
          : Files.exists(top.resolve(folder).resolve(Constants.DOT_GIT))
              && index.getEntriesWithin(folder).length == 0) {
        warnings.add(
            folder
                + " is a submodule or a repository of its own, so snapshots leave it as it is. Commit its changes with git.");
        return true;
      }
    }
    return false;
  }

  private FileMode mode(String path, @Nullable DirCacheEntry entry) {
    boolean trusted =
        repository.getConfig().getBoolean("core", "filemode", true)
            && repository.getFS().supportsExecute();
    boolean executable =
        trusted
            ? repository.getFS().canExecute(top.resolve(path).toFile())
            : entry != null && FileMode.EXECUTABLE_FILE.equals(entry.getRawMode());
    return executable ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE;
  }

  private ObjectId content(
      String path, Treatment treatment, @Nullable DirCacheEntry entry, ObjectInserter inserter)
      throws IOException {
    Path file = top.resolve(path);
    if (!treatment.filter().isEmpty()) {
      return filtered(file, treatment.filter(), entry, inserter);
    }
    // Left to itself, git keeps the CRs of a file that was committed with them.
    boolean kept =
        treatment.checkIn() == EolStreamType.DIRECT
            || (treatment.checkIn() == EolStreamType.AUTO_LF
                && entry != null
                && hasCrLf(entry.getObjectId()));
    LineEnds.Content content =
        () ->
            kept
                ? Files.newInputStream(file)
                : EolStreamTypeUtil.wrapInputStream(
                    Files.newInputStream(file), treatment.checkIn());
    if (!kept && LineEnds.giving(ContentHash.of(file), content).isEmpty()) {
      throw new InputException(
              "It has mixed line ends, which git's attributes would change for good.",
              "Put the line * -text in the project's .gitattributes.")
          .in(file);
    }
    try (InputStream counted = content.open();
        InputStream in = content.open()) {
      return inserter.insert(
          Constants.OBJ_BLOB,
          kept ? Files.size(file) : counted.transferTo(OutputStream.nullOutputStream()),
          in);
    }
  }

  private boolean hasCrLf(ObjectId blob) throws IOException {
    try (InputStream in = repository.open(blob).openStream()) {
      return RawText.isCrLfText(in);
    }
  }

  private ObjectId filtered(
      Path file, String filter, @Nullable DirCacheEntry entry, ObjectInserter inserter)
      throws IOException {
    LargeFiles large = new LargeFiles(repository);
    if (entry != null && isUnchanged(file, entry, large)) {
      return entry.getObjectId();
    }
    if (filter.equals(LargeFiles.FILTER) && large.isPlain()) {
      return inserter.insert(Constants.OBJ_BLOB, large.keep(file));
    }
    throw new InputException(
            "Git passes it through the filter '"
                + filter
                + "', which Keila does not run, and it is new or may have changed.",
            "Stage it with git add, and try again.")
        .in(file);
  }

  /**
   * Without a pointer, it is as git would judge: by the size and the time that the index recorded.
   */
  private boolean isUnchanged(Path file, DirCacheEntry entry, LargeFiles large) throws IOException {
    String sha256 = ContentHash.of(file);
    Optional<String> pointed = large.pointedAt(entry.getObjectId());
    if (pointed.isPresent()) {
      return pointed.get().equals(sha256)
          || ContentHash.of(repository.open(entry.getObjectId()).getBytes()).equals(sha256);
    }
    return entry.getLength() == (int) Files.size(file)
        && entry.getLastModifiedInstant().equals(Files.getLastModifiedTime(file).toInstant());
  }
}
