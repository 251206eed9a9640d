package org.keila.cli;

import java.io.BufferedWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keila.core.format.StagedFiles;
import org.keila.core.input.Inputs;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.units.Frequency;
import org.keila.formats.json.JsonResults;

/**
 * Prints JSON once the whole run has succeeded, so that a failure leaves no half of an object. The
 * results of a sweep wait in a temporary file rather than in memory.
 */
final class JsonPrinter implements ResultSink, AutoCloseable {
  private static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

  private final Terminal terminal;
  private @Nullable Result only;
  private @Nullable FileChannel spool;
  private @Nullable JsonResults spooled;

  JsonPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void begin(List<Frequency> frequencies, Inputs inputs) {
    if (frequencies.size() > 1) {
      StagedFiles.attempt(
          TEMPORARY,
          () -> {
            spool =
                FileChannel.open(
                    Files.createTempFile("keila", ".json"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            spooled =
                new JsonResults(
                    new BufferedWriter(Channels.newWriter(spool, StandardCharsets.UTF_8), 1 << 16));
          });
    }
  }

  @Override
  public void accept(Result result) {
    JsonResults json = spooled;
    if (json == null) {
      only = result;
    } else {
      StagedFiles.attempt(TEMPORARY, () -> json.add(result));
    }
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    StagedFiles.attempt(
        TEMPORARY,
        () -> {
          if (spooled != null && spool != null) {
            spooled.finish(overview, warnings);
            Channels.newReader(spool.position(0), StandardCharsets.UTF_8)
                .transferTo(terminal.out());
          } else {
            JsonResults json = new JsonResults(new BufferedWriter(terminal.out()));
            json.add(Objects.requireNonNull(only));
            json.finish(overview, warnings);
          }
        });
  }

  @Override
  public void close() {
    if (spool != null) {
      StagedFiles.attempt(TEMPORARY, spool::close);
    }
  }
}
