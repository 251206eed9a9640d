package org.keila.cli.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keila.cli.Terminal;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.formats.json.JsonResults;
import org.keila.model.Study;

/**
 * One JSON object for all the studies, shaped as an engine's own. Each result also names its study
 * and engine. If no study gives a result, nothing is printed.
 */
final class JsonOutput implements StudyOutput {
  private final Terminal terminal;
  private final boolean single;
  private final List<String> warnings = new ArrayList<>();
  private Result overview = Result.EMPTY;
  private @Nullable JsonResults json;

  /** With a single study, its overview is printed too, and its warnings need no heading. */
  JsonOutput(Terminal terminal, boolean single) {
    this.terminal = terminal;
    this.single = single;
  }

  @Override
  public ResultSink of(Study study) {
    return new ResultSink() {
      @Override
      public void accept(Result result) {
        Result.Builder named =
            Result.at(result.frequency())
                .text("study", "Study", study.getName())
                .text("engine", "Engine", study.getEngine());
        result.entries().stream()
            .filter(entry -> !entry.key().matches("(study|engine)(\\..*)?"))
            .forEach(entry -> named.add(entry.key(), entry.label(), entry.value()));
        add(named.build());
      }

      @Override
      public void finish(Result summary, List<String> texts) {
        overview = single ? summary : Result.EMPTY;
        texts.forEach(text -> warn(single ? text : study.getName() + ": " + text));
      }
    };
  }

  private void add(Result result) {
    try {
      if (json == null) {
        json = new JsonResults(terminal.out());
      }
      json.add(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void warn(String text) {
    warnings.add(text);
  }

  @Override
  public void finish() {
    try {
      if (json != null) {
        json.finish(overview, warnings);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
