package org.keila.core.format;

import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.input.Inputs;
import org.keila.core.internal.work.Parallel;

/**
 * Reads files in parallel, in the format that the user forced if any, and cached if they are large.
 */
final class FileReading {
  /** Less data than this is parsed sooner than it is looked up in the cache. */
  private static final long CACHED_TOTAL_BYTES = 4 << 20;

  private static final long CACHED_FILE_BYTES = 64 << 10;

  private final Inputs inputs;
  private final Optional<String> forcedFormat;

  FileReading(Inputs inputs) {
    this.inputs = inputs;
    forcedFormat =
        inputs
            .find(ImportSettings.FORMAT)
            .flatMap(
                chosen ->
                    FormatReader.CATALOGUE.ids().stream()
                        .filter(id -> FormatReader.CATALOGUE.find(id).equals(Optional.of(chosen)))
                        .findFirst());
  }

  boolean isForced() {
    return forcedFormat.isPresent();
  }

  /** Tells whether a file is of the forced format or indexes it, or no format is forced. */
  boolean isWanted(Candidate file) {
    return forcedFormat.isEmpty()
        || forcedFormat.get().equals(file.format())
        || (file.isIndex()
            && ((IndexReader) file.reader()).patternFormat().equals(forcedFormat.get()));
  }

  List<SourceFile> all(List<Candidate> files) {
    return Parallel.map(files.size(), n -> one(files.get(n), files.size()));
  }

  /**
   * The forced format is for the patterns: a file of another kind that it refuses keeps its own.
   */
  SourceFile one(Candidate file, int batch) {
    if (isWanted(file)) {
      return asRecognised(file, batch);
    }
    try {
      return asRecognised(file.as(forcedFormat.orElseThrow()), batch);
    } catch (InputException refusal) {
      return Optional.of(file)
          .filter(Candidate::isLikely)
          .map(own -> asRecognised(own, batch))
          .filter(read -> !read.hasPatterns())
          .orElseThrow(() -> refusal);
    }
  }

  /** Takes the number of files that are read with this one. */
  SourceFile asRecognised(Candidate file, int batch) {
    return SourceFile.read(
        file,
        inputs,
        file.size() >= CACHED_FILE_BYTES && file.size() * batch >= CACHED_TOTAL_BYTES);
  }
}
