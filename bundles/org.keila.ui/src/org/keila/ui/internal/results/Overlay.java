package org.keila.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Plan;
import org.keila.core.chart.XyChart;
import org.keila.core.result.Entry;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.ui.Request;
import org.keila.ui.ResultState;

/** Several studies, drawn over each other. */
public record Overlay(List<ModelItem> studies) implements Subject {
  public Overlay {
    studies = List.copyOf(studies);
  }

  public List<Request> requests() {
    return studies.stream().flatMap(study -> study.request().stream()).toList();
  }

  @Override
  public Optional<Request> request() {
    List<Request> all = requests();
    return all.stream()
        .findFirst()
        .map(
            first ->
                new Request(
                    this,
                    all.stream().map(Request::title).collect(Collectors.joining(" and ")),
                    first.engine(),
                    first.arguments()));
  }

  /**
   * Joins the results of the studies: the figures that they share, and the charts that show the
   * same quantities.
   */
  public static ResultState.Finished joined(Request request, List<ResultState.Finished> parts) {
    boolean alike =
        parts.stream().map(part -> part.request().title()).distinct().count() < parts.size();
    List<String> names =
        parts.stream()
            .map(part -> alike ? Caption.of(part.request()) : part.request().title())
            .toList();
    Result first = parts.get(0).result();
    List<Entry> shared =
        first.entries().stream()
            .filter(
                entry ->
                    entry.value() instanceof Value.Figure
                        && parts.stream()
                            .allMatch(
                                part ->
                                    part.result()
                                        .find(entry.key())
                                        .filter(own -> own.value() instanceof Value.Scalar)
                                        .isPresent()))
            .toList();
    Table table = Table.named("figure", "Figure", shared.stream().map(Entry::label).toList());
    List<String> warnings = new ArrayList<>();
    for (int n = 0; n < parts.size(); n++) {
      Result own = parts.get(n).result();
      String name = names.get(n);
      table =
          table.texts(
              "study" + (n + 1),
              name,
              shared.stream()
                  .map(entry -> own.get(entry.key(), Value.Scalar.class).text())
                  .toList());
      parts.get(n).outcome().warnings().forEach(text -> warnings.add(name + ": " + text));
      if (!own.frequency().equals(first.frequency())) {
        warnings.add(
            name
                + " is at "
                + own.frequency()
                + ", and "
                + names.get(0)
                + " at "
                + first.frequency()
                + ".");
      }
    }
    Result.Builder result = Result.at(first.frequency()).add("figures", "Figures", table);
    for (Chart chart : parts.get(0).charts()) {
      List<Chart> matches =
          parts.stream()
              .flatMap(
                  part ->
                      part.charts().stream()
                          .filter(other -> kind(other).equals(kind(chart)))
                          .min(Comparator.comparing(other -> !other.id().equals(chart.id())))
                          .stream())
              .toList();
      if (matches.size() == parts.size() && !(chart instanceof HeatMap)) {
        result.chart(joined(matches, names));
      }
    }
    Result all = result.build();
    return new ResultState.Finished(
        request,
        parts.get(0).arguments(),
        List.of(all.frequency()),
        new Outcome(List.of(all), Result.EMPTY, warnings),
        all);
  }

  private static Object kind(Chart chart) {
    return chart instanceof Gallery
        ? chart.id()
        : chart.xyCharts().stream()
            .map(part -> List.of(part.projection(), part.x().heading(), part.y().heading()))
            .toList();
  }

  /** Of coloured views side by side, each study gives its last beam, or all its layouts. */
  private static Chart joined(List<Chart> charts, List<String> names) {
    Chart first = charts.get(0);
    if (first instanceof Gallery) {
      return new Gallery(
          first.id(),
          first.title(),
          0,
          () ->
              !first.xyCharts().isEmpty()
                  ? traces(charts, names)
                  : IntStream.range(0, charts.size())
                      .boxed()
                      .flatMap(
                          n -> {
                            List<Gallery.View> views = ((Gallery) charts.get(n)).views();
                            return views.stream()
                                .skip(views.get(0) instanceof Plan ? 0 : views.size() - 1)
                                .map(Gallery.Coloured.class::cast)
                                .map(
                                    view ->
                                        view.with(
                                            names.get(n)
                                                + (view.title().isEmpty()
                                                    ? ""
                                                    : ": " + view.title()),
                                            view.z()));
                          })
                      .toList());
    }
    return first instanceof Panels
        ? new Panels(first.id(), first.title(), traces(charts, names))
        : traces(charts, names).get(0);
  }

  private static List<XyChart> traces(List<Chart> charts, List<String> names) {
    return IntStream.range(0, charts.get(0).xyCharts().size())
        .mapToObj(
            panel -> {
              XyChart first = charts.get(0).xyCharts().get(panel);
              Axis y =
                  charts.stream()
                          .allMatch(
                              chart ->
                                  chart
                                      .xyCharts()
                                      .get(panel)
                                      .y()
                                      .heading()
                                      .equals(first.y().heading()))
                      ? first.y()
                      : Axis.of("Level", "dB");
              return new XyChart(
                  first.id(),
                  first.title(),
                  first.projection(),
                  first.x(),
                  y.between(y.min(), y.isLevel() ? Double.NaN : y.max()),
                  IntStream.range(0, charts.size())
                      .boxed()
                      .flatMap(
                          n ->
                              charts.get(n).xyCharts().get(panel).series().stream()
                                  .map(series -> series.named(names.get(n) + ": " + series.name())))
                      .toList(),
                  first.marks());
            })
        .toList();
  }
}
