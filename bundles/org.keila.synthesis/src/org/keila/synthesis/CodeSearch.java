package org.keila.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Finds hardware codes that give a feed's pattern better than rounding does. It lowers one measure,
 * and lets neither grow beyond that of plain rounding.
 *
 * <p>The pattern does not depend on a phase or a level that is common to all channels, so the
 * search first rounds at many such offsets. From the best, it changes one channel at a time while
 * that helps.
 */
public final class CodeSearch {
  /** The measure to lower. */
  public enum Goal {
    PATTERN,
    SIDELOBES
  }

  /**
   * Codes and how well they do.
   *
   * @param errorDb the share of the pattern's power that no multiple of the wanted one explains, 1
   *     − k²
   * @param sidelobeDb the highest sidelobe against the level where the wanted pattern peaks; −∞ if
   *     it has no sidelobes
   */
  public record Setting(List<Hardware.Code> codes, double errorDb, double sidelobeDb) {
    public Setting {
      codes = List.copyOf(codes);
    }
  }

  /** The plain rounding of a feed, and what the search made of it. */
  public record Outcome(Setting rounded, Setting searched) {}

  private static final int PHASE_OFFSETS = 16;
  private static final int LEVEL_OFFSETS = 4;

  /** A gain smaller than this is rounding, and taking it could make the search cycle. */
  private static final double GAIN_DB = 1e-6;

  private final Hardware hardware;
  private final ComplexMatrix gram;
  private final PatternSet cut;
  private final Goal goal;

  /**
   * Prepares a search, for any number of feeds.
   *
   * @param gram F·W·Fᴴ over the directions in which the pattern matters, from {@link Weights#gram}
   * @param cut the patterns on which sidelobes are measured
   */
  public CodeSearch(Hardware hardware, ComplexMatrix gram, PatternSet cut, Goal goal) {
    this.hardware = hardware;
    this.gram = gram;
    this.cut = cut;
    this.goal = goal;
  }

  /**
   * Quantises a feed.
   *
   * @param sidelobes limits those directions of the cut that are sidelobes; its levels are not used
   */
  public Outcome quantise(Feed wanted, Mask sidelobes, Progress progress) {
    QuantisedPattern pattern = new QuantisedPattern(gram, cut, wanted, sidelobes);
    Setting rounded = measure(pattern, hardware.round(wanted));
    Setting best = rounded;
    ComplexVector waves = wanted.waves().times(1 / wanted.waves().maxAbs());
    for (int offset = 1; offset < PHASE_OFFSETS * LEVEL_OFFSETS; offset++) {
      progress.report("Searching the codes", 0.5 * offset / (PHASE_OFFSETS * LEVEL_OFFSETS));
      Complex common =
          Complex.polar(
              Decibels.toAmplitude(
                  hardware.stepDb() * (Math.IEEEremainder(offset, LEVEL_OFFSETS) / LEVEL_OFFSETS)),
              Math.toRadians(hardware.phaseStepDegrees())
                  * Math.floorDiv(offset, LEVEL_OFFSETS)
                  / PHASE_OFFSETS);
      Setting next =
          measure(pattern, waves.times(common).toList().stream().map(hardware::nearest).toList());
      best = improves(next, best, rounded) ? next : best;
    }
    // Measured afresh, so that the promise does not rest on sums that were updated many times.
    Setting descended = measure(pattern, descend(pattern, best, rounded, progress));
    return new Outcome(rounded, improves(descended, best, rounded) ? descended : best);
  }

  private List<Hardware.Code> descend(
      QuantisedPattern pattern, Setting start, Setting rounded, Progress progress) {
    List<Hardware.Code> codes = new ArrayList<>(start.codes());
    Setting now = measure(pattern, codes);
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int n = 0; n < codes.size(); n++) {
        progress.report("Searching the codes", 0.5);
        for (Hardware.Code next : hardware.neighbours(codes.get(n))) {
          Complex change = hardware.wave(next).minus(hardware.wave(codes.get(n)));
          double errorDb = pattern.errorDb(n, change);
          if (errorDb > (goal == Goal.PATTERN ? now : rounded).errorDb()) {
            continue;
          }
          Setting trial = new Setting(List.of(), errorDb, pattern.sidelobeDb(n, change));
          if (improves(trial, now, rounded)) {
            pattern.change(n, change);
            codes.set(n, next);
            now = trial;
            moved = true;
          }
        }
      }
    }
    return codes;
  }

  private Setting measure(QuantisedPattern pattern, List<Hardware.Code> codes) {
    pattern.set(hardware.feed(codes).waves());
    return new Setting(
        codes, pattern.errorDb(0, Complex.ZERO), pattern.sidelobeDb(0, Complex.ZERO));
  }

  private boolean improves(Setting next, Setting best, Setting rounded) {
    return next.errorDb() <= rounded.errorDb()
        && next.sidelobeDb() <= rounded.sidelobeDb()
        && (goal == Goal.PATTERN
            ? next.errorDb() < best.errorDb() - GAIN_DB
            : next.sidelobeDb() < best.sidelobeDb() - GAIN_DB);
  }
}
