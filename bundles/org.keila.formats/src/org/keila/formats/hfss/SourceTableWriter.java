package org.keila.formats.hfss;

import java.io.IOException;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.formats.table.CsvRows;
import org.keila.numerics.Complex;

/**
 * Saves a feed as the table that HFSS's Edit Sources dialog loads: the incident power |a|² in watts
 * and the phase of each source.
 */
public final class SourceTableWriter implements FormatWriter {
  @Override
  public String title() {
    return "An HFSS source table";
  }

  @Override
  public String extension() {
    return "hfss.csv";
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Value.OfFeed;
  }

  @Override
  public Output open(Destination destination) throws IOException {
    if (destination.frequencies().size() > 1) {
      throw new InputException(
          "A source table holds the feed at one frequency, and there are "
              + destination.frequencies().size()
              + ".",
          "Choose one with --frequency.");
    }
    CsvRows rows = new CsvRows(destination.text());
    return new Output() {
      @Override
      public void write(Result result, Entry chosen) throws IOException {
        Value.OfFeed value = (Value.OfFeed) chosen.value();
        rows.add(List.of("Source", "Magnitude", "Phase"));
        for (int n = 0; n < value.feed().size(); n++) {
          Complex wave = value.feed().waves().get(n);
          // HFSS names a modal source by its port and its mode.
          String name = value.names().get(n);
          rows.add(
              List.of(
                  name.matches("\\d+") ? name + ":1" : name,
                  new CsvRows.WithUnit(wave.absSquared(), "W"),
                  new CsvRows.WithUnit(wave.degrees(), "deg")));
        }
      }

      @Override
      public void finish(Result overview, List<String> warnings) throws IOException {
        rows.flush();
      }
    };
  }
}
