package org.keila.compensation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Feed;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.Beam;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Polarisation;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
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
  private final Feed before;
  private final Feed after;
  private final Run run;
  private final PatternView view;
  private final List<String> names;
  private final List<Pattern> patterns;
  private final List<Pattern> cuts;

  Comparison(CouplingProblem problem, Feed before, Feed after, Run run) {
    this.problem = problem;
    this.before = before;
    this.after = after;
    this.run = run;
    view = new PatternView(problem.measured(), run);
    names = List.of(Attempt.nameBefore(problem), TRACES.get(1), TRACES.get(2));
    patterns =
        List.of(
            problem.measured().array(before), problem.wanted(), problem.measured().array(after));
    cuts = patterns.stream().map(view::cut).toList();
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
    Result.Builder result = Result.at(run.frequency());
    addAgreement(result, "before", 0);
    addAgreement(result, "after", 2);
    addBeams(result);
    if (!problem.measured().directions().isPlanar()) {
      result.add("peaks", "Peaks on the sphere", peaks());
    }
    XyChart whole =
        view.chart(
            "Array pattern at " + run.frequency(),
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        view.level(TRACES.get(i), cuts.get(i))
                            .as(i == 1 ? Series.Style.REFERENCE : Series.Style.LINE))
                .toList());
    return result
        .chart(view.inSector(whole))
        .chart(whole.as("patterns-polar", XyChart.Projection.POLAR))
        .include(ofFeeds(names.get(0), before, after, problem.network()))
        .build();
  }

  private void addAgreement(Result.Builder result, String when, int index) {
    Pattern pattern = patterns.get(index);
    Pattern wanted = problem.wanted();
    String label = ", " + names.get(index).toLowerCase(Locale.ROOT);
    Correlation k = problem.weights().correlation(pattern, wanted);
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

  private void addBeams(Result.Builder result) {
    List<Beam> beams = cuts.stream().map(view::beam).toList();
    result.add(
        "beams",
        "Patterns" + view.place(),
        Table.named("pattern", "Pattern", names)
            .numbers(
                "correlation",
                "Correlation",
                Unit.CORRELATION,
                patterns,
                pattern -> problem.weights().correlation(pattern, problem.wanted()).value())
            .numbers("directionDeg", "Beam", Unit.DEGREE, beams, Beam::directionDegrees)
            .numbers("beamWidthDeg", "Beam width", Unit.DEGREE, beams, Beam::halfPowerWidthDegrees)
            .numbers("sidelobeDb", "Sidelobe level", Unit.DECIBEL, beams, Beam::sidelobeDb)
            .numbers("frontToBackDb", "Front to back", Unit.DECIBEL, beams, Beam::frontToBackDb));
    List<Beam.Null> nulls = beams.stream().flatMap(beam -> beam.nulls().stream()).toList();
    List<String> owners =
        IntStream.range(0, beams.size())
            .boxed()
            .flatMap(i -> beams.get(i).nulls().stream().map(each -> names.get(i)))
            .toList();
    result
        .add(
            "nulls",
            "Nulls" + view.place(),
            Table.named("pattern", "Pattern", owners)
                .numbers("angleDeg", "Angle", Unit.DEGREE, nulls, Beam.Null::degrees)
                .numbers("depthDb", "Depth", Unit.DECIBEL, nulls, Beam.Null::depthDb))
        .detail();
  }

  private Table peaks() {
    Polarisation main = Polarisation.mainOf(problem.measured());
    double watts = problem.measured().conditions().incidentWatts().orElse(Double.NaN);
    double[] incident = {watts * before.power(), Double.NaN, watts * after.power()};
    List<SphereBeam> peaks =
        IntStream.range(0, 3)
            .mapToObj(
                i -> SphereBeam.of(patterns.get(i), run.get(FitInputs.SECTOR), main, incident[i]))
            .toList();
    return Table.named("pattern", "Pattern", names)
        .numbers("thetaDeg", "θ", Unit.DEGREE, peaks, SphereBeam::thetaDegrees)
        .numbers("phiDeg", "φ", Unit.DEGREE, peaks, SphereBeam::phiDegrees)
        .numbers("directivityDbi", "Directivity", Unit.DBI, peaks, SphereBeam::directivityDbi)
        .numbers("realisedGainDbi", "Realised gain", Unit.DBI, peaks, SphereBeam::realisedGainDbi)
        .numbers("coPolarDb", "Co", Unit.DECIBEL, peaks, SphereBeam::coPolarDb)
        .numbers("crossPolarDb", "Cross", Unit.DECIBEL, peaks, SphereBeam::crossPolarDb)
        .numbers("rightHandDb", "RHCP", Unit.DECIBEL, peaks, SphereBeam::rightHandDb)
        .numbers("leftHandDb", "LHCP", Unit.DECIBEL, peaks, SphereBeam::leftHandDb)
        .numbers("axialRatioDb", "Axial ratio", Unit.DECIBEL, peaks, SphereBeam::axialRatioDb);
  }
}
