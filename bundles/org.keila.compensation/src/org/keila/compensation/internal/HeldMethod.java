package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.HeldFit;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;

/** {@code held}: see {@link HeldFit}. */
public final class HeldMethod implements CompensationMethod {
  private static final Input<Double> SIDELOBE =
      Input.of(
              "sidelobe",
              InputType.DECIBELS.checked(
                  level -> level != 0 && Math.abs(level) <= 100, "up to 100 dB under the beam"),
              "How far under the beam the held method keeps the sidelobes; the sign is ignored. Default: as far as they are before the correction.")
          .withUnit("dB");

  @Override
  public String summary() {
    return "The best fit that raises no sidelobe and keeps the gain and the discrimination. Gives a feed and no matrix.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(SIDELOBE);
  }

  @Override
  public boolean allowsFailures() {
    return true;
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    Feed given = Attempt.before(problem, run);
    BeamFigures before = problem.figures(given);
    if (!before.exists()) {
      throw new InputException(
          "The design feed has no beam in the sector to hold.", "Choose another sector or feed.");
    }
    double ownDb = Verdict.counted(before.sidelobeDb());
    HeldFit fit = new HeldFit(problem, given, run.progress());
    Optional<Double> asked = run.find(SIDELOBE).map(level -> -Math.abs(level));
    Optional<Feed> atAsked = asked.flatMap(fit::at);
    if (asked.isPresent() && atAsked.isEmpty()) {
      run.warn(
          "No feed near the target holds the sidelobes to "
              + Unit.DECIBEL.format(asked.get())
              + ", so they are held to the "
              + Unit.DECIBEL.format(ownDb)
              + " that they have uncorrected. For lower ones, use a steeper taper, or synthesize --method mask.");
    }
    Feed feed =
        atAsked
            .or(
                () ->
                    fit.at(ownDb)
                        .filter(
                            held ->
                                problem.correlation(held).value()
                                    >= problem.correlation(given).value()))
            .orElse(given);
    return Correction.of(feed)
        .with(
            Result.at(run.frequency())
                .figure(
                    "heldDb",
                    "Sidelobes held to",
                    atAsked.isPresent() ? asked.orElseThrow() : ownDb,
                    Unit.DECIBEL)
                .build());
  }
}
