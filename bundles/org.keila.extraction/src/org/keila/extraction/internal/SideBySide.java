package org.keila.extraction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;

/** Tabulates and charts estimates of S against each other and against the analyser's. */
final class SideBySide {
  private record Column(String key, String label, boolean rough, ComplexMatrix matrix) {}

  /** More pairs than this are too many to read in a terminal. */
  private static final int MOST_SHOWN = 66;

  private final List<String> names;
  private final Optional<ComplexMatrix> analysed;
  private final List<Column> estimates = new ArrayList<>();

  /** Each pair of ports once, as {to, from}, by rising difference of their numbers. */
  private final List<int[]> pairs = new ArrayList<>();

  SideBySide(List<String> names, Optional<ComplexMatrix> analysed) {
    this.names = names;
    this.analysed = analysed;
    for (int apart = 1; apart < names.size(); apart++) {
      for (int from = 0; from + apart < names.size(); from++) {
        pairs.add(new int[] {from + apart, from});
      }
    }
  }

  void add(String key, String label, boolean rough, ComplexMatrix matrix) {
    estimates.add(new Column(key, label, rough, matrix));
  }

  Result result(Frequency frequency) {
    List<Column> columns =
        Stream.concat(
                analysed.map(s -> new Column("analyser", "Analyser", false, s)).stream(),
                estimates.stream())
            .toList();
    Table levels =
        Table.named(
            "pair",
            "Pair",
            pairs.stream().map(pair -> names.get(pair[0]) + ", " + names.get(pair[1])).toList());
    for (Column column : columns) {
      levels =
          levels.numbers(
              column.key() + "Db",
              column.label(),
              Unit.DECIBEL,
              pairs,
              pair -> levelDb(column.matrix(), pair));
    }
    Result.Builder result = Result.at(frequency).add("pairs", "Coupling of each pair", levels);
    if (pairs.size() > MOST_SHOWN) {
      result.detail();
    }
    analysed.ifPresent(s -> result.add("errors", "Against the analyser", errors(s)));
    for (Column column : columns) {
      result.figure(
          "neighboursDb." + column.key(),
          "Coupling of neighbours, " + column.label(),
          meanLevelDb(column, 1),
          Unit.DECIBEL);
      result.matrix("matrices." + column.key(), column.label(), column.matrix()).detail();
    }
    return result.chart(chart(columns)).build();
  }

  private Table errors(ComplexMatrix s) {
    return Table.named("estimate", "Estimate", estimates.stream().map(Column::label).toList())
        .numbers(
            "largestError",
            "Largest error",
            ExtractEngine.SMALL,
            estimates,
            column -> column.rough() ? Double.NaN : column.matrix().minus(s).maxAbs())
        .numbers(
            "levelErrorDb",
            "Rms error of level",
            Unit.DECIBEL,
            estimates,
            column ->
                Math.sqrt(
                    pairs.stream()
                        .mapToDouble(
                            pair -> Math.pow(levelDb(column.matrix(), pair) - levelDb(s, pair), 2))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN)));
  }

  private XyChart chart(List<Column> columns) {
    List<Series> traces =
        columns.stream()
            .map(
                column -> {
                  Series trace =
                      Series.perElement(
                          column.label(),
                          IntStream.range(1, names.size())
                              .mapToDouble(apart -> meanLevelDb(column, apart))
                              .toArray());
                  return column.key().equals("analyser") && trace.size() > 1
                      ? trace.as(Series.Style.REFERENCE)
                      : trace;
                })
            .toList();
    return XyChart.of(
        "estimates",
        "Estimates of the coupling",
        Axis.counting("Ports apart", names.size() - 1),
        Axis.of("Mean coupling", "dB"),
        traces);
  }

  private static double levelDb(ComplexMatrix matrix, int[] pair) {
    return Decibels.ofAmplitude(matrix.get(pair[0], pair[1]).abs());
  }

  private double meanLevelDb(Column column, int apart) {
    return Decibels.ofPower(
        IntStream.range(apart, names.size())
            .mapToDouble(to -> column.matrix().get(to, to - apart).absSquared())
            .average()
            .orElseThrow());
  }
}
