package org.keila.synthesis.internal.optimal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.synthesis.BeamDesign;
import org.keila.synthesis.Mask;
import org.keila.synthesis.MaskOptimum;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.BeamCut;
import org.keila.synthesis.internal.Bearing;
import org.keila.synthesis.internal.MaskInputs;

/** {@code mask}: see {@link BeamDesign#lowestSidelobes}. */
public final class MaskMethod implements SynthesisMethod {
  /** A main lobe wider than this leaves no sidelobes worth the name. */
  private static final double WIDEST_DEGREES = 160;

  /** A gap or an excess this small is below what the sampling of a mask resolves. */
  private static final double RESOLUTION_DB = 0.01;

  private static final Input<Boolean> EXACT_PEAK =
      Input.flag(
          "exact-peak",
          "Makes the pattern under a mask peak exactly where it is steered, and not just have its reference level there.");

  @Override
  public String summary() {
    return "The lowest sidelobes under a mask or outside --main-lobe; with --sidelobe alone, the narrowest beam that reaches it.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        MaskInputs.MAIN_LOBE,
        MaskInputs.MASK,
        EXACT_PEAK,
        DesignInputs.NULLS,
        DesignInputs.MAX_REFLECTED,
        DesignInputs.GAIN_LOSS,
        DesignInputs.POLARISATION);
  }

  @Override
  public Synthesis synthesize(SynthesisProblem problem, Run run) {
    Optional<Directions> nulls =
        run.find(DesignInputs.NULLS).map(bearings -> Bearing.like(problem.beam(), bearings));
    BeamDesign plain = DesignInputs.design(problem, run);
    BeamDesign design = nulls.map(plain::withNulls).orElse(plain);
    double lossDb = DesignInputs.gainLossDb(run);
    Optional<Mask> ranges = MaskInputs.ranges(run, problem.array());
    double levelDb = run.get(MaskInputs.SIDELOBE);
    DoubleFunction<Mask> withMainLobe =
        width -> MaskInputs.sidelobes(run, problem, width, levelDb).and(ranges.orElse(Mask.NONE));

    Function<Mask, MaskOptimum> solve =
        mask ->
            run.get(EXACT_PEAK)
                ? design.lowestSidelobesWithExactPeak(mask, lossDb, run.progress())
                : design.lowestSidelobes(mask, lossDb, run.progress());

    boolean levelGiven = run.inputs().isGiven(MaskInputs.SIDELOBE);
    Optional<Double> width = run.find(MaskInputs.MAIN_LOBE);
    boolean demanded = levelGiven || ranges.isPresent() || width.isEmpty();
    if (width.isEmpty() && (levelGiven || ranges.isEmpty())) {
      width =
          Optional.of(
              narrowest(
                  degrees -> solve.apply(withMainLobe.apply(degrees)).excessDb(),
                  BeamCut.of(run, problem, plain.greatestGain()).beam().halfPowerWidthDegrees()));
    }
    Mask mask = width.map(withMainLobe::apply).or(() -> ranges).orElseThrow();
    MaskOptimum optimum = solve.apply(mask);

    Result.Builder findings = Result.at(run.frequency());
    width.ifPresent(
        degrees -> findings.figure("mainLobeDeg", "Main lobe left free", degrees, Unit.DEGREE));
    if (demanded) {
      addVerdict(findings, optimum, run);
    } else {
      findings.figure(
          "outsideMainLobeDb",
          "Sidelobes, outside the main lobe",
          levelDb + optimum.excessDb(),
          Unit.DECIBEL);
    }
    findings.figure(
        "gapDb",
        "Duality gap",
        isPerfect(optimum) ? Double.NaN : optimum.gapDb(),
        new Unit("dB", 1, 4));
    nulls.ifPresent(
        directions ->
            findings.include(DesignInputs.depths(problem, run, optimum.feed(), directions)));
    checkOptimum(optimum, design.gainLossDb(optimum.feed()) > lossDb - RESOLUTION_DB, run);
    DesignInputs.checkPeak(
        problem,
        run,
        optimum.feed(),
        run.get(EXACT_PEAK)
            ? "Widen the mask to cover it."
            : "To hold the peak, give --exact-peak.");
    return Synthesis.of(optimum.feed())
        .under(demanded ? mask : direction -> mask.limitDb(direction) + optimum.excessDb())
        .with(findings.build());
  }

  /**
   * Returns the least width at which the excess over the mask is not positive, or the widest.
   *
   * @param halfPowerDegrees that of the sharpest ordinary beam, which sets the scale
   */
  private static double narrowest(DoubleUnaryOperator excessDb, double halfPowerDegrees) {
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator excess = width -> known.computeIfAbsent(width, excessDb::applyAsDouble);
    double high = halfPowerDegrees < WIDEST_DEGREES / 3 ? 3 * halfPowerDegrees : WIDEST_DEGREES;
    double low = high / 1.5;
    while (excess.applyAsDouble(high) > 0) {
      if (high >= WIDEST_DEGREES) {
        return high;
      }
      low = high;
      high = Math.min(WIDEST_DEGREES, 1.5 * high);
    }
    while (excess.applyAsDouble(low) <= 0) {
      if (low < 0.01) {
        return low;
      }
      high = low;
      low /= 1.5;
    }
    return new BracketingNthOrderBrentSolver(2e-4 * high, 3)
        .solve(200, excess::applyAsDouble, low, high, AllowedSolution.BELOW_SIDE);
  }

  /** Tells whether the search stopped because the array can null all that the mask limits. */
  private static boolean isPerfect(MaskOptimum optimum) {
    return optimum.excessDb() <= Decibels.ofPower(Barrier.DEEPEST);
  }

  private static void addVerdict(Result.Builder findings, MaskOptimum optimum, Run run) {
    findings
        .flag("maskMet", "Mask met", optimum.meetsMask())
        .figure("marginDb", "Sidelobes, margin to the mask", -optimum.excessDb(), Unit.DECIBEL);
    if (!optimum.meetsMask()) {
      run.warn(
          (optimum.boundDb() > 0
                  ? "No feed can meet the mask within "
                      + Numbers.exact(DesignInputs.gainLossDb(run))
                      + " dB of the greatest gain."
                  : "No feed was found that meets the mask.")
              + " This one comes closest, and breaks it by "
              + Unit.DECIBEL.format(optimum.excessDb())
              + ". Raise the mask by that much, or leave the main lobe more room.");
    }
  }

  private static void checkOptimum(MaskOptimum optimum, boolean gainBinds, Run run) {
    if (gainBinds && !run.inputs().isGiven(DesignInputs.GAIN_LOSS)) {
      run.warn(
          "The feed gives up "
              + Unit.DECIBEL.format(DesignInputs.gainLossDb(run))
              + " of gain, which is all that --gain-loss allows, and will be sensitive to errors. Lower that limit for a sturdier feed.");
    }

    if (optimum.gapDb() > RESOLUTION_DB && !isPerfect(optimum)) {
      run.warn(
          (run.find(DesignInputs.MAX_REFLECTED).isPresent()
                  ? "The limit on reflected power is not convex, so this optimum is proved only locally"
                  : "Rounding stopped the search short of a proof")
              + (Double.isFinite(optimum.gapDb())
                  ? ": another feed could be up to "
                      + Unit.DECIBEL.format(optimum.gapDb())
                      + " better."
                  : "."));
    }
  }
}
