package org.keila.synthesis.internal.optimal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.keila.core.array.Feed;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.synthesis.BeamDesign;
import org.keila.synthesis.MaskOptimum;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.ChosenArray;

/** {@code nulls}: see {@link BeamDesign#withNulls}. */
public final class NullsMethod implements SynthesisMethod {
  @Override
  public String summary() {
    return "Nulls in given directions, with the greatest gain or the least change to --feed.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        DesignInputs.NULLS,
        ArrayInputs.FEED,
        DesignInputs.MAX_REFLECTED,
        DesignInputs.GAIN_LOSS,
        DesignInputs.POLARISATION);
  }

  @Override
  public OptionalInt elements(Run run) {
    return ChosenArray.listedLength(run);
  }

  @Override
  public Synthesis synthesize(SynthesisProblem problem, Run run) {
    Directions nulls = problem.directions(run.get(DesignInputs.NULLS));
    BeamDesign design = DesignInputs.design(problem, run).withNulls(nulls);
    Optional<Feed> given =
        run.inputs().isGiven(ArrayInputs.FEED)
            ? Optional.of(ChosenArray.applied(run, problem))
            : Optional.empty();
    Feed feed;
    if (design.placesNulls()) {
      feed = given.map(design::nearest).orElseGet(design::greatestGain);
    } else {
      double lossDb = DesignInputs.gainLossDb(run);
      MaskOptimum closest = design.deepestNulls(lossDb, run.progress());
      feed = closest.feed();
      run.warn(
          "An array of "
              + feed.size()
              + " elements cannot place these nulls and keep its beam. This feed comes closest within "
              + Numbers.exact(lossDb)
              + " dB of the greatest gain: all lie at or under "
              + Unit.DECIBEL.format(closest.excessDb())
              + ". Ask for fewer nulls, or move them away from the beam.");
    }
    if (given.isEmpty()) {
      DesignInputs.checkPeak(
          problem, run, feed, "To hold it, use --method mask with --exact-peak.");
    }
    return Synthesis.of(feed)
        .with(
            Result.at(run.frequency())
                .flag("nullsPlaced", "All nulls placed", design.placesNulls())
                .build())
        .with(DesignInputs.depths(problem, run, feed, nulls));
  }
}
