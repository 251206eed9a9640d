package org.keila.matching.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Trends;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;

/** A list of figures, one a port, followed across frequency. */
final class PortTrends {
  private final List<Frequency> frequencies;
  private final List<List<Double>> lists;

  PortTrends(List<Result> figures, String key) {
    frequencies = figures.stream().map(Result::frequency).toList();
    lists = figures.stream().map(result -> result.get(key, Value.Figures.class).values()).toList();
  }

  double[] hertz() {
    return frequencies.stream().mapToDouble(Frequency::hertz).toArray();
  }

  double[] of(int port) {
    return lists.stream().mapToDouble(values -> values.get(port)).toArray();
  }

  XyChart chart(String id, String quantity, List<String> names) {
    return XyChart.of(
        id,
        quantity + " against frequency",
        Trends.axis(frequencies),
        Axis.of(quantity, "dB"),
        IntStream.range(0, names.size())
            .mapToObj(port -> Trends.series("Port " + names.get(port), frequencies, of(port)))
            .toList());
  }
}
