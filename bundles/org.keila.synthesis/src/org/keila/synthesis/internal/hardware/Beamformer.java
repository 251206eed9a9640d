package org.keila.synthesis.internal.hardware;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.FeedRecipe;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Channels;
import org.keila.synthesis.Hardware;

/**
 * The phase shifters and attenuators that a user describes: by their bits or by their measured
 * states, and with each channel's calibrated gain.
 */
public final class Beamformer implements Channels {

  private static final Input<Integer> PHASE_BITS =
      Input.of(
              "phase-bits",
              InputType.whole(1, Hardware.MOST_BITS),
              "The bits of each phase shifter.")
          .withDefault("6");
  private static final Input<Integer> ATTENUATOR_BITS =
      Input.of(
              "attenuator-bits",
              InputType.whole(0, Hardware.MOST_BITS),
              "The bits of each attenuator; 0 if there is none.")
          .withDefault("6");
  private static final Input<Double> ATTENUATOR_STEP =
      Input.of(
              "attenuator-step",
              InputType.DECIBELS.checked(
                  step -> step > 0 && step <= 20, "above 0 and at most 20 dB"),
              "The step of the attenuators.")
          .withDefault("0.5")
          .withUnit("dB");
  private static final Input<Boolean> LAGGING =
      Input.flag(
              "lagging",
              "The phase shifters delay the wave as their code rises, instead of advancing it.")
          .advanced();
  private static final Input<Sweep<StateTable>> STATES =
      Input.of(
          "states",
          StateTable.TYPE,
          "The measured gain of each state, in place of the bits: a table of element,phase_code,attenuation_code,gain_dB,phase_deg, or a folder with a Touchstone file for each state.");

  /** The bits, which come first among an engine's inputs. */
  public static final List<Input<?>> BITS =
      List.of(PHASE_BITS, ATTENUATOR_BITS, ATTENUATOR_STEP, LAGGING);

  /** The measured states, which come after any data that sets the frequencies. */
  public static final Input<?> MEASURED = STATES;

  public static final Input<FeedRecipe> CALIBRATION =
      Input.of(
          "calibration",
          DataTypes.FEED,
          "The gain of each channel, as calibrate saves it. The codes allow for it.");

  private final Hardware hardware;
  private final Channels plain;
  private final Optional<ComplexVector> gains;
  private final boolean measured;

  /** −1 where the codes that the user sees turn the phase the other way. */
  private final int sign;

  /**
   * Reads the inputs.
   *
   * @param calibrated whether {@link #CALIBRATION} is one of the engine's
   */
  public Beamformer(Run run, List<String> names, boolean calibrated) {
    hardware =
        new Hardware(run.get(PHASE_BITS), run.get(ATTENUATOR_BITS), run.get(ATTENUATOR_STEP));
    BITS.forEach(input -> run.inputs().requireAtMostOne(input, STATES));
    try {
      plain =
          run.findData(STATES)
              .<Channels>map(table -> new MeasuredChannels(table.of(names)))
              .orElseGet(() -> Channels.of(hardware));
    } catch (InputException e) {
      throw e.in(STATES.toString());
    }
    try {
      gains =
          (calibrated ? run.find(CALIBRATION) : Optional.<FeedRecipe>empty())
              .map(
                  recipe ->
                      recipe
                          .on(
                              new Aperture(
                                  names.size(),
                                  Optional.empty(),
                                  run.frequency(),
                                  run.warnings(),
                                  names))
                          .waves());
    } catch (InputException e) {
      throw e.in(CALIBRATION.toString());
    }
    measured = run.inputs().isGiven(STATES);
    sign = run.get(LAGGING) ? -1 : 1;
  }

  /** Returns the calibrated gain of a channel, or 1. */
  public Complex gain(int channel) {
    return gains.map(all -> all.get(channel)).orElse(Complex.ONE);
  }

  @Override
  public Complex wave(int channel, Hardware.Code code) {
    return plain.wave(channel, code).times(gain(channel));
  }

  @Override
  public Hardware.Code nearest(int channel, Complex wave) {
    return plain.nearest(
        channel, gain(channel).abs() == 0 ? Complex.ZERO : wave.over(gain(channel)));
  }

  @Override
  public List<Hardware.Code> neighbours(int channel, Hardware.Code code) {
    return plain.neighbours(channel, code);
  }

  @Override
  public double fullScale(int channel) {
    return plain.fullScale(channel) * gain(channel).abs();
  }

  @Override
  public double periodDegrees() {
    return plain.periodDegrees();
  }

  @Override
  public double stepDb() {
    return plain.stepDb();
  }

  /** Returns how far a channel's level can be lowered. */
  double rangeDb() {
    return measured
        ? Decibels.ofAmplitude(
            plain.fullScale(0) / plain.wave(0, plain.nearest(0, Complex.ZERO)).abs())
        : hardware.rangeDb();
  }

  /** Returns the wave of codes as the user lists them. */
  public Complex listedWave(int channel, int phase, int attenuation) {
    if (!measured
        && (phase >= 1 << hardware.phaseBits() || attenuation >= 1 << hardware.attenuatorBits())) {
      throw new InputException(
          "The codes "
              + phase
              + " and "
              + attenuation
              + " need more than "
              + hardware.phaseBits()
              + " phase bits and "
              + hardware.attenuatorBits()
              + " attenuator bits.",
          "Give " + PHASE_BITS + " and " + ATTENUATOR_BITS + ".");
    }
    return wave(channel, new Hardware.Code(listed(phase), attenuation));
  }

  private int listed(int phase) {
    return measured ? phase : Math.floorMod(sign * phase, 1 << hardware.phaseBits());
  }

  /**
   * Adds the columns of some settings: their codes, and the phase and the attenuation of their
   * states. Each setting has a row for each channel.
   */
  public Table withCodes(Table table, List<List<Hardware.Code>> settings) {
    List<Hardware.Code> codes = settings.stream().flatMap(List::stream).toList();
    List<Integer> rows = IntStream.range(0, codes.size()).boxed().toList();
    IntFunction<Complex> state = row -> plain.wave(row % settings.get(0).size(), codes.get(row));
    return table
        .with(
            new Table.Column(
                "phaseCode",
                "Phase code",
                Unit.COUNT,
                codes.stream().map(code -> listed(code.phase())).toList()))
        .with(
            new Table.Column(
                "attenuationCode",
                "Attenuation code",
                Unit.COUNT,
                codes.stream().map(Hardware.Code::attenuation).toList()))
        .numbers(
            "phaseDeg",
            "Phase",
            Unit.DEGREE,
            rows,
            row ->
                measured
                    ? state.apply(row).degrees()
                    : sign * listed(codes.get(row).phase()) * hardware.phaseStepDegrees())
        .numbers(
            "attenuationDb",
            "Attenuation",
            Unit.DECIBEL,
            rows,
            row ->
                measured
                    ? -Decibels.ofAmplitude(state.apply(row).abs())
                    : codes.get(row).attenuation() * hardware.stepDb());
  }
}
