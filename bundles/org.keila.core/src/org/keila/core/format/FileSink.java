package org.keila.core.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.input.Inputs;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.units.Frequency;

/**
 * Saves results in the format that a file's name asks for. Close it, so that a failed run leaves no
 * file.
 */
public final class FileSink implements ResultSink, AutoCloseable {
  private final Path file;
  private final String key;
  private final FormatWriter writer;
  private StagedFiles files = new StagedFiles(Set.of());
  private FormatWriter.@Nullable Output output;
  private List<Path> written = List.of();

  /**
   * Picks the format, or throws {@link InputException}.
   *
   * @param key the entry to save; if empty, the first that the format can hold
   */
  public FileSink(Path file, String key) {
    this.file = file;
    this.key = key;
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    writer =
        FormatWriter.CATALOGUE.ask(format -> format.accepts(name)).entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(answer -> FormatWriter.CATALOGUE.get(answer.getKey()))
            .max(Comparator.comparingInt(format -> format.extension().length()))
            .orElseThrow(
                () ->
                    new InputException(
                            "The extension names no format that Keila writes.",
                            "Use one of " + extensions(format -> true) + ".")
                        .in(file));
  }

  /** Lists the extensions of the formats that pass a test, as in ".csv, .json". */
  public static String extensions(Predicate<FormatWriter> test) {
    return FormatWriter.CATALOGUE.working().values().stream()
        .filter(test)
        .map(format -> "." + format.extension())
        .collect(Collectors.joining(", "));
  }

  @Override
  public void begin(List<Frequency> frequencies, Inputs inputs) {
    files = new StagedFiles(inputs.files());
    StagedFiles.attempt(
        file,
        () ->
            output =
                writer.open(
                    new Destination(
                        file, frequencies, files, inputs.arguments(), inputs.warnings())));
  }

  @Override
  public void accept(Result result) {
    StagedFiles.attempt(file, () -> Objects.requireNonNull(output).write(result, choose(result)));
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    StagedFiles.attempt(
        file,
        () -> {
          Objects.requireNonNull(output).finish(overview, warnings);
          written = files.commit();
        });
  }

  /** Returns the files that were saved. Some formats make one an element. */
  public List<Path> written() {
    return written;
  }

  @Override
  public void close() {
    StagedFiles.attempt(file, files::close);
  }

  private Entry choose(Result result) {
    List<Entry> held =
        result.entries().stream().filter(entry -> writer.holds(entry.value())).toList();
    if (held.isEmpty()) {
      String others =
          extensions(
              format -> result.entries().stream().anyMatch(entry -> format.holds(entry.value())));
      throw new InputException(
          writer.title() + " can hold nothing of this result.",
          others.isEmpty() ? "Leave out --out." : "Use one of " + others + ".");
    }
    return held.stream()
        .filter(entry -> key.isEmpty() || entry.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The result has no '" + key + "' that " + writer.title() + " can hold.",
                    "Choose from "
                        + held.stream().map(Entry::key).collect(Collectors.joining(", "))
                        + "."));
  }
}
