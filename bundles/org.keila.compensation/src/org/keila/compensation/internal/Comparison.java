package org.keila.compensation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.keila.compensation.CouplingProblem;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.chart.Axis;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Beam;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Polarisation;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;

/** The measures and charts of the uncorrected, target and corrected patterns. */
final class Comparison {
  static final Input<Double> NOISE_FLOOR =
      Input.of(
              "noise-floor",
              InputType.DECIBELS,
              "The level, against the peak, under which the null-aware similarity ignores the patterns.")
          .withDefault("-40")
          .withUnit("dB")
          .advanced();

  private static final List<String> NAMES = List.of("Uncorrected", "Target", "Corrected");

  private final CouplingProblem problem;
  private final Feed before;
  private final Feed after;
  private final Run run;
  private final Sector sector;
  private final List<Pattern> patterns;
  private final List<Pattern> cuts;

  Comparison(CouplingProblem problem, Feed before, Feed after, Run run) {
    this.problem = problem;
    this.before = before;
    this.after = after;
    this.run = run;
    sector = run.get(FitInputs.SECTOR);
    patterns =
        List.of(
            problem.measured().array(before), problem.wanted(), problem.measured().array(after));
    double azimuth = FitInputs.cut(run, problem.measured());
    cuts = patterns.stream().map(pattern -> pattern.cut(azimuth)).toList();
    if (problem.weights().norm(problem.wanted().field()) == 0) {
      throw new InputException(
          "The target pattern is zero throughout the sector " + sector + ".",
          "Choose another sector or target.");
    }
  }

  Result result() {
    Result.Builder result = Result.at(run.frequency());
    addAgreement(result);
    problem
        .network()
        .ifPresent(
            network ->
                result
                    .figure(
                        "reflectedPower.before",
                        "Reflected power, uncorrected",
                        network.reflectedShare(before),
                        Unit.SHARE)
                    .figure(
                        "reflectedPower.after",
                        "Reflected power, corrected",
                        network.reflectedShare(after),
                        Unit.SHARE));
    addBeams(result);
    if (!problem.measured().directions().isPlanar()) {
      result.add("peaks", "Peaks on the sphere", peaks());
    }
    addCharts(result);
    return result.build();
  }

  private void addAgreement(Result.Builder result) {
    Weights weights = problem.weights();
    Weights everywhere = Weights.of(problem.measured().directions());
    Pattern wanted = patterns.get(1);
    double floor = run.get(NOISE_FLOOR);
    for (int i : new int[] {0, 2}) {
      String key = i == 0 ? ".before" : ".after";
      String label = ", " + NAMES.get(i).toLowerCase(Locale.ROOT);
      Correlation k = weights.correlation(patterns.get(i), wanted);
      result
          .figure("correlation" + key, "Correlation" + label, k.value(), Unit.CORRELATION)
          .figure(
              "correlationEverywhere" + key,
              "Correlation over all directions" + label,
              everywhere.correlation(patterns.get(i), wanted).value(),
              Unit.CORRELATION)
          .detail()
          .figure("correlationRatio" + key, "k/(1−k)" + label, k.ratio(), Unit.NONE)
          .detail()
          .figure("correlationRatioDb" + key, "k/(1−k) in dB" + label, k.ratioDb(), Unit.DECIBEL)
          .detail()
          .figure(
              "anticorrelation" + key,
              "Anticorrelation" + label,
              k.anticorrelation(),
              Unit.CORRELATION)
          .detail()
          .figure(
              "similarity" + key,
              "Null-aware similarity" + label,
              weights.similarity(patterns.get(i), wanted, floor),
              Unit.CORRELATION)
          .detail();
    }
  }

  private void addBeams(Result.Builder result) {
    List<Beam> beams = cuts.stream().map(cut -> Beam.of(cut, cutSector())).toList();
    String plane =
        cuts.get(0).directions().isSphere()
            ? " in the plane φ = " + Numbers.significant(cuts.get(0).directions().phi(0), 5) + "°"
            : "";
    result.add(
        "beams",
        "Patterns" + plane,
        Table.named("pattern", "Pattern", NAMES)
            .numbers(
                "correlation",
                "Correlation",
                Unit.CORRELATION,
                patterns,
                pattern -> problem.weights().correlation(pattern, patterns.get(1)).value())
            .numbers("directionDeg", "Beam", Unit.DEGREE, beams, Beam::directionDegrees)
            .numbers("beamWidthDeg", "Beam width", Unit.DEGREE, beams, Beam::halfPowerWidthDegrees)
            .numbers("sidelobeDb", "Sidelobe level", Unit.DECIBEL, beams, Beam::sidelobeDb)
            .numbers("frontToBackDb", "Front to back", Unit.DECIBEL, beams, Beam::frontToBackDb));
    List<Beam.Null> nulls = beams.stream().flatMap(beam -> beam.nulls().stream()).toList();
    List<String> owners =
        IntStream.range(0, beams.size())
            .boxed()
            .flatMap(i -> beams.get(i).nulls().stream().map(each -> NAMES.get(i)))
            .toList();
    result
        .add(
            "nulls",
            "Nulls" + plane,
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
            .mapToObj(i -> SphereBeam.of(patterns.get(i), sector, main, incident[i]))
            .toList();
    return Table.named("pattern", "Pattern", NAMES)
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

  private void addCharts(Result.Builder result) {
    Sector shown = cutSector();
    List<Series> levels =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    PatternCharts.level(NAMES.get(i), cuts.get(i), shown)
                        .as(i == 1 ? Series.Style.REFERENCE : Series.Style.LINE))
            .toList();
    XyChart whole =
        PatternCharts.cuts(
            "patterns", "Array pattern at " + run.frequency(), cuts.get(0).directions(), levels);
    boolean inside = shown.fromDegrees() >= -180 && shown.toDegrees() <= 180;
    Axis fitted =
        inside
            ? whole
                .x()
                .between(
                    Math.max(whole.x().min(), shown.fromDegrees()),
                    Math.min(whole.x().max(), shown.toDegrees()))
            : whole.x();
    Map<String, Feed> feeds = new LinkedHashMap<>();
    feeds.put(NAMES.get(0), before);
    feeds.put(NAMES.get(2), after);
    result
        .chart(XyChart.of(whole.id(), whole.title(), fitted, whole.y(), levels))
        .chart(whole.as("patterns-polar", XyChart.Projection.POLAR))
        .chart(FeedCharts.of("feeds", "Feeds", feeds));
  }

  /** A range of θ on a sphere lies on both sides of boresight in a cut. */
  private Sector cutSector() {
    double reach = Math.max(Math.abs(sector.fromDegrees()), Math.abs(sector.toDegrees()));
    return problem.measured().directions().isPlanar() ? sector : new Sector(-reach, reach);
  }
}
