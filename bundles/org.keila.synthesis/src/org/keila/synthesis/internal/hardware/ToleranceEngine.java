package org.keila.synthesis.internal.hardware;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Length;
import org.keila.core.units.Unit;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;
import org.keila.synthesis.MonteCarlo;
import org.keila.synthesis.RandomErrors;
import org.keila.synthesis.Spread;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.BeamCut;
import org.keila.synthesis.internal.ChosenArray;
import org.keila.synthesis.internal.MaskInputs;
import org.keila.synthesis.internal.Shares;

/** {@code tolerance}: see {@link MonteCarlo}. */
public final class ToleranceEngine implements Engine {
  private static final Input<Double> GAIN_ERROR =
      Input.of("gain-error", InputType.DECIBELS, "The standard deviation of each channel's gain.")
          .withDefault("0")
          .withUnit("dB");
  private static final Input<Double> PHASE_ERROR =
      Input.of("phase-error", InputType.DEGREES, "The standard deviation of each channel's phase.")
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
              "The sidelobe level that a good array must keep, outside --main-lobe or else the first nulls of its design.")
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
    Feed feed = problem.applied(ChosenArray.design(run, problem));
    PatternSet cut = array.at(BeamCut.directions(run, problem));
    BeamCut design = BeamCut.of(run, problem, cut.array(feed));

    Optional<Double> width = run.find(SIDELOBE).flatMap(level -> run.find(MaskInputs.MAIN_LOBE));
    boolean planar = array.directions().isPlanar();
    if (!planar && run.find(SIDELOBE).isPresent() && width.isEmpty()) {
      throw new InputException(
          "On a sphere, a sidelobe level needs the width of the main lobe.",
          "Give --main-lobe, or --mask.");
    }
    Optional<Mask> sidelobes =
        run.find(SIDELOBE)
            .map(
                level ->
                    width
                        .map(degrees -> MaskInputs.sidelobes(run, problem, degrees, level))
                        .orElseGet(() -> design.sidelobes(level)));
    Optional<Mask> mask =
        Stream.concat(sidelobes.stream(), MaskInputs.ranges(run, array).stream()).reduce(Mask::and);

    double tail = (1 - run.get(BAND) / 100) / 2;
    List<Double> quantiles = List.of(tail, 0.5, 1 - tail);
    List<Mask> masks = List.of(design.sidelobes(0), mask.orElse(Mask.NONE));
    int passes = planar || mask.isEmpty() ? 1 : 2;
    Spread spread = study.run(cut, feed, quantiles, masks, run.progress().step(0, passes));
    Result.Builder result = Result.at(run.frequency()).text("array", "Array", chosen.description());
    if (mask.isPresent()) {
      // The same seed gives the same arrays on the whole sphere, where the yield is counted.
      double share =
          planar
              ? spread.yieldOf(1)
              : study
                  .run(
                      array.at(array.directions()),
                      feed,
                      List.of(),
                      List.of(mask.get()),
                      run.progress().step(1, passes))
                  .yieldOf(0);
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
            new SpreadReport(study.errors(), cut, feed, design, spread, quantiles)
                .result(run, mask))
        .build();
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
