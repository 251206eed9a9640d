package org.keila.core.internal.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What the file system says of a file. While it stays equal the content has not changed, provided
 * that the stamp was taken after the clock had moved on from the last change.
 *
 * @param changed when the content or its dates were last changed, which no program can set back
 */
public record FileStamp(String path, long size, Instant modified, Instant changed, String key) {
  /** File systems that keep whole seconds may count them in twos. */
  private static final Duration COARSE_TICK = Duration.ofSeconds(2);

  private static final Duration FINE_TICK = Duration.ofMillis(50);

  public static FileStamp of(Path file) throws IOException {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    Map<String, Object> facts =
        Files.readAttributes(file, (unix ? "unix:ctime," : "") + "size,lastModifiedTime,fileKey");
    FileTime modified = (FileTime) Objects.requireNonNull(facts.get("lastModifiedTime"));
    return new FileStamp(
        file.toAbsolutePath().toString(),
        (Long) Objects.requireNonNull(facts.get("size")),
        modified.toInstant(),
        ((FileTime) facts.getOrDefault("ctime", modified)).toInstant(),
        String.valueOf(unix ? facts.get("fileKey") : null));
  }

  /**
   * Tells whether any edit from the given time on is sure to give another stamp. Where Java has no
   * key and no time of change, as on Windows, two files can swap names unseen, so it never is.
   */
  public boolean isSettledAt(Instant time) {
    return !key.equals("null")
        && Stream.of(modified, changed)
            .allMatch(
                last ->
                    last.plus(
                            last.equals(last.truncatedTo(ChronoUnit.SECONDS))
                                ? COARSE_TICK
                                : FINE_TICK)
                        .isBefore(time));
  }

  /** Returns all of it as one line. */
  public String text() {
    return String.join("|", path, Long.toString(size), nanos(modified), nanos(changed), key);
  }

  private static String nanos(Instant time) {
    return Long.toString(FileTime.from(time).to(TimeUnit.NANOSECONDS));
  }
}
