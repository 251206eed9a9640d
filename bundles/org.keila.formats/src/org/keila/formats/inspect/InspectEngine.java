package org.keila.formats.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.balance.PowerBalance;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.format.Dataset;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;

/** Shows what files hold and how they were read, and checks patterns against S where it can. */
public final class InspectEngine implements Engine {
  static final Input<ElementList> ELEMENT =
      Input.of(
          "element",
          InputType.ELEMENTS,
          "The elements or ports to chart, such as 3 or 1,4-6; maps show the first. By default the first eight.");

  /** More traces than this cannot be told apart. */
  private static final int CHARTED = 8;

  /** A table of more frequencies than this would scroll the summary out of sight. */
  private static final int TABULATED = 12;

  @Override
  public String title() {
    return "Contents";
  }

  @Override
  public String task() {
    return Tasks.INSPECT;
  }

  @Override
  public String summary() {
    return "Shows what files hold and how they are read, with charts of the patterns and of S.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(Contents.FILES, ELEMENT).and(ElementCharts.INPUTS).and(ArrayInputs.LAYOUT);
  }

  @Override
  public Result run(Run run) {
    Dataset data = run.get(Contents.FILES);
    Contents contents = Contents.of(run);
    Result.Builder result = Result.at(run.frequency());
    // What stays the same across a sweep is told once, in its overview.
    boolean sweep = run.frequencies().size() > 1;
    describe(data, contents, sweep, result);
    contents
        .patterns()
        .ifPresent(
            patterns -> {
              PatternFacts.levels(patterns, data.sources(), sweep, result);
              new ElementCharts(run, patterns, charted(run, patterns.elements()))
                  .charts()
                  .forEach(result::chart);
              check(patterns, contents.network(), run, result);
            });
    contents
        .network()
        .ifPresent(
            network ->
                NetworkFacts.add(
                    network,
                    charted(run, network.ports()),
                    contents.patterns().isPresent(),
                    result));
    contents
        .feed()
        .ifPresent(
            feed ->
                result
                    .feed("feed", "Feed", feed, Contents.feedNames(run, feed))
                    .chart(FeedCharts.of("feed", "Feed", Map.of("Feed", feed))));
    contents
        .positions()
        .ifPresent(
            positions -> {
              if (contents.patterns().isEmpty()) {
                result.add(
                    "layout",
                    "Positions",
                    Table.numbered("element", "Element", positions.size()).coordinates(positions));
              }
              result.chart(LayoutCharts.of("Positions of the elements", positions));
            });
    return result.build();
  }

  @Override
  public Result overview(Run run, List<Result> figures) {
    Dataset data = run.get(Contents.FILES);
    Contents first = Contents.of(run.reportingTo(Warnings.IGNORED, run.progress()));
    Result.Builder overview = Result.at(Frequency.UNSTATED);
    describe(data, first, false, overview);
    overview.text("band", "Frequencies", Contents.band(run.frequencies()));
    first
        .patterns()
        .ifPresent(
            patterns ->
                overview.add(
                    "sources", "Elements", PatternFacts.sources(patterns, data.sources())));
    data.network()
        .ifPresent(
            network ->
                NetworkFacts.charts(network, run, count -> charted(run, count))
                    .forEach(overview::chart));
    Result trends = Trends.of(figures);
    trends.charts().forEach(overview::chart);
    overview.add("figures", "Across frequency", trends.get("figures", Table.class));
    return (figures.size() > TABULATED ? overview.detail() : overview).build();
  }

  private static void describe(
      Dataset data, Contents contents, boolean asDetails, Result.Builder result) {
    Result.Builder facts = Result.at(Frequency.UNSTATED);
    if (!data.format().isEmpty()) {
      facts.text("format", "Format", data.format());
    }
    contents
        .patterns()
        .ifPresent(patterns -> PatternFacts.describe(patterns, data.sources(), facts));
    contents.network().ifPresent(network -> NetworkFacts.describe(network, facts));
    facts
        .build()
        .entries()
        .forEach(
            entry -> {
              result.add(entry.key(), entry.label(), entry.value());
              if (asDetails || entry.detail()) {
                result.detail();
              }
            });
  }

  private static void check(
      PatternSet patterns, Optional<Network> network, Run run, Result.Builder result) {
    if (network.filter(s -> s.ports() != patterns.elements()).isPresent()) {
      run.warn(
          "The network has "
              + network.get().ports()
              + " ports, but there are "
              + patterns.elements()
              + " patterns.");
    } else if (network.isPresent() && PowerBalance.allows(patterns)) {
      PowerBalance balance = PowerBalance.of(patterns, network.get());
      balance.explain(patterns, run.warnings());
      result.figure(
          "balanceMismatch",
          "Power balance, largest mismatch",
          balance.mismatch(),
          new Unit("", 1, 3));
    } else {
      PowerBalance.check(patterns, run.warnings());
    }
  }

  private static List<Integer> charted(Run run, int count) {
    return run.find(ELEMENT)
        .map(list -> list.among(count))
        .orElseGet(() -> IntStream.range(0, Math.min(CHARTED, count)).boxed().toList());
  }
}
