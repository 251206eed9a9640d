package org.keila.synthesis.internal.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.chart.Axis;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.synthesis.Channels;
import org.keila.synthesis.CodeSearch;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.BeamView;
import org.keila.synthesis.internal.ChosenArray;

/** The codes of each channel at each scan angle, and how well they do. */
record CodeTable(Beamformer hardware, ChosenArray chosen, List<Scan> scans) {
  /** One scan angle, with its exact feed and the figures of that. */
  record Scan(
      double degrees,
      SynthesisProblem beam,
      Feed wanted,
      BeamFigures exact,
      CodeSearch.Outcome outcome) {
    /**
     * Gives an outcome the sidelobes that its patterns truly have. The search sees only samples,
     * and only outside the exact feed's main lobe, so its result is kept only if they are no
     * higher.
     */
    static Scan measured(
        double degrees,
        SynthesisProblem beam,
        Feed wanted,
        BeamFigures exact,
        CodeSearch.Outcome outcome,
        Channels hardware) {
      Set<Integer> failed = beam.gauge().geometry().failed();
      UnaryOperator<CodeSearch.Setting> measure =
          setting ->
              new CodeSearch.Setting(
                  IntStream.range(0, wanted.size())
                      .mapToObj(
                          n ->
                              failed.contains(n)
                                  ? hardware.nearest(n, Complex.ZERO)
                                  : setting.codes().get(n))
                      .toList(),
                  setting.errorDb(),
                  beam.figures(hardware.feed(setting.codes()).without(failed)).sidelobeDb());
      CodeSearch.Setting rounded = measure.apply(outcome.rounded());
      CodeSearch.Setting searched = measure.apply(outcome.searched());
      return new Scan(
          degrees,
          beam,
          wanted,
          exact,
          new CodeSearch.Outcome(
              rounded, searched.sidelobeDb() > rounded.sidelobeDb() ? rounded : searched));
    }
  }

  private record Measure(String key, String label, ToDoubleFunction<Scan> value) {}

  private static final List<Measure> SIDELOBES =
      List.of(
          new Measure("exact", "exact feed", scan -> scan.exact().sidelobeDb()),
          new Measure("rounded", "rounded", scan -> scan.outcome().rounded().sidelobeDb()),
          new Measure("searched", "searched", scan -> scan.outcome().searched().sidelobeDb()));

  private static final List<Measure> ERRORS =
      List.of(
          new Measure("rounded", "rounded", scan -> scan.outcome().rounded().errorDb()),
          new Measure("searched", "searched", scan -> scan.outcome().searched().errorDb()));

  Result result(Run run) {
    Result.Builder result =
        Result.at(run.frequency())
            .add("codes", "Codes", codes())
            .text("array", "Array", chosen.description());
    Scan shown =
        Collections.max(
            scans, Comparator.comparingDouble(scan -> scan.outcome().searched().sidelobeDb()));
    if (scans.size() == 1) {
      result
          .feed("feed", "Quantised feed", feed(shown.outcome().searched()), chosen.array().names())
          .detail();
    }
    String worst = scans.size() == 1 ? "" : " at worst";
    SIDELOBES.forEach(
        each ->
            result.figure(
                "sidelobeDb." + each.key(),
                "Sidelobes" + worst + ", " + each.label(),
                worst(each),
                Unit.DECIBEL));
    ERRORS.forEach(
        each ->
            result.figure(
                "errorDb." + each.key(),
                "Pattern error" + worst + ", " + each.label(),
                worst(each),
                Unit.DECIBEL));
    result.add("scans", "Each scan angle", summary()).detail();

    Map<String, Feed> feeds = new LinkedHashMap<>();
    feeds.put("Exact", shown.wanted());
    feeds.put("Rounded", feed(shown.outcome().rounded()));
    feeds.put("Searched", feed(shown.outcome().searched()));
    Position towards = shown.beam().beamVector();
    BeamView shape = chosen.view(run, shown.exact(), towards);
    List<Series> levels = new ArrayList<>();
    feeds.forEach(
        (name, feed) ->
            levels.add(
                shape
                    .cut()
                    .level(name, shape.gauge().measure(feed, towards))
                    .as(levels.isEmpty() ? Series.Style.REFERENCE : Series.Style.LINE)));
    String angle = " steered to " + Unit.DEGREE.format(shown.degrees());
    result
        .chart(shape.chart("patterns", "Quantised pattern" + angle, levels))
        .chart(FeedCharts.of("feeds", "Feeds" + angle, feeds));
    if (scans.size() > 1) {
      result.chart(
          new Panels(
              "scan",
              "Quantisation over the scan",
              List.of(
                  panel("sidelobes", "Sidelobes", SIDELOBES),
                  panel("error", "Pattern error", ERRORS))));
    }
    return result.include(chosen.charts(feeds, towards, Optional.empty())).build();
  }

  private Feed feed(CodeSearch.Setting setting) {
    return hardware.feed(setting.codes()).without(chosen.array().geometry().failed());
  }

  private Table codes() {
    List<String> names = chosen.array().names();
    return hardware.withCodes(
        Table.EMPTY
            .numbers(
                "scanDeg",
                "Scan",
                Unit.DEGREE,
                scans.stream()
                    .flatMapToDouble(scan -> names.stream().mapToDouble(any -> scan.degrees()))
                    .toArray())
            .texts("element", "Element", scans.stream().flatMap(any -> names.stream()).toList()),
        scans.stream().map(scan -> scan.outcome().searched().codes()).toList());
  }

  private Table summary() {
    Table table = Table.EMPTY.numbers("scanDeg", "Scan", Unit.DEGREE, scans, Scan::degrees);
    for (Measure each : SIDELOBES) {
      table =
          table.numbers(
              each.key() + "SidelobeDb",
              "Sidelobes, " + each.label(),
              Unit.DECIBEL,
              scans,
              each.value());
    }
    for (Measure each : ERRORS) {
      table =
          table.numbers(
              each.key() + "ErrorDb", "Error, " + each.label(), Unit.DECIBEL, scans, each.value());
    }
    return table;
  }

  private XyChart panel(String id, String label, List<Measure> measures) {
    List<Scan> rising = scans.stream().sorted(Comparator.comparingDouble(Scan::degrees)).toList();
    double[] angles = rising.stream().mapToDouble(Scan::degrees).toArray();
    return XyChart.of(
        id,
        "",
        Axis.of("Scan angle", "°"),
        Axis.of(label, "dB"),
        measures.stream()
            .map(
                each ->
                    Series.line(
                            label + ", " + each.label(),
                            angles,
                            rising.stream().mapToDouble(each.value()).toArray())
                        .as(Series.Style.LINE_AND_POINTS))
            .toList());
  }

  private double worst(Measure measure) {
    return scans.stream()
        .mapToDouble(measure.value())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
