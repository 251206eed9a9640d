package org.keila.project.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.format.ContentHash;
import org.keila.core.format.StagedFiles;
import org.keila.model.DataFile;
import org.keila.model.KeilaFactory;

/**
 * The folder of a project. Every path that a project names comes through here, and stays inside.
 */
public final class ProjectFolder {
  private static final String GIT_ATTRIBUTES =
      """
      # The project records the SHA-256 of its data files, so git must not convert their line ends.
      * -text
      """;

  private final Path root;

  /** Takes a folder that exists. */
  public ProjectFolder(Path folder) {
    try {
      root = folder.toRealPath();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }

  public Path root() {
    return root;
  }

  /**
   * Returns the place of a relative path, which need not exist.
   *
   * @throws InputException if the path, or a symbolic link on it, leads out of the folder or into
   *     git's own files
   */
  public Path resolve(String relative) {
    Path path;
    try {
      path = root.resolve(relative).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(
          "'" + relative + "' is not a valid file name here.", "Rename the file.");
    }
    if (relative.matches("(?s)([/\\\\]|[A-Za-z]:[/\\\\]).*")
        || List.of(relative.split("[/\\\\]")).contains("..")
        || !holds(path)) {
      throw new InputException(
          "'" + relative + "' is not a path inside the project's folder.",
          "Copy the file into the folder, and name it from there, as in data/array.s6p.");
    }
    return path;
  }

  /** Tells whether an absolute path lies below the folder, with its symbolic links followed. */
  public boolean holds(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return existing != null
          && !path.equals(root)
          && isWorkingFile(path)
          && isWorkingFile(existing.toRealPath());
    } catch (IOException danglingLink) {
      return false;
    }
  }

  private boolean isWorkingFile(Path path) {
    // Windows ignores dots and spaces at the end of a name, and also knows .git as GIT~1.
    return path.startsWith(root)
        && Stream.of(relative(path).split("/"))
            .noneMatch(name -> name.matches("(?i)(\\.git|git~1)[. ]*"));
  }

  /** Returns a path below the folder as the project stores it. */
  public String relative(Path path) {
    return root.relativize(path.toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }

  /**
   * Returns the file itself, or the files in a folder and below it but for hidden ones, in order.
   */
  public static List<Path> filesAt(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .filter(entry -> Files.isRegularFile(entry) || !Files.isSymbolicLink(entry))
          .sorted()
          .flatMap(entry -> filesAt(entry).stream())
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  /** Returns the place of a data file, once it is known to hold the bytes that were recorded. */
  public Path verified(DataFile file) {
    Path path = resolve(file.getPath());
    if (!Files.isRegularFile(path)) {
      throw new InputException(
              "The data file is missing.", "Put it back, or restore a snapshot that has it.")
          .in(path);
    }
    String hash = ContentHash.of(path);
    if (!hash.equals(file.getSha256()) && differsInLineEnds(path, file)) {
      throw new InputException(
              "Only the line ends of the data file have changed since it was added, as git changes them on Windows.",
              "Put the line * -text in the project's .gitattributes, and restore a snapshot or check the file out again.")
          .in(path);
    }
    if (!hash.equals(file.getSha256())) {
      throw new InputException(
              "The data file has changed since it was added: its SHA-256 begins "
                  + abbreviated(hash)
                  + ", not "
                  + abbreviated(file.getSha256())
                  + ".",
              "Put the original back, or choose the file again in the editor to accept the change.")
          .in(path);
    }
    return path;
  }

  private static boolean differsInLineEnds(Path path, DataFile file) {
    try {
      return LineEnds.giving(file.getSha256(), () -> Files.newInputStream(path)).isPresent();
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  /** Tells git to leave line ends alone, unless the folder has attributes of its own. */
  public void protectFromGit() {
    Path attributes = root.resolve(".gitattributes");
    if (!Files.exists(attributes, LinkOption.NOFOLLOW_LINKS)) {
      StagedFiles.write(attributes, GIT_ATTRIBUTES.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Records a file of the folder as it is now. */
  public DataFile record(Path path) {
    DataFile file = KeilaFactory.eINSTANCE.createDataFile();
    file.setPath(relative(path));
    file.setSha256(ContentHash.of(path));
    return file;
  }

  public static String abbreviated(String hash) {
    return hash.substring(0, Math.min(8, hash.length()));
  }
}
