package org.keila.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamGauge;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Finds hardware codes that give a feed's pattern better than plain rounding does.
 *
 * <p>The pattern does not depend on a phase or a level that is common to all channels, so the
 * search first rounds at many such offsets. From each of the best few, it changes one channel at a
 * time while that helps.
 */
public final class CodeSearch {
  /** The measure to lower. */
  public enum Goal {
    /** The error of the whole pattern. The sidelobes end no higher than with plain rounding. */
    PATTERN,
    /** The sidelobes, which may cost the error up to 3 dB against plain rounding. */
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
  private static final int STARTS = 8;

  /** Rounding is near the least error that there is, so lower sidelobes must cost some. */
  private static final double LEEWAY_DB = 3;

  /** A gain smaller than this is rounding, and taking it could make the search cycle. */
  private static final double GAIN_DB = 1e-6;

  private final Channels hardware;
  private final ComplexMatrix gram;
  private final PatternSet cut;
  private final Goal goal;

  /**
   * Prepares a search, for any number of feeds.
   *
   * @param gram F·W·Fᴴ over the directions in which the pattern matters, from {@link Weights#gram}
   * @param cut the patterns on which sidelobes are sought, such as those in {@link
   *     BeamGauge#samples}
   */
  public CodeSearch(Hardware hardware, ComplexMatrix gram, PatternSet cut, Goal goal) {
    this(Channels.of(hardware), gram, cut, goal);
  }

  /**
   * Prepares a search among states that differ from channel to channel.
   *
   * @since 0.2.0
   */
  public CodeSearch(Channels hardware, ComplexMatrix gram, PatternSet cut, Goal goal) {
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
    Setting rounded = measure(pattern, hardware.round(hardware.scaled(wanted)));
    Setting ceiling =
        new Setting(
            List.of(),
            rounded.errorDb() + (goal == Goal.SIDELOBES ? LEEWAY_DB : 0),
            rounded.sidelobeDb());
    ComplexVector waves = hardware.scaled(wanted);
    List<Setting> starts =
        IntStream.range(0, PHASE_OFFSETS * LEVEL_OFFSETS)
            .mapToObj(offset -> hardware.round(waves.times(common(offset))))
            .distinct()
            .map(codes -> measure(pattern, codes))
            .filter(start -> isUnder(start, ceiling))
            .sorted(Comparator.comparingDouble(this::score))
            .limit(STARTS)
            .toList();
    Setting best = rounded;
    for (int i = 0; i < starts.size(); i++) {
      // Measured afresh, so that the promise does not rest on sums that were updated many times.
      Setting next =
          measure(
              pattern, descend(pattern, starts.get(i), ceiling, progress.step(i, starts.size())));
      best = improves(next, best, ceiling) ? next : best;
    }
    return new Outcome(rounded, best);
  }

  /** A factor common to all channels, within one step of phase and half a step of level. */
  private Complex common(int offset) {
    return Complex.polar(
        Decibels.toAmplitude(
            hardware.stepDb() * Math.IEEEremainder(offset, LEVEL_OFFSETS) / LEVEL_OFFSETS),
        Math.toRadians(hardware.periodDegrees())
            * Math.floorDiv(offset, LEVEL_OFFSETS)
            / PHASE_OFFSETS);
  }

  private List<Hardware.Code> descend(
      QuantisedPattern pattern, Setting start, Setting ceiling, Progress progress) {
    List<Hardware.Code> codes = new ArrayList<>(start.codes());
    Setting now = measure(pattern, codes);
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int n = 0; n < codes.size(); n++) {
        progress.report("Searching the codes", 0);
        for (Hardware.Code next : hardware.neighbours(n, codes.get(n))) {
          Complex change = hardware.wave(n, next).minus(hardware.wave(n, codes.get(n)));
          double errorDb = pattern.errorDb(n, change);
          if (errorDb > (goal == Goal.PATTERN ? now : ceiling).errorDb()) {
            continue;
          }
          Setting trial =
              new Setting(
                  List.of(),
                  errorDb,
                  pattern.sidelobeDb(
                      n, change, (goal == Goal.SIDELOBES ? now : ceiling).sidelobeDb()));
          if (improves(trial, now, ceiling)) {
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
        codes,
        pattern.errorDb(0, Complex.ZERO),
        pattern.sidelobeDb(0, Complex.ZERO, Double.POSITIVE_INFINITY));
  }

  private boolean improves(Setting next, Setting best, Setting ceiling) {
    return isUnder(next, ceiling) && score(next) < score(best) - GAIN_DB;
  }

  private static boolean isUnder(Setting setting, Setting ceiling) {
    return setting.errorDb() <= ceiling.errorDb() && setting.sidelobeDb() <= ceiling.sidelobeDb();
  }

  private double score(Setting setting) {
    return goal == Goal.PATTERN ? setting.errorDb() : setting.sidelobeDb();
  }
}
