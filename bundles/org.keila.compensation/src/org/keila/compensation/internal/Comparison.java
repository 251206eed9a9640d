package org.keila.compensation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamPolarisation;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.internal.beam.BeamColumn;
import org.keila.core.network.Network;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;

/** The measures and charts of the uncorrected, target and corrected patterns. */
final class Comparison {
  static final Input<Double> NOISE_FLOOR =
      Input.of(
              "noise-floor",
              InputType.DECIBELS.checked(level -> level != 0, "under the peak, such as -40"),
              "The level, against the peak, under which the null-aware similarity ignores the patterns.")
          .withDefault("-40")
          .withUnit("dB")
          .advanced();

  /** The names of the traces, which views find them by. */
  private static final List<String> TRACES = List.of("Uncorrected", "Target", "Corrected");

  private final CouplingProblem problem;
  private final ArrayUnderStudy array;
  private final Run run;
  private final List<MeasuredFeed> feeds;
  private final Cut cut;
  private final List<BeamFigures> inPlane;

  Comparison(ArrayUnderStudy array, CouplingProblem problem, Feed after, Run run) {
    this.problem = problem;
    this.array = array;
    this.run = run;
    Feed before = Attempt.before(problem, run);
    feeds =
        Stream.<Supplier<MeasuredFeed>>of(
                () -> MeasuredFeed.of(Attempt.nameBefore(problem), before, problem),
                () -> MeasuredFeed.wanted(problem),
                () -> MeasuredFeed.of(TRACES.get(2), after, problem))
            .parallel()
            .map(Supplier::get)
            .toList();
    cut = array.view(feeds.get(1).beam(), problem.beam());
    inPlane = feeds.stream().map(feed -> feed.in(cut, problem.beam())).toList();
  }

  /** Returns what can be said of two feeds without patterns. */
  static Result ofFeeds(String nameBefore, Feed before, Feed after, Optional<Network> network) {
    Result.Builder result = Result.at(Frequency.UNSTATED);
    network.ifPresent(
        s ->
            result
                .figure(
                    "reflectedPower.before",
                    "Reflected power, " + nameBefore.toLowerCase(Locale.ROOT),
                    s.reflectedShare(before),
                    Unit.SHARE)
                .figure(
                    "reflectedPower.after",
                    "Reflected power, corrected",
                    s.reflectedShare(after),
                    Unit.SHARE));
    Map<String, Feed> feeds = new LinkedHashMap<>();
    feeds.put(TRACES.get(0), before);
    feeds.put(TRACES.get(2), after);
    return result.chart(FeedCharts.of("feeds", "Feeds", feeds)).build();
  }

