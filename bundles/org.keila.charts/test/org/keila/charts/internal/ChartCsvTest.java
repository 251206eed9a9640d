package org.keila.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

class ChartCsvTest {
  private static List<String> lines(Set<String> hidden, Series... series) {
    return ChartCsv.of(
            XyChart.of("test", "", Axis.of("x", ""), Axis.of("y", ""), List.of(series)), hidden)
        .lines()
        .toList();
  }

  @Test
  void tracesShareAColumnOfXOnlyIfItIsTheSame() {
    assertEquals(
        List.of("x,A: y,B: y,x,C: y lower,C: y upper", "1,0.5,-Inf,7,1,2", "2,NaN,3,,,"),
        lines(
            Set.of("Hidden"),
            Series.perElement("A", new double[] {0.5, Double.NaN}),
            Series.perElement("Hidden", new double[] {9}),
            Series.perElement("B", new double[] {Double.NEGATIVE_INFINITY, 3}),
            Series.band("C", new double[] {7}, new double[] {1}, new double[] {2})));
  }

  @Test
  void namesCannotBecomeFormulas() {
    for (String name : List.of("=1+1", "+1", "-1", "@SUM(A1)", " =1")) {
      assertEquals(
          "x,'" + name + ": y", lines(Set.of(), Series.perElement(name, new double[0])).get(0));
    }
    assertEquals(
        "x,' =1;'=2: y", lines(Set.of(), Series.perElement("\t=1;=2", new double[0])).get(0));
  }

  @Test
  void heatMapListsTheCentreOfEachCell() {
    HeatMap map =
        new HeatMap(
            "map",
            "",
            HeatMap.Layout.MAP,
            Axis.of("u", "").between(-0.15, 0.15),
            Axis.of("v", "").between(0, 2),
            Axis.of("z", ""),
            new HeatMap.Cells(1, 3, (row, column) -> column));
    assertEquals(
        List.of("u,v,z", "-0.1,1,0", "0,1,1", "0.1,1,2"),
        ChartCsv.of(map, Set.of()).lines().toList());
  }
}
