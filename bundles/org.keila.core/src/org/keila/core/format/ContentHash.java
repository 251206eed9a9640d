package org.keila.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.keila.core.InputException;
import org.keila.core.internal.cache.CacheFolder;
import org.keila.core.internal.cache.CacheInput;
import org.keila.core.internal.cache.FileStamp;

/**
 * The SHA-256 of a file's content. That of a large file is remembered, also between processes, for
 * as long as its path, size, dates and identity on the disk stay the same. On Windows, which tells
 * no identity, it never is.
 */
public final class ContentHash {
  private static final long REMEMBERED_BYTES = 64 << 10;

  private static final int MOST_IN_MEMORY = 1 << 14;

  /** The hashes that this process has met, by the text of their files' stamps. */
  private static final Map<String, String> KNOWN = new ConcurrentHashMap<>();

  private ContentHash() {}

  /**
   * Returns the hash as 64 lower-case hexadecimal digits.
   *
   * @throws InputException if the file cannot be read
   */
  public static String of(Path file) {
    try {
      Instant start = Instant.now();
      FileStamp stamp = FileStamp.of(file);
      String key = "hash|".concat(stamp.text());
      String known = KNOWN.get(key);
      if (known != null) {
        return known;
      }
      Optional<CacheFolder> cache =
          stamp.size() < REMEMBERED_BYTES ? Optional.empty() : CacheFolder.current();
      Optional<String> stored =
          cache
              .filter(any -> stamp.isSettledAt(start))
              .flatMap(folder -> folder.read(key))
              .map(CacheInput::text);
      String hash = stored.isPresent() ? stored.get() : compute(file);
      if (stored.isPresent()) {
        remember(key, hash);
      } else if (stamp.isSettledAt(start) && stamp.text().equals(FileStamp.of(file).text())) {
        remember(key, hash);
        cache.ifPresent(folder -> folder.write(key, out -> out.text(hash)));
      }
      return hash;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static void remember(String key, String hash) {
    if (KNOWN.size() >= MOST_IN_MEMORY) {
      KNOWN.clear();
    }
    KNOWN.put(key, hash);
  }

  /** Returns the hash of a text in UTF-8. */
  public static String of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  /** Returns the hash of the rest of a stream. */
  public static String of(InputStream in) throws IOException {
    MessageDigest digest = sha256();
    byte[] block = new byte[1 << 16];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      digest.update(block, 0, count);
      Cancellation.poll();
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String compute(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
