package org.keila.synthesis.internal.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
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

  private static final double CLOSE = 0.95;

  private final ComplexMatrix basis;
  private final double beamPower;
  private final ComplexVector first;
  private final List<ComplexVector> flat;
  private final List<Barrier.Limit> limits = new ArrayList<>();

  /**
   * Sets up the feeds of a space that lose at most so much gain against conj(h).
   *
   * @param slopes derivatives g of h along which the pattern must be level: Re(gᵀa) = 0
   * @throws InputException if no such feed is found
   */
  public Minimax(
      ComplexVector response, FeedSpace space, List<ComplexVector> slopes, double gainLossDb) {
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
    ComplexVector start = basis.adjoint().times(start(response, space, slopes));
    first = start.times(start.get(size - 1).reciprocal());
    double neededDb = gainLossDb + Decibels.ofPower(first.inner(first).re() / mostPower);
    if (!(neededDb < gainLossDb)) {
      throw new InputException(
          "What is demanded beside the sidelobes already costs "
              + Unit.DECIBEL.format(neededDb)
              + " of gain, and only "
              + Unit.DECIBEL.format(gainLossDb)
              + " may be lost.",
          "Raise --gain-loss, or ask for less.");
    }
    flat = slopes.stream().map(slope -> slope.times(basis)).toList();
  }

  /** The feed of greatest gain, made level by fixing gᵀa/hᵀa at the imaginary part that it has. */
  private static ComplexVector start(
      ComplexVector response, FeedSpace space, List<ComplexVector> slopes) {
    ComplexVector best = space.inside(response.conjugate());
    FeedSpace level = space;
    for (ComplexVector slope : slopes) {
      double phaseSlope = best.inner(slope.conjugate()).over(best.inner(response.conjugate())).im();
      level =
          level.nulling(
              slope.minus(response.times(new Complex(0, phaseSlope))).asColumn(), response.norm());
    }
    if (!level.keeps(response.conjugate())) {
      throw new InputException(
          "The array has too few elements left to move its peak to the wanted direction.",
          "Leave out --exact-peak, or ask for fewer nulls.");
    }
    return slopes.isEmpty() ? best : level.inside(response.conjugate());
  }

  /** Returns the optimum for some directions. */
  public MaskOptimum solve(MaskedFields masked, Progress progress) {
    MaskedFields all = masked.in(basis);

    int batch = 500 + 4 * basis.columns();
    BitSet chosen = new BitSet();
    spread(
            IntStream.range(0, all.count()).toArray(),
            all.count() < 10 * batch ? all.count() : 2 * batch)
        .forEach(chosen::set);
    while (true) {
      Barrier.Solution part =
          new Barrier(all.select(chosen.stream().toArray()), limits, flat, first)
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
      // Those just under the level would be broken by the next answer, and cost a round each time.
      spread(
              IntStream.range(0, powers.length)
                  .filter(i -> powers[i] > CLOSE * reached && !chosen.get(i))
                  .toArray(),
              batch)
          .forEach(chosen::set);
    }
  }

  /** Picks about so many items. A fixed stride could fall in step with the rows of a grid. */
  private static IntStream spread(int[] items, int wanted) {
    return IntStream.range(0, items.length)
        .filter(i -> (i * GOLDEN) % 1 * items.length < wanted)
        .map(i -> items[i]);
  }
}
