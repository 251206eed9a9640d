package org.keila.synthesis.internal.hardware;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.units.Length;
import org.keila.core.units.Unit;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;
import org.keila.synthesis.MonteCarlo;
import org.keila.synthesis.RandomErrors;
import org.keila.synthesis.Spread;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.BeamView;
import org.keila.synthesis.internal.ChosenArray;
import org.keila.synthesis.internal.FreeLobe;
import org.keila.synthesis.internal.MaskInputs;
import org.keila.synthesis.internal.Shares;

/** {@code tolerance}: see {@link MonteCarlo}. */
public final class ToleranceEngine implements Engine {
  private static final Input<Double> GAIN_ERROR =
      Input.of("gain-error", InputType.DECIBELS, "The standard deviation of each channel's gain.")
          .startingAt("0.5")
          .withDefault("0")
          .withUnit("dB");
  private static final Input<Double> PHASE_ERROR =
      Input.of("phase-error", InputType.DEGREES, "The standard deviation of each channel's phase.")
          .startingAt("5")
          .withDefault("0")
          .withUnit("°");
  private static final Input<Length> POSITION_ERROR =
      Input.of(
              "position-error",
              InputType.LENGTH,
              "The standard deviation of each element's position along each axis, such as 0.2mm.")
          .withDefault("0");
  private static final Input<Double> FAILURE_RATE =
      Input.of(
              "failure-rate",
              InputType.text("SHARE", Shares::parse),
              "The probability that an element is dead, such as 1% or 0.01.")
          .withDefault("0");
  private static final Input<Double> SIDELOBE =
      Input.of(
              "sidelobe",
              MaskInputs.LEVEL,
              "The sidelobe level that a good array must keep, outside --main-lobe or else the main lobe of its design.")
          .withUnit("dB");
  private static final Input<Integer> TRIALS =
      Input.of("trials", InputType.whole(1, 100_000), "The number of random arrays.")
          .withDefault("2000");
  private static final Input<Double> BAND =
      Input.of(
              "band",
              InputType.number(1, 99.9),
              "The central share of the trials that the band of the pattern holds.")
          .withDefault("90")
          .withUnit("%")
          .advanced();

  @Override
  public String title() {
    return "Tolerance";
  }

  @Override
  public String task() {
    return Tasks.BEAMS;
  }

  @Override
  public String summary() {
    return "Simulates random errors and failures, and gives the spread of the pattern and the yield against a mask.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.FEED, GAIN_ERROR, PHASE_ERROR, POSITION_ERROR, FAILURE_RATE)
        .and(SIDELOBE, MaskInputs.MAIN_LOBE, MaskInputs.MASK, TRIALS, ChosenArray.SEED, BAND)
        .and(ChosenArray.INPUTS);
  }

  @Override
  public Result run(Run run) {
    ChosenArray chosen = ChosenArray.readFed(run);
    SynthesisProblem problem = chosen.problem();
    Manifold array = problem.array();
    MonteCarlo study = MonteCarlo.of(errors(run), run.get(TRIALS), run.get(ChosenArray.SEED));
    Feed feed = ChosenArray.applied(run, problem);
    BeamGauge gauge = chosen.searchGauge();
    BeamFigures design = problem.figures(feed);
    BeamView view = chosen.view(run, design, problem.beamVector());
    Optional<Double> width = run.find(MaskInputs.MAIN_LOBE);
    DoubleFunction<Mask> outside =
        level ->
            width
                .map(degrees -> new FreeLobe(problem).around(degrees, level))
                .orElseGet(() -> MaskInputs.sidelobes(design, level));
    Optional<Mask> sidelobes = run.find(SIDELOBE).map(outside::apply);
    Optional<Mask> mask =
        Stream.concat(sidelobes.stream(), MaskInputs.ranges(run, array).stream()).reduce(Mask::and);

    double tail = (1 - run.get(BAND) / 100) / 2;
    List<Double> quantiles = List.of(tail, 0.5, 1 - tail);
    List<Mask> masks = List.of(outside.apply(0), mask.orElse(Mask.NONE));
    int passes = gauge.cut().isPresent() ? 1 : 2;
    Spread inPlane =
        study.run(
            array, view.cut().samples(), feed, quantiles, masks, run.progress().step(0, passes));
    // The same seed gives the same arrays on the whole sphere, where sidelobes and yield are
    // counted.
    Spread whole =
        passes == 1
            ? inPlane
            : study.run(
                array,
                counted(gauge.samples(), design, masks.get(1)),
                feed,
                List.of(),
                masks,
                run.progress().step(1, passes));
    Result.Builder result = Result.at(run.frequency()).text("array", "Array", chosen.description());
    if (mask.isPresent()) {
      double share = whole.yieldOf(1);
      result
          .figure("yield", "Yield", share, Unit.SHARE)
          .figure(
              "yieldUncertainty",
              "Yield, standard error",
              Math.sqrt(share * (1 - share) / study.trials()),
              Unit.SHARE);
    }
    return result
        .include(
            new SpreadReport(study.errors(), view, feed, design, inPlane, whole, quantiles)
                .result(
                    run,
                    mask,
                    width
                        .map(degrees -> " outside a main lobe of " + Unit.DEGREE.format(degrees))
                        .orElse("")))
        .include(chosen.charts(Map.of("Design", feed), problem.beamVector(), mask))
        .build();
  }

  /** Leaves out the directions behind the array, unless the mask limits them. */
  private static Directions counted(Directions samples, BeamFigures design, Mask mask) {
    List<Position> towards = samples.unitVectors();
    return samples.select(
        IntStream.range(0, samples.size())
            .filter(i -> design.counts(towards.get(i)) || mask.limitDb(towards.get(i)) != Mask.FREE)
            .toArray());
  }

  private static RandomErrors errors(Run run) {
    Length shift = run.get(POSITION_ERROR);
    RandomErrors errors =
        new RandomErrors(
            run.get(GAIN_ERROR),
            run.get(PHASE_ERROR),
            shift.value() == 0 ? 0 : shift.wavelengths(run.frequency()),
            run.get(FAILURE_RATE));
    if (errors.equals(new RandomErrors(0, 0, 0, 0))) {
      throw new InputException(
          "No error is given.",
          "Give --gain-error, --phase-error, --position-error or --failure-rate.");
    }
    return errors;
  }
}
