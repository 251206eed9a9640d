package org.keila.charts.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.result.Entry;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;

/** Saves any engine's results as a report. It holds only those that the page will show. */
public final class HtmlFormat implements FormatWriter {
  @Override
  public String title() {
    return "HTML report";
  }

  @Override
  public String extension() {
    return "html";
  }

  @Override
  public boolean accepts(String fileName) {
    return fileName.endsWith(".html") || fileName.endsWith(".htm");
  }

  @Override
  public boolean holds(Value value) {
    return !(value instanceof Value.OfPatterns);
  }

  @Override
  public Output open(Destination destination) throws IOException {
    Writer text = destination.text();
    int count = destination.frequencies().size();
    List<Result> kept = new ArrayList<>();
    return new Output() {
      private int seen;

      @Override
      public void write(Result result, Entry chosen) {
        if (OutcomePart.shows(seen++, count)) {
          kept.add(result);
        }
      }

      @Override
      public void finish(Result overview, List<String> warnings) throws IOException {
        String name = String.valueOf(destination.file().getFileName());
        HtmlPage page =
            new HtmlPage("Keila report: " + name.replaceFirst("\\.[^.]*$", ""), List.of());
        new OutcomePart(page).write(new Outcome(kept, overview, warnings), count);
        page.heading("Inputs");
        destination
            .arguments()
            .words()
            .forEach((input, words) -> page.fact(input, String.join(" ", words)));
        text.write(page.end());
        text.flush();
      }
    };
  }
}
