package org.keila.formats.hfss;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Numbers;
import org.keila.formats.field.AngleGrid;

/** Saves patterns as HFSS far-field data, one file an element, about their common phase origin. */
public final class FfdWriter implements FormatWriter {
  @Override
  public String title() {
    return "HFSS far field";
  }

  @Override
  public String extension() {
    return "ffd";
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Value.OfPatterns;
  }

  @Override
  public Output open(Destination destination) {
    return new Output() {
      private List<Writer> files = List.of();
      private String ranges = "";

      @Override
      public void write(Result result, Entry chosen) throws IOException {
        PatternSet set = ((Value.OfPatterns) chosen.value()).patterns();
        AngleGrid grid = new AngleGrid(set, destination.warnings());
        double[] theta = grid.theta();
        double[] phi = grid.phi();
        String header = "";
        if (files.isEmpty()) {
          files = AngleGrid.files(destination, set.elements());
          ranges = range(theta) + range(phi);
          header =
              ranges
                  + (result.frequency().isStated()
                      ? "Frequencies " + destination.frequencies().size() + "\n"
                      : "");
          set.conditions().incidentWatts().stream()
              .filter(watts -> watts != 1)
              .forEach(
                  watts ->
                      destination
                          .warnings()
                          .add(
                              "An .ffd file does not state the incident power. Read it with --incident-power "
                                  + Numbers.significant(watts, 6)
                                  + "W."));
        } else if (!ranges.equals(range(theta) + range(phi))) {
          throw new InputException(
              "The directions change with frequency, which this format cannot hold.",
              "Save the patterns as .csv.");
        }
        for (int n = 0; n < files.size(); n++) {
          Writer out = files.get(n);
          out.write(
              header
                  + (result.frequency().isStated()
                      ? "Frequency " + Numbers.exact(result.frequency().hertz()) + "\n"
                      : ""));
          for (int i = 0; i < theta.length * phi.length; i++) {
            out.write(grid.row(n, i / phi.length, i % phi.length) + "\n");
          }
          out.flush();
        }
      }
    };
  }

  private static String range(double[] angles) {
    double[] even = Directions.evenly(angles[0], angles[angles.length - 1], angles.length);
    if (IntStream.range(0, angles.length).anyMatch(i -> Math.abs(angles[i] - even[i]) > 1e-6)) {
      throw new InputException(
          "The angles are not evenly spaced, as this format needs.",
          "Save the patterns as .csv or .mat.");
    }
    return Numbers.exact(angles[0])
        + " "
        + Numbers.exact(angles[angles.length - 1])
        + " "
        + angles.length
        + "\n";
  }
}
