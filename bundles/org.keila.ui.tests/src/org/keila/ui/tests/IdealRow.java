package org.keila.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.keila.core.chart.Series;
import org.keila.core.input.Arguments;
import org.keila.core.units.Frequency;
import org.keila.ui.Request;
import org.keila.ui.ResultService;

/**
 * Sixteen uncoupled isotropic elements, 30 mm apart, at 4 and 5 GHz. Their array pattern is the
 * closed form sin(Nψ/2)/sin(ψ/2).
 */
record IdealRow(Path file) {
  static final int ELEMENTS = 16;

  static IdealRow in(Path folder) throws IOException {
    StringBuilder csv = new StringBuilder("element,frequency_hz,angle_deg,re,im\n");
    for (long hertz : new long[] {4_000_000_000L, 5_000_000_000L}) {
      for (int n = 0; n < ELEMENTS; n++) {
        for (int degrees = -90; degrees <= 90; degrees++) {
          double metres = 0.03 * (n - (ELEMENTS - 1) / 2.0);
          double phase =
              new Frequency(hertz).wavenumber() * metres * Math.sin(Math.toRadians(degrees));
          csv.append(
              n
                  + 1
                  + ","
                  + hertz
                  + ","
                  + degrees
                  + ","
                  + Math.cos(phase)
                  + ","
                  + Math.sin(phase)
                  + "\n");
        }
      }
    }
    return new IdealRow(Files.writeString(folder.resolve("row.csv"), csv));
  }

  /** Makes the views show its compensation. */
  void compensate(String feed) {
    Arguments arguments =
        Arguments.NONE
            .with("patterns", file.toString())
            .with("spacing", "30mm")
            .with("target", "isotropic")
            .with("feed", feed);
    ResultService.get().show(new Request(this, "Ideal row", "compensate", warnings -> arguments));
    Workbench.result();
    Workbench.settle();
  }

  /** Returns the trace of a name on a canvas. */
  static Series trace(Pointer pointer, String name) {
    return pointer.canvas().drawn().orElseThrow().traces().stream()
        .filter(series -> series.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the highest level of a cut between two angles. */
  static double highest(Series cut, double from, double to) {
    return IntStream.range(0, cut.size())
        .filter(i -> cut.x(i) >= from && cut.x(i) <= to)
        .mapToDouble(cut::y)
        .max()
        .orElseThrow();
  }
}
