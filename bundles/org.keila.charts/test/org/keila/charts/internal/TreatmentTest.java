package org.keila.charts.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

class TreatmentTest {
  private static XyChart chart(Axis y, double... values) {
    return XyChart.of(
        "test", "", Axis.of("Angle", "°"), y, List.of(Series.perElement("A", values)));
  }

  private static double[] values(Chart chart) {
    Series series = chart.traces().get(0);
    return IntStream.range(0, series.size()).mapToDouble(series::y).toArray();
  }

  @Test
  void unwrappingRestoresASteadySlopeAcrossAGapAndWrappingUndoesIt() {
    double[] wrapped = {100, -160, Double.NaN, -60, 40};
    Chart unwrapped =
        Treatment.NONE
            .withPhase(Treatment.Phase.UNWRAPPED)
            .applyTo(chart(Axis.of("Phase", "°"), wrapped));
    assertArrayEquals(new double[] {100, 200, Double.NaN, 300, 400}, values(unwrapped));
    assertArrayEquals(
        wrapped, values(Treatment.NONE.withPhase(Treatment.Phase.WRAPPED).applyTo(unwrapped)));
  }

  @Test
  void dynamicRangeCountsFromThePeakAndTouchesOnlyLevels() {
    Treatment range = Treatment.NONE.withRange(30);
    assertEquals(
        -18,
        range
            .applyTo(chart(Axis.of("Gain", "dBi"), 12, Double.NEGATIVE_INFINITY))
            .xyCharts()
            .get(0)
            .y()
            .min());
    assertEquals(
        Double.NaN, range.applyTo(chart(Axis.of("Share", "%"), 12)).xyCharts().get(0).y().min());
  }

  @Test
  void pinAppearsOnlyAmongTheSameQuantities() {
    Treatment pinned = Treatment.NONE.pinning(chart(Axis.of("Level", "dB"), 1), "A");
    assertEquals(
        List.of("A", "A (pin 1)"),
        pinned.applyTo(chart(Axis.of("Level", "dB"), 2)).traces().stream()
            .map(Series::name)
            .toList());
    assertEquals(1, pinned.applyTo(chart(Axis.of("Phase", "°"), 2)).traces().size());
  }
}
