package org.keila.core.engine;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;

/** What some results are followed against, with its value for each of them. */
record Abscissa(String key, String label, Unit unit, List<Double> values, Axis axis, double scale) {
  static Abscissa of(List<Frequency> frequencies) {
    Axis axis = Trends.axis(frequencies);
    return new Abscissa(
        "frequencyHz",
        "Frequency",
        Unit.HERTZ,
        frequencies.stream().map(Frequency::hertz).toList(),
        axis,
        axis.unit().equals("GHz") ? 1e-9 : 1e-6);
  }

  String against() {
    return "against " + label.toLowerCase(Locale.ROOT);
  }

  Abscissa select(IntStream places) {
    return new Abscissa(key, label, unit, places.mapToObj(values::get).toList(), axis, scale);
  }

  Table column() {
    return Table.EMPTY.numbers(key, label, unit, values, value -> value);
  }

  /** Returns a trace, with its points shown if they are few. */
  Series series(String name, double[] y) {
    Series line =
        Series.line(
            name,
            values.stream()
                .mapToDouble(value -> scale < 1 ? value / Math.rint(1 / scale) : value * scale)
                .toArray(),
            y);
    return y.length > 25 ? line : line.as(Series.Style.LINE_AND_POINTS);
  }
}
