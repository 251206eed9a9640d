package org.keila.synthesis.internal.optimal;

import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;
import org.keila.synthesis.BeamDesign;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.NullDepths;
import org.keila.synthesis.internal.Shares;

/** The inputs that the optimal methods share. */
final class DesignInputs {
  /** The polarisations that a user can name. */
  enum Named {
    X(Polarisation.X),
    Y(Polarisation.Y),
    RIGHT_HAND(Polarisation.RIGHT_HAND),
    LEFT_HAND(Polarisation.LEFT_HAND);

    @SuppressWarnings("ImmutableEnumChecker") // A record of two complex numbers.
    private final Polarisation polarisation;

    Named(Polarisation polarisation) {
      this.polarisation = polarisation;
    }
  }

  static final Input<List<Direction>> NULLS =
      Input.of(
              "nulls",
              InputType.text("ANGLE", Direction::parse).list(),
              "The directions of nulls, such as -40,25; on a sphere, θ/φ, such as 40/0,25/90.")
          .withUnit("°");

  static final Input<Double> MAX_REFLECTED =
      Input.of(
          "max-reflected",
          InputType.text("SHARE", Shares::parse),
          "The most of the incident power that may come back, such as 10%, 0.1 or -10dB. Needs --network.");

  static final Input<Double> GAIN_LOSS =
      Input.of(
              "gain-loss",
              InputType.DECIBELS.checked(
                  loss -> Math.abs(loss) >= 0.01 && Math.abs(loss) <= 60, "from 0.01 to 60 dB"),
              "The most gain that lower sidelobes may cost, against the greatest. It bars superdirective feeds.")
          .withDefault("10")
          .withUnit("dB")
          .advanced();

  static final Input<Named> POLARISATION =
      Input.of(
              "beam-polarisation",
              InputType.choice(Named.class),
              "The polarisation of the beam on a sphere. Default: the one of greatest gain.")
          .advanced();

  /** A peak this far above the wanted direction lies about a seventh of a beam width from it. */
  private static final double LEANING_DB = 0.25;

  private DesignInputs() {}

  /** Returns the design for the beam, with any limit on reflected power but no nulls. */
  static BeamDesign design(SynthesisProblem problem, Run run) {
    BeamDesign design =
        BeamDesign.of(
            problem.gauge(),
            problem.beam(),
            problem.beam().isSphere()
                ? run.find(POLARISATION).map(named -> named.polarisation)
                : Optional.empty());
    return run.find(MAX_REFLECTED)
        .map(
            share ->
                design.withReflectedLimit(
                    problem
                        .network()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "A limit on reflected power needs the S-parameters.",
                                    "Give --network.")),
                    share))
        .orElse(design);
  }

  static double gainLossDb(Run run) {
    return Math.abs(run.get(GAIN_LOSS));
  }

  /** Returns the depth of each null against the beam. */
  static Result depths(SynthesisProblem problem, Run run, Feed feed, Directions nulls) {
    double beam = problem.array().array(feed, problem.beam()).power(0);
    return NullDepths.result(run, nulls, NullDepths.of(problem.array(), feed, nulls, beam));
  }

  /**
   * Warns if the demands have pushed the peak of the pattern well away from the wanted direction.
   */
  static void checkPeak(SynthesisProblem problem, Run run, Feed feed, String remedy) {
    BeamFigures beam = problem.figures(feed);
    double riseDb = -beam.levelDb(problem.beamVector());
    if (riseDb > LEANING_DB) {
      run.warn(
          "The pattern peaks at "
              + (problem.gauge().cut().isPresent()
                  ? Unit.DEGREE.format(beam.directionDegrees())
                  : Direction.of(beam.peak()))
              + ", "
              + Unit.DECIBEL.format(riseDb)
              + " above its level in the wanted direction. "
              + remedy);
    }
  }
}