  Result result() {
    Verdict verdict = Verdict.of(problem, feeds.get(0), feeds.get(2), feeds.get(1).beam());
    verdict.warning().ifPresent(run::warn);
    Result.Builder result =
        Result.at(run.frequency()).text("verdict", "Verdict", verdict.sentence());
    addAgreement(result, "before", feeds.get(0));
    addAgreement(result, "after", feeds.get(2));
    if (!problem.measured().directions().isPlanar()) {
      result.add("peaks", "Beams on the sphere", peaks());
    }
    Sector sector = run.get(FitInputs.SECTOR);
    CutChart chart = new CutChart(problem.gauge().in(cut), sector);
    addBeams(result, chart.place());
    List<Series> levels =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    feeds
                        .get(i)
                        .trace(TRACES.get(i), inPlane.get(i), cut, sector)
                        .as(i == 1 ? Series.Style.REFERENCE : Series.Style.LINE))
            .toList();
    String title = "Array pattern at " + run.frequency();
    return result
        .chart(chart.inSector("patterns", title, levels))
        .chart(
            chart.whole("patterns", title, levels).as("patterns-polar", XyChart.Projection.POLAR))
        .include(
            ofFeeds(
                feeds.get(0).name(), feeds.get(0).feed(), feeds.get(2).feed(), problem.network()))
        .include(charts(array, problem, feeds))
        .build();
  }

  /**
   * Returns the charts of the uncorrected, target and corrected beams, and of the last feed on the
   * layout.
   */
  static Result charts(ArrayUnderStudy array, CouplingProblem problem, List<MeasuredFeed> feeds) {
    return Result.at(Frequency.UNSTATED)
        .include(
            BeamCharts.of(
                problem.gauge(),
                () ->
                    feeds.stream()
                        .map(feed -> new BeamCharts.Beam(feed.name(), feed.beam()))
                        .toList(),
                Optional.empty()))
        .include(
            LayoutCharts.ofFeed(
                array.geometry().positions(),
                Unit.METRE,
                array.names(),
                feeds.get(2).feed(),
                Optional.of(feeds.get(0).feed()),
                problem.network()))
        .build();
  }

  private void addAgreement(Result.Builder result, String when, MeasuredFeed feed) {
    Pattern pattern = feed.pattern();
    Pattern wanted = problem.wanted();
    String label = ", " + feed.name().toLowerCase(Locale.ROOT);
    Correlation k = new Correlation(feed.correlation());
    Correlation everywhere = Weights.of(pattern.directions()).correlation(pattern, wanted);
    result
        .figure("correlation." + when, "Correlation" + label, k.value(), Unit.CORRELATION)
        .figure(
            "correlationEverywhere." + when,
            "Correlation over all directions" + label,
            everywhere.value(),
            Unit.CORRELATION)
        .detail()
        .figure("correlationRatio." + when, "k/(1−k)" + label, k.ratio(), Unit.NONE)
        .detail()
        .figure("correlationRatioDb." + when, "k/(1−k) in dB" + label, k.ratioDb(), Unit.DECIBEL)
        .detail()
        .figure(
            "anticorrelation." + when,
            "Anticorrelation" + label,
            k.anticorrelation(),
            Unit.CORRELATION)
        .detail()
        .figure(
            "similarity." + when,
            "Null-aware similarity" + label,
            problem.weights().similarity(pattern, wanted, run.get(NOISE_FLOOR)),
            Unit.CORRELATION)
        .detail();
  }

  private void addBeams(Result.Builder result, String place) {
    result.add(
        "beams",
        "Patterns" + place,
        rows()
            .numbers(
                "correlation", "Correlation", Unit.CORRELATION, feeds, MeasuredFeed::correlation)
            .numbers("directionDeg", "Beam", Unit.DEGREE, inPlane, BeamFigures::directionDegrees)
            .numbers(
                "beamWidthDeg", "Beam width", Unit.DEGREE, inPlane, BeamFigures::narrowWidthDegrees)
            .numbers("sidelobeDb", "Sidelobe level", Unit.DECIBEL, inPlane, BeamFigures::sidelobeDb)
            .numbers(
                "frontToBackDb",
                "Front to back",
                Unit.DECIBEL,
                inPlane,
                BeamFigures::frontToBackDb));
    List<BeamFigures.Level> nulls = new ArrayList<>();
    List<String> owners = new ArrayList<>();
    for (int i = 0; i < feeds.size(); i++) {
      nulls.addAll(inPlane.get(i).nulls());
      owners.addAll(Collections.nCopies(nulls.size() - owners.size(), feeds.get(i).name()));
    }
    result
        .add(
            "nulls",
            "Nulls" + place,
            Table.named("pattern", "Pattern", owners)
                .numbers(
                    "angleDeg", "Angle", Unit.DEGREE, nulls, each -> cut.angleOf(each.direction()))
                .numbers("depthDb", "Depth", Unit.DECIBEL, nulls, BeamFigures.Level::db))
        .detail();
  }

  /** All three are set against the co-polar sense of the target, so that a loss of it shows. */
  private Table peaks() {
    Table table = rows();
    for (BeamColumn column :
        Stream.concat(BeamColumn.SHAPE.stream(), BeamColumn.POWER.stream()).toList()) {
      table =
          table.numbers(
              column.key(),
              column.label(),
              column.unit(),
              feeds,
              feed -> column.value().applyAsDouble(feed.beam()));
    }
    Optional<BeamPolarisation> sense = feeds.get(1).beam().polarisation();
    List<Optional<BeamPolarisation>> parts =
        feeds.stream()
            .map(
                feed ->
                    sense.filter(any -> feed.beam().exists()).map(feed.beam()::polarisationAgainst))
            .toList();
    Function<ToDoubleFunction<BeamPolarisation>, double[]> cells =
        figure ->
            parts.stream()
                .mapToDouble(part -> part.map(figure::applyAsDouble).orElse(Double.NaN))
                .toArray();
    return table
        .numbers(
            "discriminationDb",
            "XPD",
            Unit.DECIBEL,
            cells.apply(BeamPolarisation::discriminationDb))
        .numbers("coPolarDb", "Co", Unit.DECIBEL, cells.apply(BeamPolarisation::coPolarDb))
        .numbers(
            "crossPolarDb",
            "Highest cross",
            Unit.DECIBEL,
            cells.apply(BeamPolarisation::crossPolarDb))
        .numbers("rightHandDb", "RHCP", Unit.DECIBEL, cells.apply(BeamPolarisation::rightHandDb))
        .numbers("leftHandDb", "LHCP", Unit.DECIBEL, cells.apply(BeamPolarisation::leftHandDb))
        .numbers(
            "axialRatioDb",
            "Axial ratio",
            Unit.DECIBEL,
            cells.apply(BeamPolarisation::axialRatioDb));
  }

  private Table rows() {
    return Table.named("pattern", "Pattern", feeds.stream().map(MeasuredFeed::name).toList());
  }
}
