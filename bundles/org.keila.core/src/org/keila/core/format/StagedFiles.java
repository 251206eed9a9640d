package org.keila.core.format;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.keila.core.InputException;

/**
 * Files that appear whole or not at all. Each is written under a temporary name, and takes the
 * place of any older file only on {@link #commit}. Closing discards whatever was not committed.
 */
public final class StagedFiles implements Closeable {
  private record Staged(Path temporary, OutputStream stream) {}

  /** Work that writes to a file. */
  @FunctionalInterface
  public interface Writing {
    void run() throws IOException;
  }

  private final Set<Path> kept;
  private final Map<Path, Staged> staged = new LinkedHashMap<>();

  /** Starts with no files. The given ones, such as a run's inputs, are never replaced. */
  public StagedFiles(Set<Path> kept) {
    this.kept = Set.copyOf(kept);
  }

  /** Writes one whole file, or throws {@link InputException}. */
  public static void write(Path file, byte[] content) {
    try (StagedFiles files = new StagedFiles(Set.of())) {
      files.create(file).write(content);
      files.commit();
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /**
   * Does some writing, and names the file in the {@link InputException} that any failure becomes.
   */
  public static void attempt(Path file, Writing work) {
    try {
      work.run();
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** Opens a new file. The caller need not close the stream. */
  public OutputStream create(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    for (Path input : kept) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InputException("The output would replace an input file.", "Choose another name.")
            .in(file);
      }
    }
    Path temporary =
        file.resolveSibling(
            ".keila-"
                + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36)
                + ".part");
    OutputStream stream =
        new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
    staged.put(file, new Staged(temporary, stream));
    return stream;
  }

  /** Puts every file in place, and returns their names. */
  public List<Path> commit() throws IOException {
    for (Map.Entry<Path, Staged> file : staged.entrySet()) {
      file.getValue().stream().close();
      settle(file.getValue().temporary(), file.getKey());
    }
    for (Map.Entry<Path, Staged> file : staged.entrySet()) {
      Files.move(file.getValue().temporary(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    return List.copyOf(staged.keySet());
  }

  /** Gets a file onto the disk, with the permissions of the one that it will replace. */
  private static void settle(Path temporary, Path replaced) throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    if (Files.exists(replaced)
        && replaced.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(replaced));
    }
  }

  @Override
  public void close() throws IOException {
    for (Staged file : staged.values()) {
      try {
        file.stream().close();
      } finally {
        Files.deleteIfExists(file.temporary());
      }
    }
  }
}
