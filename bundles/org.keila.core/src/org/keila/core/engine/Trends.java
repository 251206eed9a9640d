package org.keila.core.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;

/** Figures against frequency. */
public final class Trends {
  private Trends() {}

  /** Returns a table of the figures that are not details, and a chart for each unit among them. */
  public static Result of(List<Result> results) {
    return of(results, Abscissa.of(frequencies(results)));
  }

  /**
   * Returns the figures and the small tables of some results against any quantity, with their
   * charts.
   *
   * @param key that of the quantity's column
   * @param values one for each result
   * @since 0.2.0
   */
  public static Result against(
      String key, String label, Unit unit, List<Double> values, List<Result> results) {
    Abscissa across =
        new Abscissa(key, label, unit, values, Axis.of(label, unit.symbol()), unit.scale());
    TableTrends tables = new TableTrends();
    results.forEach(tables::add);
    return tables.after(of(results, across), across);
  }

  private static Result of(List<Result> results, Abscissa across) {
    Table table = across.column();
    Map<Unit, List<Entry>> byUnit = new LinkedHashMap<>();
    for (Entry entry : results.get(0).entries()) {
      if (!entry.detail() && entry.value() instanceof Value.Figure figure) {
        table =
            table.numbers(
                entry.key(), entry.label(), figure.unit(), values(results, entry.key(), 1));
        byUnit.computeIfAbsent(figure.unit(), unit -> new ArrayList<>()).add(entry);
      }
    }
    Result.Builder overview =
        Result.at(Frequency.UNSTATED)
            .add("figures", "Across " + across.label().toLowerCase(Locale.ROOT), table);
    byUnit.remove(Unit.COUNT);
    byUnit.forEach(
        (unit, entries) -> {
          String first = entries.get(0).key();
          String name =
              entries.size() == 1
                  ? entries.get(0).label()
                  : entries.get(0).label().split(",", 2)[0];
          List<Series> series =
              entries.stream()
                  .map(
                      entry ->
                          across.series(entry.label(), values(results, entry.key(), unit.scale())))
                  .toList();
          String id =
              first.split("\\.", 2)[0].replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)
                  + "-trend";
          overview.chart(
              XyChart.of(
                  id,
                  name + " " + across.against(),
                  across.axis(),
                  Axis.of(name, unit.symbol()),
                  series));
        });
    return overview.build();
  }

  /** Returns the axis for frequencies: in GHz, or in MHz if all are under 1 GHz. */
  public static Axis axis(List<Frequency> frequencies) {
    return Axis.of(
        "Frequency", frequencies.get(frequencies.size() - 1).hertz() < 1e9 ? "MHz" : "GHz");
  }

  /** Returns a trace over that {@link #axis}, with its points shown if they are few. */
  public static Series series(String name, List<Frequency> frequencies, double[] values) {
    return Abscissa.of(frequencies).series(name, values);
  }

  private static List<Frequency> frequencies(List<Result> results) {
    return results.stream().map(Result::frequency).toList();
  }

  private static double[] values(List<Result> results, String key, double scale) {
    return results.stream()
        .mapToDouble(
            result -> result.find(key).isPresent() ? scale * result.figure(key) : Double.NaN)
        .toArray();
  }
}
