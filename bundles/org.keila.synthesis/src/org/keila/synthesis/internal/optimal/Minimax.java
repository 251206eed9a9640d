package org.keila.synthesis.internal.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.MaskOptimum;

/**
 * Minimises the largest of some powers over the feeds with hᵀa = 1.
 *
 * <p>A feed is written a = V·z in an orthonormal basis whose last vector alone radiates into the
 * beam, so that the constraint becomes z_last = 1. Of the many directions of a sphere few bind, so
 * the problem is solved on a part of them, and those that the answer breaks are added until none is
 * left. A bound that holds for a part holds for the whole.
 */
public final class Minimax {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final ComplexMatrix basis;
  private final double beamPower;
  private final List<Barrier.Limit> limits = new ArrayList<>();

  /** Sets up the feeds of a space that lose at most so much gain against conj(h). */
  public Minimax(ComplexVector response, FeedSpace space, double gainLossDb) {
    basis = space.basis(response.conjugate());
    int size = basis.columns();
    beamPower = response.times(basis).get(size - 1).absSquared();
    double mostPower = Decibels.toPower(gainLossDb) * beamPower / response.inner(response).re();
    limits.add(
        new Barrier.Limit(
            ComplexMatrix.diagonal(
                ComplexVector.of(size, i -> Complex.real(i < size - 1 ? 1 : 1 - mostPower))),
            0));
    space
        .limit()
        .ifPresent(limit -> limits.add(new Barrier.Limit(limit.reflection(basis), limit.share())));
  }

  /** Solves from a feed that lies strictly within the limits. */
  public MaskOptimum solve(MaskedFields masked, ComplexVector start, Progress progress) {
    MaskedFields all = masked.in(basis);
    ComplexVector unscaled = basis.adjoint().times(start);
    ComplexVector first = unscaled.times(unscaled.get(unscaled.size() - 1).reciprocal());
    int batch = 500 + 4 * basis.columns();
    BitSet chosen = new BitSet();
    spread(
            IntStream.range(0, all.count()).toArray(),
            all.count() < 10 * batch ? all.count() : 2 * batch)
        .forEach(chosen::set);
    while (true) {
      Barrier.Solution part =
          new Barrier(all.select(chosen.stream().toArray()), limits, first)
              .solve(Barrier.DEEPEST * beamPower, progress);
      double[] powers = all.powers(part.point());
      double reached = Math.max(part.level() * (1 + Barrier.GAP), Barrier.DEEPEST * beamPower);
      int[] broken =
          IntStream.range(0, powers.length)
              .filter(i -> powers[i] > reached && !chosen.get(i))
              .toArray();
      if (broken.length == 0) {
        return new MaskOptimum(
            new Feed(basis.times(part.point())),
            Decibels.ofPower(Arrays.stream(powers).max().orElseThrow() / beamPower),
            Decibels.ofPower(part.bound() / beamPower));
      }
      spread(broken, batch).forEach(chosen::set);
    }
  }

  /** Picks about so many items. A fixed stride could fall in step with the rows of a grid. */
  private static IntStream spread(int[] items, int wanted) {
    return IntStream.range(0, items.length)
        .filter(i -> (i * GOLDEN) % 1 * items.length < wanted)
        .map(i -> items[i]);
  }
}
