package org.keila.synthesis.internal.optimal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.internal.optimal.Minimax;
import org.keila.core.internal.optimal.Threshold;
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
import org.keila.synthesis.internal.FreeLobe;
import org.keila.synthesis.internal.MaskInputs;

/** {@code mask}: see {@link BeamDesign#lowestSidelobes}. */
public final class MaskMethod implements SynthesisMethod {
  /** A main lobe wider than this leaves no sidelobes worth the name. */
  private static final double WIDEST_DEGREES = 160;

  /** A gap or an excess this small is below what the sampling of a mask resolves. */
  private static final double RESOLUTION_DB = 0.01;

  /** How near to the optimum a feed must come. */
  private static final double FINE_GAP_DB = 0.0004;

  /**
   * Likewise on a sphere, where each further digit takes many rounds, unless one solution of a
   * small array is all.
   */
  private static final double ROUGH_GAP_DB = 0.05;

  private static final int SMALL = 16;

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
    Optional<Directions> nulls = run.find(DesignInputs.NULLS).map(problem::directions);
    BeamDesign plain = DesignInputs.design(problem, run);
    BeamDesign design = nulls.map(plain::withNulls).orElse(plain);
    double lossDb = DesignInputs.gainLossDb(run);
    Optional<Mask> ranges = MaskInputs.ranges(run, problem.array());
    double levelDb = run.get(MaskInputs.SIDELOBE);
    FreeLobe lobe = new FreeLobe(problem);
    DoubleFunction<Mask> withMainLobe =
        width -> lobe.toShape(width, levelDb).and(ranges.orElse(Mask.NONE));
    BeamDesign.Search search = design.search(run.get(EXACT_PEAK), lossDb);
    boolean levelGiven = run.inputs().isGiven(MaskInputs.SIDELOBE);
    Optional<Double> given = run.find(MaskInputs.MAIN_LOBE);
    boolean demanded = levelGiven || ranges.isPresent() || given.isEmpty();
    boolean everywhere = given.isPresent() || levelGiven || ranges.isEmpty();
    boolean searched = given.isEmpty() && everywhere;
    double gapDb =
        problem.gauge().cut().isPresent() || (!searched && problem.array().elements() <= SMALL)
            ? FINE_GAP_DB
            : ROUGH_GAP_DB;
    AtomicInteger attempts = new AtomicInteger();
    Function<Mask, MaskOptimum> solve =
        mask ->
            search.apply(
                mask,
                everywhere ? levelDb : Mask.FREE,
                gapDb,
                run.progress().attempt(attempts.getAndIncrement()));
    Optional<Threshold.Trial<MaskOptimum>> narrowest =
        searched
            ? Optional.of(
                narrowest(
                    degrees -> solve.apply(withMainLobe.apply(degrees)),
                    lobe.naturalWidthDegrees(),
                    levelDb,
                    Math.max(0.002, 2.5 * gapDb)))
            : Optional.empty();
    Optional<Double> width = given.or(() -> narrowest.map(Threshold.Trial::allowance));
    Mask mask = width.map(withMainLobe::apply).or(() -> ranges).orElseThrow();
    MaskOptimum optimum =
        narrowest.map(Threshold.Trial::outcome).orElseGet(() -> solve.apply(mask));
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
   * Returns the least width at which the mask is met, or else the widest.
   *
   * @param halfPowerDegrees that of the sharpest ordinary beam, which sets the scale
   */
  private static Threshold.Trial<MaskOptimum> narrowest(
      DoubleFunction<MaskOptimum> solve,
      double halfPowerDegrees,
      double levelDb,
      double toleranceDb) {
    DoubleFunction<Threshold.Trial<MaskOptimum>> attempt =
        width -> {
          MaskOptimum optimum = solve.apply(width);
          return new Threshold.Trial<>(width, optimum.excessDb(), optimum);
        };
    // A Chebyshev beam falls to its sidelobe level R at 0.72·acosh R half-power widths of a uniform
    // one.
    double guess = 0.72 * Math.log(2 * Decibels.toAmplitude(-levelDb)) * halfPowerDegrees;
    Threshold.Trial<MaskOptimum> last =
        attempt.apply(guess < WIDEST_DEGREES ? guess : WIDEST_DEGREES);
    for (double stride = 1.15;
        last.meets() ? last.allowance() > 0.01 : last.allowance() < WIDEST_DEGREES;
        stride *= 1.15) {
      Threshold.Trial<MaskOptimum> next =
          attempt.apply(
              last.meets()
                  ? last.allowance() / stride
                  : Math.min(WIDEST_DEGREES, last.allowance() * stride));
      if (next.meets() != last.meets()) {
        return Threshold.between(
            last.meets() ? next : last, last.meets() ? last : next, attempt, toleranceDb);
      }
      last = next;
    }
    return last;
  }

  /** Tells whether the search stopped because the array can null all that the mask limits. */
  private static boolean isPerfect(MaskOptimum optimum) {
    return optimum.excessDb() <= Minimax.DEEPEST_DB + 1;
  }

  /**
   * The excess is that of the pattern itself: between the samples, and at any sidelobe inside the
   * free lobe.
   */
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

    if (optimum.gapDb() > 2 * ROUGH_GAP_DB && !isPerfect(optimum)) {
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
