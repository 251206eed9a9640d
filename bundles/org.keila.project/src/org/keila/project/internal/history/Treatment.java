package org.keila.project.internal.history;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.jspecify.annotations.Nullable;

/**
 * What git does to one file on its way into the repository.
 *
 * @param ignored whether git would not add it
 * @param filter the name of its filter, "ident" or "working-tree-encoding"; or empty
 * @param checkIn the change to its line ends on the way in
 * @param checkOut and on the way out
 */
record Treatment(boolean ignored, String filter, EolStreamType checkIn, EolStreamType checkOut) {
  /** Finds the treatment of paths from the top of the work tree, whether they exist or not. */
  static Map<String, Treatment> of(Repository repository, Collection<String> paths)
      throws IOException {
    Map<String, Treatment> treatments = new HashMap<>();
    if (paths.isEmpty()) {
      return treatments;
    }
    DirCache listed = DirCache.newInCore();
    DirCacheBuilder builder = listed.builder();
    for (String path : new TreeSet<>(paths)) {
      DirCacheEntry entry = new DirCacheEntry(path);
      entry.setFileMode(FileMode.REGULAR_FILE);
      builder.add(entry);
    }
    builder.finish();
    try (TreeWalk walk = new TreeWalk(repository)) {
      FileTreeIterator files = new FileTreeIterator(repository);
      files.setWalkIgnoredDirectories(true);
      walk.addTree(files);
      walk.addTree(new Unattributed(listed));
      walk.setOperationType(TreeWalk.OperationType.CHECKIN_OP);
      walk.setFilter(PathFilterGroup.createFromStrings(paths));
      walk.setRecursive(true);
      while (walk.next()) {
        FileTreeIterator file = walk.getTree(0, FileTreeIterator.class);
        treatments.put(
            walk.getPathString(),
            new Treatment(
                file != null && file.isEntryIgnored(),
                filter(repository, walk.getAttributes()),
                Objects.requireNonNull(walk.getEolStreamType(TreeWalk.OperationType.CHECKIN_OP)),
                Objects.requireNonNull(walk.getEolStreamType(TreeWalk.OperationType.CHECKOUT_OP))));
      }
    }
    return treatments;
  }

  /** The listed entries have no content, so attributes must not be sought in them. */
  private static final class Unattributed extends DirCacheIterator {
    Unattributed(DirCache listed) {
      super(listed);
    }

    @Override
    public @Nullable AttributesNode getEntryAttributesNode(ObjectReader reader) {
      return null;
    }
  }

  /** Git passes over a filter that has no command. */
  private static String filter(Repository repository, Attributes attributes) {
    String name = attributes.getValue("filter");
    if (name != null
        && (name.equals(LargeFiles.FILTER)
            || repository.getConfig().getSubsections("filter").contains(name))) {
      return name;
    }
    return attributes.isSet("ident")
        ? "ident"
        : attributes.getValue("working-tree-encoding") != null ? "working-tree-encoding" : "";
  }
}
