package org.keila.synthesis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.internal.beam.BeamColumn;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexVector;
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
  public String task() {
    return Tasks.BEAMS;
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
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.FEED);
  }

  @Override
  public Result run(Run run) {
    SynthesisMethod method = run.get(METHOD);
    ChosenArray chosen = ChosenArray.read(run, () -> method.elements(run));
    SynthesisProblem problem = chosen.problem();
    Synthesis synthesis = Plugins.returned(method, method.synthesize(problem, run));
    Feed feed = synthesis.feed().without(chosen.array().geometry().failed());
    BeamFigures beam = problem.figures(feed);
    BeamView view = chosen.view(run, beam, problem.beamVector());
    BeamFigures inPlane = view.gauge().measure(feed, problem.beamVector());
    String place = view.cut().place();
    Result.Builder result =
        Result.at(run.frequency())
            .feed("feed", "Feed", feed, chosen.array().names())
            .text("array", "Array", chosen.description())
            .figure(
                "directionDeg", "Beam, direction" + place, inPlane.directionDegrees(), Unit.DEGREE)
            .figure(
                "beamWidthDeg",
                "Beam, half-power width" + place,
                inPlane.narrowWidthDegrees(),
                new Unit("°", 1, -4));
    if (problem.gauge().cut().isPresent()) {
      result.figure("sidelobeDb", "Highest sidelobe" + place, beam.sidelobeDb(), Unit.DECIBEL);
    } else {
      BeamColumn.SHAPE.forEach(
          column ->
              result.figure(
                  column.key(), column.label(), column.value().applyAsDouble(beam), column.unit()));
    }
    beam.polarisation()
        .ifPresent(
            sense ->
                result.figure(
                    "discriminationDb",
                    "Cross-polar discrimination",
                    sense.discriminationDb(),
                    Unit.DECIBEL));
    addGain(result, problem, feed, beam, run);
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
            : beam.peakPower();
    List<Series> levels =
        new ArrayList<>(List.of(view.cut().level("Pattern", inPlane.sampled(), reference)));
    synthesis.mask().map(view::trace).ifPresent(levels::add);
    XyChart chart = view.chart("pattern", "Pattern of " + chosen.description(), levels);
    return result
        .chart(chart)
        .chart(chart.as("pattern-polar", XyChart.Projection.POLAR))
        .chart(FeedCharts.of("feed", "Feed", Map.of("Feed", feed)))
        .include(synthesis.findings())
        .include(chosen.charts(Map.of("Pattern", feed), problem.beamVector(), synthesis.mask()))
        .build();
  }

  /**
   * The gain is set against the greatest where the beam was wanted, unless the feed has its beam
   * elsewhere.
   */
  private static void addGain(
      Result.Builder result, SynthesisProblem problem, Feed feed, BeamFigures beam, Run run) {
    Manifold array = problem.array();
    boolean elsewhere =
        beam.isDifference()
            || (!run.inputs().isGiven(ArrayInputs.STEER)
                && beam.levelDb(problem.beamVector()) < -3);
    PatternSet there =
        array.at(elsewhere ? array.directions().towards(List.of(beam.peak())) : problem.beam());
    double power = there.array(feed).power(0) / feed.power();
    ComplexVector live =
        Feed.uniform(feed.size()).without(problem.gauge().geometry().failed()).waves();
    double greatest = Math.pow(there.fields().scaleRows(live).svd().values()[0], 2);
    result.figure(
        "relativeGainDb",
        "Gain" + (elsewhere ? " at the peak" : "") + " against the greatest",
        Decibels.ofPower(power / greatest),
        new Unit("dB", 1, 3));
    array
        .conditions()
        .incidentWatts()
        .ifPresent(
            watts -> {
              BeamColumn.POWER.forEach(
                  column ->
                      result.figure(
                          column.key(),
                          column.label(),
                          column.value().applyAsDouble(beam),
                          column.unit()));
              if (run.inputs().isGiven(ArrayInputs.STEER) && !elsewhere) {
                result.figure(
                    "steeredGainDbi",
                    "Realised gain in the steered direction",
                    Decibels.ofPower(SphereBeam.realisedGain(power, watts)),
                    Unit.DBI);
              }
            });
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
        lobe -> flat ? Cut.meridian(0).angleOf(lobe) : lobe.thetaDegrees();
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
