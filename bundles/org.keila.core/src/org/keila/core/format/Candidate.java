package org.keila.core.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.keila.core.InputException;

/** A file, with the reader that is surest of it. */
record Candidate(Path file, long size, String format, FormatReader.Confidence confidence) {
  /** Judges a file by its beginning. The format is empty if no reader wants it. */
  static Candidate of(Path file) {
    FileHead head;
    long size;
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      size = facts.size();
      if (!facts.isRegularFile()) {
        throw new InputException(
                "It is a pipe or a device, which cannot be read twice.", "Save the data in a file.")
            .in(file);
      }
      head = FileHead.of(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    Candidate best = new Candidate(file, size, "", FormatReader.Confidence.NO);
    // Of equally sure readers the first wins, so none need be asked after one is certain.
    AtomicBoolean certain = new AtomicBoolean();
    Function<FormatReader, FormatReader.Confidence> question =
        reader -> {
          FormatReader.Confidence answer =
              certain.get() ? FormatReader.Confidence.NO : reader.recognise(head);
          certain.compareAndSet(false, answer == FormatReader.Confidence.CERTAIN);
          return answer;
        };
    for (Map.Entry<String, FormatReader.Confidence> answer :
        FormatReader.CATALOGUE.ask(question).entrySet()) {
      if (answer.getValue().compareTo(best.confidence) > 0) {
        best = new Candidate(file, size, answer.getKey(), answer.getValue());
      }
    }
    return best;
  }

  /** Tells whether any reader of indexes wants a file, which is much quicker than asking all. */
  static boolean mayBeIndex(Path file) {
    try {
      FileHead head = FileHead.of(file);
      return FormatReader.CATALOGUE
          .ask(
              reader ->
                  reader instanceof IndexReader
                      && reader.recognise(head) != FormatReader.Confidence.NO)
          .containsValue(true);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  Candidate as(String otherFormat) {
    return new Candidate(file, size, otherFormat, FormatReader.Confidence.CERTAIN);
  }

  boolean isLikely() {
    return confidence.compareTo(FormatReader.Confidence.LIKELY) >= 0;
  }

  boolean isIndex() {
    return !format.isEmpty() && reader() instanceof IndexReader;
  }

  /** Returns the reader, or throws {@link InputException} if there is none. */
  FormatReader reader() {
    if (format.isEmpty()) {
      throw new InputException(
              "The format is not known.",
              "Export it as Touchstone or as a table, or name it with --format: "
                  + String.join(", ", ImportSettings.FORMAT.type().suggestions())
                  + ".")
          .in(file);
    }
    return FormatReader.CATALOGUE.get(format);
  }

  /** Work on the file. */
  @FunctionalInterface
  interface Reading<T> {
    T get() throws IOException;
  }

  /** Does some work, and names the file in whatever refusal comes of it. */
  <T> T attempt(Reading<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(file, new IOException(e.getMessage(), e));
    } catch (InputException e) {
      throw e.in(file);
    }
  }
}
