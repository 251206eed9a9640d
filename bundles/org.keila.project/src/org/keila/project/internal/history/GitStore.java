package org.keila.project.internal.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEditor;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.project.Snapshot;
import org.keila.project.internal.LineEnds;
import org.keila.project.internal.ProjectFolder;

/**
 * A project's files in a git repository. Paths are relative to the project's folder. It works below
 * git's commands, so no hook or filter runs.
 */
public final class GitStore implements AutoCloseable {
  private final Repository repository;
  private final ProjectFolder folder;
  private final String prefix;

  private GitStore(Repository repository, Path file) {
    this.repository = repository;
    folder = new ProjectFolder(file.resolveSibling(""));
    String inside = slashed(repository.getWorkTree().toPath().relativize(folder.root()));
    prefix = inside.isEmpty() ? "" : inside + "/";
  }

  /** Opens the repository of a project file, if it has one. */
  public static Optional<GitStore> find(Path file) throws IOException {
    return Repositories.enclosing(file).map(repository -> new GitStore(repository, file));
  }

  /** Opens the repository of a project file, or starts one in its folder. */
  public static GitStore findOrCreate(Path file) throws IOException {
    Optional<GitStore> found = find(file);
    if (found.isEmpty()) {
      Repositories.create(file.resolveSibling(""));
    }
    return found.isPresent() ? found.get() : find(file).orElseThrow();
  }

  static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Returns the commits that changed any of the paths, newest first. */
  public List<Snapshot> log(Collection<String> paths) throws IOException {
    List<Snapshot> snapshots = new ArrayList<>();
    ObjectId head = repository.resolve(Constants.HEAD);
    if (head != null) {
      try (RevWalk walk = new RevWalk(repository)) {
        walk.markStart(walk.parseCommit(head));
        walk.setTreeFilter(AndTreeFilter.create(filter(paths), TreeFilter.ANY_DIFF));
        walk.forEach(commit -> snapshots.add(describe(commit)));
      }
    }
    return snapshots;
  }

  /** Returns the commit that an id, a tag or another of git's revisions names. */
  public Optional<ObjectId> resolve(String revision) throws IOException {
    try {
      return Optional.ofNullable(repository.resolve(revision + "^{commit}"));
    } catch (AmbiguousObjectException
        | IncorrectObjectTypeException
        | MissingObjectException
        | RevisionSyntaxException e) {
      return Optional.empty();
    }
  }

