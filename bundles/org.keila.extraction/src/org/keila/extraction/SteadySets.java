package org.keila.extraction;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Numbers;

/**
 * Terminated patterns as they would be had the array never been moved: see {@link MountFit}.
 *
 * @param smoothness the share of the residual's power that is not noise
 * @param excess the factor by which the variance of A exceeds that from noise
 */
record SteadySets(List<PatternSet> sets, List<Remount> remounts, double smoothness, double excess) {
  /** A smooth residual under this share of the patterns is not worth a warning. */
  private static final double SLIGHT = 0.002;

  static SteadySets of(PatternSet matched, List<PatternSet> sets, Weights weights) {
    if (!matched.frequency().isStated()
        || matched.directions().size() < 2 * matched.elements() + 24) {
      return new SteadySets(sets, Collections.nCopies(sets.size(), Remount.NONE), 0, 1);
    }
    List<MountFit> fits =
        sets.parallelStream().map(set -> new MountFit(matched, set, weights)).toList();
    return new SteadySets(
        IntStream.range(0, sets.size()).mapToObj(n -> fits.get(n).undo(sets.get(n))).toList(),
        fits.stream().map(MountFit::remount).toList(),
        fits.stream().mapToDouble(MountFit::smoothness).max().orElse(0),
        fits.stream().mapToDouble(MountFit::excess).max().orElse(1));
  }

  /** Returns the part of a fit's residual that is smooth, as a share of the patterns. */
  double smoothShare(WaveFit fit) {
    return Math.sqrt(smoothness) * fit.noiseShare();
  }

  /** Warns of a residual that is mostly smooth. */
  void report(WaveFit fit, Warnings warnings) {
    double share = smoothShare(fit);
    if (smoothness > 0.5 && share > SLIGHT) {
      warnings.add(
          "A smooth residual of "
              + Numbers.fixed(100 * share, 1)
              + " % is left, which is neither noise nor a move of the array. Look for a moved cable, a reflection in the chamber, or drift during a cut. The uncertainty is widened for it.");
    }
  }
}
