package org.keila.charts.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.keila.core.chart.Axis;

class RulerTest {
  private static String labels(Axis axis, double low, double high, double steps) {
    return new Ruler(axis)
        .ticks(new Span(low, high), steps).stream()
            .map(Ruler.Tick::label)
            .collect(Collectors.joining(" "));
  }

  @Test
  void anglesAreTickedAtMultiplesOfFifteenDegrees() {
    assertEquals("−90 −60 −30 0 30 60 90", labels(Axis.of("", "°"), -90, 90, 9));
    assertEquals("0 15 30 45", labels(Axis.of("", "°"), -1, 50, 4));
  }

  @Test
  void labelsHaveNoRoundingErrorsAndCountsNoFractions() {
    assertEquals("0.1 0.2 0.3", labels(Axis.of("", ""), 0.1, 0.3, 2));
    assertEquals("1 2", labels(Axis.counting("", 2), 0.5, 2.5, 10));
    assertEquals("0 10⁻⁹ 2×10⁻⁹", labels(Axis.of("", ""), 0, 2e-9, 2));
    assertEquals(
        "10⁻⁶ 10⁻⁴ 10⁻² 10⁰", labels(Axis.of("", "").with(Axis.Scale.LOGARITHMIC), -6, 0, 3));
  }

  @Test
  void zerosAndTheirRoundingErrorsDoNotStretchAnAxisOfLevels() {
    double[] levels = {0, -40, -320, Double.NEGATIVE_INFINITY, Double.NaN};
    assertEquals(new Span(-40, 0), new Ruler(Axis.of("", "dB")).fit(List.of(levels), 0));
  }

  @Test
  void constantWithRoundingErrorsGetsARange() {
    Span span = new Ruler(Axis.of("", "°")).fit(List.of(new double[] {1e-14, -1e-14}), 0);
    assertEquals(new Span(-1, 1), span);
  }
}
