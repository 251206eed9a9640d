package org.keila.core.format;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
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
  /**
   * A temporary file that has not been written to for so long was left by a process that was
   * killed.
   */
  private static final Duration ABANDONED = Duration.ofMinutes(10);

  /** The target is where the file's name leads, through any links. */
  private record Staged(Path target, Path temporary, OutputStream stream) {}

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
    Path target = target(file);
    if (isReadOnly(target)) {
      throw new FileSystemException(file.toString(), null, "it is read-only");
    }
    if (staged.isEmpty()) {
      removeAbandoned(target.toAbsolutePath().resolveSibling(""));
    }
    Path temporary =
        target.resolveSibling(
            ".keila-"
                + ProcessHandle.current().pid()
                + "-"
                + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36)
                + ".part");
    OutputStream stream =
        new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
    staged.put(file, new Staged(target, temporary, stream));
    return stream;
  }

  /** Follows links, also to a file that does not exist yet. */
  private static Path target(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == 40) {
        throw new FileSystemException(file.toString(), null, "its links form a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "it is a device or a pipe");
    }
    return target;
  }

  /** An administrator may write to any file, but one that nobody else may is meant to stay. */
  private static boolean isReadOnly(Path file) throws IOException {
    return Files.exists(file)
        && (!Files.isWritable(file)
            || (isPosix(file)
                && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                    .contains("w")));
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** On a disk that may be shared, the writer may be a process of another machine. */
  private static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, ".keila-*.part")) {
      for (Path part : parts) {
        String pid =
            String.valueOf(part.getFileName()).replaceFirst("^\\.keila-(?:(\\d{1,10})-)?.*", "$1");
        boolean alive = !pid.isEmpty() && ProcessHandle.of(Long.parseLong(pid)).isPresent();
        Duration rest =
            Duration.between(Files.getLastModifiedTime(part).toInstant(), Instant.now());
        if (!alive && (rest.compareTo(ABANDONED) > 0 || (!pid.isEmpty() && isLocal(part)))) {
          Files.delete(part);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The writing itself will tell what is wrong with the folder.
    }
  }

  private static boolean isLocal(Path file) throws IOException {
    return Files.getFileStore(file).type().matches("(?i)ext.|xfs|btrfs|zfs|apfs|tmpfs|overlay");
  }

  /** Puts every file in place, and returns their names. */
  public List<Path> commit() throws IOException {
    for (Staged file : staged.values()) {
      file.stream().close();
      settle(file.temporary(), file.target());
    }
    for (Staged file : staged.values()) {
      Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
    }
    return List.copyOf(staged.keySet());
  }

  /** Gets a file onto the disk, with the permissions of the one that it will replace. */
  private static void settle(Path temporary, Path replaced) throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    if (Files.exists(replaced) && isPosix(replaced)) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(replaced));
    }
  }

  @Override
  public void close() throws IOException {
    for (Staged file : staged.values()) {
      try {
        file.stream().close();
      } catch (IOException e) {
        // What could not be flushed is discarded anyway.
      }
      Files.deleteIfExists(file.temporary());
    }
  }
}
