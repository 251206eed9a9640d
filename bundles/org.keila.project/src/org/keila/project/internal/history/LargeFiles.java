package org.keila.project.internal.history;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.keila.core.format.ContentHash;
import org.keila.core.format.StagedFiles;

/**
 * Git LFS, which commits a short pointer and keeps the data beside the repository, under its
 * SHA-256.
 */
record LargeFiles(Repository repository) {
  static final String FILTER = "lfs";

  private static final Pattern POINTER =
      Pattern.compile("(?s)version https://git-lfs.*\\noid sha256:([0-9a-f]{64})\\n.*");

  /** Returns the SHA-256 of the data, if a blob is a pointer. */
  Optional<String> pointedAt(ObjectId blob) throws IOException {
    ObjectLoader content = repository.open(blob);
    Matcher pointer =
        POINTER.matcher(
            content.getSize() > 1024
                ? ""
                : new String(content.getBytes(), StandardCharsets.US_ASCII));
    return pointer.matches() ? Optional.of(pointer.group(1)) : Optional.empty();
  }

  /** Returns where the data of a hash lies, if it has been fetched. */
  Path place(String sha256) {
    return repository
        .getCommonDirectory()
        .toPath()
        .resolve(
            String.join(
                "/", FILTER, "objects", sha256.substring(0, 2), sha256.substring(2, 4), sha256));
  }

  /**
   * Tells whether git would run LFS here, in its plain form and with its data in the repository.
   */
  boolean isPlain() {
    Config config = repository.getConfig();
    return Stream.of("clean", "process")
            .anyMatch(
                key -> String.valueOf(config.getString("filter", FILTER, key)).contains("git-lfs"))
        && config.getString(FILTER, null, "storage") == null
        && config.getSubsections(FILTER).stream().noneMatch(name -> name.startsWith("extension."));
  }

  /** Keeps a file as LFS would, and returns its pointer. */
  byte[] keep(Path file) throws IOException {
    String sha256 = ContentHash.of(file);
    if (Files.size(file) == 0) {
      return new byte[0];
    }
    if (!Files.exists(place(sha256))) {
      Files.createDirectories(place(sha256).getParent());
      try (StagedFiles staged = new StagedFiles(Set.of())) {
        Files.copy(file, staged.create(place(sha256)));
        staged.commit();
      }
    }
    return ("version https://git-lfs.github.com/spec/v1\noid sha256:"
            + sha256
            + "\nsize "
            + Files.size(file)
            + "\n")
        .getBytes(StandardCharsets.US_ASCII);
  }
}
