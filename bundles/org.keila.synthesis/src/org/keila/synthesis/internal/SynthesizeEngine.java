package org.keila.synthesis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.synthesis.GratingLobes;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;

/** {@code synthesize}: runs a method, and measures and charts the pattern of its feed. */
public final class SynthesizeEngine implements Engine {
  private static final Input<SynthesisMethod> METHOD =
      Method.choice(SynthesisMethod.CATALOGUE, "chebyshev");

  @Override
  public String title() {
    return "Synthesis";
  }

  @Override
  public String summary() {
    return "Finds the feed for a wanted beam, on ideal elements or on measured patterns.";
  }

  @Override
  public List<Input<?>> inputs() {
    return Method.inputsOf(
        InputList.of(METHOD, MaskInputs.SIDELOBE).and(ChosenArray.INPUTS).and(ArrayInputs.NETWORK),
        SynthesisMethod.CATALOGUE);
  }

  @Override
  public Result run(Run run) {
    SynthesisMethod method = run.get(METHOD);
    ChosenArray chosen = ChosenArray.read(run, () -> method.elements(run));
    SynthesisProblem problem = chosen.problem();
    Synthesis synthesis = method.synthesize(problem, run);
    Feed feed = synthesis.feed();
    BeamCut cut = BeamCut.of(run, problem, feed);
    List<String> names = problem.array().conditions().names();

    Result.Builder result =
        Result.at(run.frequency())
            .feed("feed", "Feed", feed, names.isEmpty() ? Network.numbered(feed.size()) : names)
            .text("array", "Array", chosen.description())
            .figure(
                "directionDeg",
                "Beam, direction" + cut.plane(),
                cut.beam().directionDegrees(),
                Unit.DEGREE)
            .figure(
                "beamWidthDeg",
                "Beam, half-power width",
                cut.beam().halfPowerWidthDegrees(),
                new Unit("°", 1, -4))
            .figure("sidelobeDb", "Sidelobes, highest", cut.sidelobeDb(), Unit.DECIBEL);
    addGain(result, problem, feed, cut);
    problem
        .network()
        .ifPresent(
            network ->
                result.figure(
                    "reflectedPower", "Reflected power", network.reflectedShare(feed), Unit.SHARE));
    addGratingLobes(result, problem, run);

    // A mask is set against the field in the wanted direction, which need not be the very peak.
    double reference =
        synthesis.mask().isPresent()
            ? problem.array().array(feed, problem.beam()).power(0)
            : cut.peakPower();
    List<Series> levels =
        new ArrayList<>(List.of(PatternCharts.level("Pattern", cut.pattern(), reference)));
    synthesis.mask().map(cut::trace).ifPresent(levels::add);
    XyChart chart = cut.chart("pattern", "Pattern of " + chosen.description(), levels);
    return result
        .chart(chart)
        .chart(chart.as("pattern-polar", XyChart.Projection.POLAR))
        .chart(FeedCharts.of("feed", "Feed", Map.of("Feed", feed)))
        .include(synthesis.findings())
        .build();
  }

  /** Gain is taken where the beam was steered or, for a difference pattern, at its peak. */
  private static void addGain(
      Result.Builder result, SynthesisProblem problem, Feed feed, BeamCut cut) {
    Directions plane = cut.pattern().directions();
    Directions towards =
        cut.difference()
            ? Bearing.inPlane(plane, plane.phi(0), cut.beam().directionDegrees())
            : problem.beam();
    String place = cut.difference() ? " at the peak" : "";
    PatternSet there = problem.array().at(towards);
    double power = there.array(feed).power(0) / feed.power();
    double greatest = Math.pow(there.fields().svd().values()[0], 2);
    result.figure(
        "relativeGainDb",
        "Gain" + place + " against the greatest",
        Decibels.ofPower(power / greatest),
        new Unit("dB", 1, 3));
    problem
        .array()
        .conditions()
        .incidentWatts()
        .ifPresent(
            watts ->
                result.figure(
                    "realisedGainDbi",
                    "Realised gain" + place,
                    Decibels.ofPower(SphereBeam.realisedGain(power, watts)),
                    Unit.DBI));
  }

  private static void addGratingLobes(Result.Builder result, SynthesisProblem problem, Run run) {
    Manifold array = problem.array();
    Optional<GratingLobes> found =
        array
            .conditions()
            .positions()
            .filter(positions -> array.frequency().hertz() > 0)
            .flatMap(
                positions -> GratingLobes.of(positions, array.frequency(), problem.beamVector()));
    if (found.isEmpty()) {
      return;
    }
    List<Position> lobes = found.get().visible();
    boolean flat = !array.directions().isSphere();
    ToDoubleFunction<Position> theta =
        lobe -> flat ? Bearing.cutAngle(lobe, 0) : lobe.thetaDegrees();
    ToDoubleFunction<Position> phi = lobe -> flat ? 0 : lobe.phiDegrees();
    double free = found.get().freeScanDegrees();
    result
        .figure("freeScanDeg", "Scan free of grating lobes", free, Unit.DEGREE)
        .add(
            "gratingLobes",
            "Grating lobes",
            Table.EMPTY
                .numbers("thetaDeg", "θ", Unit.DEGREE, lobes, theta)
                .numbers("phiDeg", "φ", Unit.DEGREE, lobes, phi))
        .detail();
    if (!lobes.isEmpty()) {
      Position nearest = Collections.max(lobes, Comparator.comparingDouble(Position::z));
      run.warn(
          (lobes.size() == 1
                  ? "A grating lobe is visible at "
                  : "Grating lobes are visible, one at ")
              + (flat ? "" : "θ ")
              + Unit.DEGREE.format(theta.applyAsDouble(nearest))
              + (flat ? "" : ", φ " + Unit.DEGREE.format(phi.applyAsDouble(nearest)))
              + ". No feed removes one: use a closer spacing"
              + (free > 0 ? ", or scan less than " + Unit.DEGREE.format(free) + "." : "."));
    }
  }
}
