package org.keila.core.internal.cache;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.keila.core.format.ContentHash;

/**
 * A folder of entries that save work. Each appears whole or not at all and never changes, so any
 * number of processes can share it. An entry that is missing, damaged or cannot be written is only
 * a miss.
 *
 * @param limitBytes the size beyond which the entries that were used longest ago are deleted
 */
public record CacheFolder(Path folder, long limitBytes) {
  /** Raise it when the layout of entries changes, or what a reader makes of a file. */
  private static final int VERSION = 2;

  private static final long LIMIT_BYTES = 4L << 30;
  private static final String SUFFIX = ".keila-cache";

  /** Smaller entries are read, since mapping costs more than it saves. */
  private static final int MAPPED_BYTES = 1 << 16;

  /** The folder is measured on a process's first write, and again after so many bytes. */
  private static final long TRIM_SHARE = 16;

  private static final AtomicLong UNTIL_TRIM = new AtomicLong();

  /** Fills an entry. */
  @FunctionalInterface
  public interface Content {
    void writeTo(CacheOutput out) throws IOException;
  }

  /** Returns the user's cache, unless it is turned off. */
  public static Optional<CacheFolder> current() {
    String chosen =
        System.getProperty(
            "keila.cache", Objects.requireNonNullElse(System.getenv("KEILA_CACHE"), ""));
    try {
      return chosen.equals("off")
          ? Optional.empty()
          : Optional.of(new CacheFolder(chosen.isEmpty() ? usual() : Path.of(chosen), LIMIT_BYTES));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Path usual() {
    String system = System.getProperty("os.name", "");
    String base = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return base == null || base.isEmpty()
        ? Path.of(
            System.getProperty("user.home", ""),
            system.startsWith("Mac") ? "Library/Caches" : ".cache",
            "keila",
            "data")
        : Path.of(base, "keila", "data");
  }

  /** Returns an entry, if it is there and its checksum holds. */
  public Optional<CacheInput> read(String key) {
    Path file = file(key);
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      if (size < Integer.BYTES || size > Integer.MAX_VALUE) {
        return Optional.empty();
      }
      ByteBuffer bytes =
          size < MAPPED_BYTES
              ? ByteBuffer.wrap(Channels.newInputStream(channel).readNBytes((int) size))
              : channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
      ByteBuffer content = bytes.slice(0, Math.max(0, bytes.limit() - Integer.BYTES));
      CRC32C checksum = checksum(file);
      checksum.update(content.duplicate());
      if (bytes.limit() != size || bytes.getInt(content.limit()) != (int) checksum.getValue()) {
        return Optional.empty();
      }
      touch(file);
      return Optional.of(new CacheInput(content));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  boolean holds(String key) {
    return Files.exists(file(key));
  }

  /** Adds an entry, and tells whether that worked. */
  public boolean write(String key, Content content) {
    Path file = file(key);
    Path temporary =
        folder.resolve(
            Long.toHexString(ThreadLocalRandom.current().nextLong())
                .concat("-part")
                .concat(SUFFIX));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      long size;
      try (OutputStream stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
        CacheOutput out =
            new CacheOutput(
                stream,
                checksum(file),
                Math.min(limitBytes / 2, Integer.MAX_VALUE - Integer.BYTES));
        content.writeTo(out);
        size = out.finish();
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      if (UNTIL_TRIM.getAndUpdate(
              left ->
                  left <= size
                      ? limitBytes / TRIM_SHARE
                      : Math.min(left, limitBytes / TRIM_SHARE) - size)
          <= size) {
        trim();
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    } finally {
      temporary.toFile().delete();
    }
  }

  /**
   * Deletes the entries that were used longest ago until the rest fit. Other files are left alone.
   */
  private void trim() throws IOException {
    record Held(File file, long size, long used) {}
    List<Held> entries;
    try (Stream<Path> files = Files.list(folder)) {
      entries =
          files
              .map(Path::toFile)
              .filter(file -> file.getName().endsWith(SUFFIX))
              .map(file -> new Held(file, file.length(), file.lastModified()))
              .sorted(Comparator.comparingLong(Held::used).reversed())
              .toList();
    }
    long total = 0;
    for (Held entry : entries) {
      // However small, an entry takes a block of the disk.
      total += Math.max(entry.size(), 4096);
      if (total > limitBytes) {
        entry.file().delete();
      }
    }
  }

  /** Notes that an entry is in use. A cache that can only be read still serves. */
  private static void touch(Path entry) {
    File file = entry.toFile();
    long now = System.currentTimeMillis();
    if (now - file.lastModified() > TimeUnit.HOURS.toMillis(1)) {
      file.setLastModified(now);
    }
  }

  private Path file(String key) {
    return folder.resolve(ContentHash.of(Integer.toString(VERSION).concat(key)).concat(SUFFIX));
  }

  /** The checksum covers the name too, so that one entry cannot pass for another. */
  private static CRC32C checksum(Path file) {
    CRC32C checksum = new CRC32C();
    checksum.update(String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8));
    return checksum;
  }
}