  /** Returns the plain files that a commit has at or below the paths. Links are left out. */
  public Map<String, ObjectId> files(ObjectId commit, Collection<String> paths) throws IOException {
    Map<String, ObjectId> files = new TreeMap<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(repository.parseCommit(commit).getTree());
      walk.setFilter(filter(paths));
      walk.setRecursive(true);
      while (walk.next()) {
        if (FileMode.REGULAR_FILE.equals(walk.getRawMode(0))
            || FileMode.EXECUTABLE_FILE.equals(walk.getRawMode(0))) {
          files.put(walk.getPathString().substring(prefix.length()), walk.getObjectId(0));
        }
      }
    }
    return files;
  }

  /** Opens a blob or, for a pointer of Git LFS, its data if that has been fetched. */
  public Optional<LineEnds.Content> content(ObjectId blob) throws IOException {
    LargeFiles large = new LargeFiles(repository);
    Optional<Path> data = large.pointedAt(blob).map(large::place);
    return data.isEmpty()
        ? Optional.of(() -> repository.open(blob).openStream())
        : data.filter(Files::isRegularFile).map(path -> () -> Files.newInputStream(path));
  }

  /** Returns the form that git would give a file on checking it out, unless that takes a filter. */
  public Optional<LineEnds> checkedOut(String path) throws IOException {
    Treatment treatment =
        Objects.requireNonNull(Treatment.of(repository, List.of(prefix + path)).get(prefix + path));
    return treatment.filter().isEmpty() || treatment.filter().equals(LargeFiles.FILTER)
        ? Optional.of(treatment.checkOut().name().endsWith("CRLF") ? LineEnds.CR_LF : LineEnds.KEPT)
        : Optional.empty();
  }

  /** Returns what git would store for a file on disk, unless it is missing or git leaves it out. */
  public Optional<ObjectId> onDisk(String path) throws IOException {
    Path file = folder.resolve(path);
    return Files.isRegularFile(file)
        ? Optional.ofNullable(
                new CheckIn(repository, Warnings.IGNORED)
                    .store(List.of(file))
                    .get(slashed(repository.getWorkTree().toPath().relativize(file.toRealPath()))))
            .map(CheckIn.Blob::id)
        : Optional.empty();
  }

  /** Throws {@link InputException} if git itself would not commit now. */
  public void requireSettled() throws IOException {
    if (repository.getRepositoryState() != RepositoryState.SAFE) {
      throw new InputException(
              "The repository is in the middle of a merge, a rebase or the like.",
              "Finish or abort that with git first.")
          .in(repository.getWorkTree().toPath());
    }
    if (repository.readDirCache().hasUnmergedPaths()) {
      throw new InputException(
              "The repository has files with unresolved conflicts.",
              "Resolve them with git first; git status lists them.")
          .in(repository.getWorkTree().toPath());
    }
  }

  /** Commits files as they are on disk, and nothing else, as {@code git commit --only} does. */
  public Optional<Snapshot> commit(Collection<String> paths, String message, Warnings warnings)
      throws IOException {
    return commit(
        new CheckIn(repository, warnings).store(paths.stream().map(folder::resolve).toList()),
        message,
        warnings);
  }

  /** Commits files as they are staged in the index, which may differ from the disk. */
  public Optional<Snapshot> commitStaged(
      Collection<String> paths, String message, Warnings warnings) throws IOException {
    DirCache index = repository.readDirCache();
    Map<String, CheckIn.Blob> blobs = new TreeMap<>();
    paths.stream()
        .map(path -> index.getEntry(prefix + path))
        .filter(entry -> entry != null && !entry.isIntentToAdd())
        .forEach(
            entry ->
                blobs.put(
                    entry.getPathString(),
                    new CheckIn.Blob(entry.getObjectId(), entry.getFileMode())));
    return commit(blobs, message, warnings);
  }

  private Optional<Snapshot> commit(
      Map<String, CheckIn.Blob> blobs, String message, Warnings warnings) throws IOException {
    requireSettled();
    // The lock keeps git and other Keilas out until the index agrees with the commit.
    DirCache index = repository.lockDirCache();
    try (ObjectInserter inserter = repository.newObjectInserter();
        RevWalk walk = new RevWalk(repository)) {
      ObjectId head = repository.resolve(Constants.HEAD);
      ObjectId oldTree = head == null ? null : walk.parseCommit(head).getTree();
      DirCache files =
          oldTree == null ? DirCache.newInCore() : DirCache.read(walk.getObjectReader(), oldTree);
      edit(files, blobs).finish();
      ObjectId tree = files.writeTree(inserter);
      if (blobs.isEmpty() || tree.equals(oldTree)) {
        return Optional.empty();
      }
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(tree);
      commit.setParentIds(head == null ? List.of() : List.of(head));
      commit.setAuthor(new PersonIdent(repository));
      commit.setCommitter(commit.getAuthor());
      commit.setMessage(message.strip() + "\n");
      ObjectId id = inserter.insert(commit);
      inserter.flush();
      RevCommit made = walk.parseCommit(id);
      advanceHead(head, made);
      edit(index, blobs).commit();
      if (ObjectId.isId(String.valueOf(repository.getFullBranch()))) {
        warnings.add(
            "The repository is on no branch (detached HEAD), so the snapshot is easily lost. Give it one with git switch -c NAME.");
      }
      return Optional.of(describe(made));
    } finally {
      index.unlock();
    }
  }

  private void advanceHead(@Nullable ObjectId from, RevCommit to) throws IOException {
    RefUpdate update = repository.updateRef(Constants.HEAD);
    update.setExpectedOldObjectId(from == null ? ObjectId.zeroId() : from);
    update.setNewObjectId(to);
    update.setRefLogMessage("commit: " + to.getShortMessage(), false);
    RefUpdate.Result result = update.update();
    if (result != RefUpdate.Result.NEW && result != RefUpdate.Result.FAST_FORWARD) {
      throw new IOException("the branch could not be moved: " + result);
    }
  }

  private DirCacheEditor edit(DirCache cache, Map<String, CheckIn.Blob> blobs) {
    DirCacheEditor editor = cache.editor();
    blobs.forEach(
        (path, blob) ->
            editor.add(
                new DirCacheEditor.PathEdit(path) {
                  @Override
                  public void apply(DirCacheEntry entry) {
                    if (blob.id().equals(entry.getObjectId())
                        && blob.mode().equals(entry.getRawMode())) {
                      return;
                    }
                    entry.setFileMode(blob.mode());
                    entry.setObjectId(blob.id());
                    // With no size and time on record, git compares the content.
                    entry.setLength(0);
                    entry.setLastModified(Instant.EPOCH);
                  }
                }));
    return editor;
  }

  private TreeFilter filter(Collection<String> paths) {
    return PathFilterGroup.createFromStrings(paths.stream().map(path -> prefix + path).toList());
  }

  private static Snapshot describe(RevCommit commit) {
    PersonIdent author = commit.getAuthorIdent();
    return new Snapshot(
        commit.name(), author.getWhenAsInstant(), author.getName(), commit.getShortMessage());
  }

  @Override
  public void close() {
    repository.close();
  }
}
