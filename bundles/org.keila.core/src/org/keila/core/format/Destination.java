package org.keila.core.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.units.Frequency;

/**
 * Where a writer's files go.
 *
 * @param file the name that the user gave
 * @param frequencies those of the results that will follow
 * @param files opens that file, or others beside it
 * @param arguments what the results were computed from
 */
public record Destination(
    Path file,
    List<Frequency> frequencies,
    StagedFiles files,
    Arguments arguments,
    Warnings warnings) {
  /** Opens {@link #file} for UTF-8 text. The caller flushes it and need not close it. */
  public Writer text() throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(files.create(file), StandardCharsets.UTF_8), 1 << 16);
  }
}
