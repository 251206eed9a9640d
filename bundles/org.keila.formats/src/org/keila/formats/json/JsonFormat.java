package org.keila.formats.json;

import java.io.IOException;
import java.util.List;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Value;

/** Saves whole results, exactly as {@code --json} prints them. */
public final class JsonFormat implements FormatWriter {
  @Override
  public String title() {
    return "JSON";
  }

  @Override
  public String extension() {
    return "json";
  }

  @Override
  public boolean holds(Value value) {
    return !(value instanceof Value.OfPatterns);
  }

  @Override
  public Output open(Destination destination) throws IOException {
    JsonResults json = new JsonResults(destination.text());
    return new Output() {
      @Override
      public void write(Result result, Entry chosen) throws IOException {
        json.add(result);
      }

      @Override
      public void finish(Result overview, List<String> warnings) throws IOException {
        json.finish(overview, warnings);
      }
    };
  }
}
