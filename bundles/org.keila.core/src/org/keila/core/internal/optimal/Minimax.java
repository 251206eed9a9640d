package org.keila.core.internal.optimal;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Minimises the largest of some powers over the feeds with hᵀa = 1.
 *
 * <p>A feed is written a = V·z in an orthonormal basis whose last vector alone radiates into the
 * beam, so that the constraint becomes z_last = 1.
 */
public final class Minimax {
  /** A level this far under the mask is as good as zero, and ends the search. */
  public static final double DEEPEST_DB = Decibels.ofPower(Barrier.DEEPEST);

  /**
   * A feed, and the proof of how near the optimum it is.
   *
   * @param excessDb how far its largest power is above that of its beam
   * @param boundDb no feed within the same limits has a smaller excess
   */
  public record Optimum(ComplexVector waves, double excessDb, double boundDb) {}

  private final ComplexVector response;
  private final ComplexMatrix basis;
  private final double beamPower;
  private ComplexVector first;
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
    this.response = response;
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
    first = coordinates(start(response, space, slopes));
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

  /**
   * Also demands ‖aᵀB‖² ≤ fraction·|hᵀa|², for some fields B. The search then needs a start that
   * keeps that.
   */
  public Minimax limiting(ComplexMatrix fields, double fraction) {
    int last = basis.columns() - 1;
    ComplexMatrix beam =
        ComplexMatrix.diagonal(ComplexVector.of(last + 1, i -> Complex.real(i == last ? 1 : 0)));
    limits.add(
        new Barrier.Limit(
            basis
                .transpose()
                .times(fields)
                .gram()
                .conjugate()
                .times(1 / (fraction * beamPower))
                .minus(beam),
            0));
    return this;
  }

  /** Starts the search at a feed that lies strictly within all the limits. */
  public Minimax startingAt(ComplexVector waves) {
    first = coordinates(waves);
    return this;
  }

  private ComplexVector coordinates(ComplexVector waves) {
    ComplexVector z = basis.adjoint().times(waves);
    return z.times(z.get(z.size() - 1).reciprocal());
  }

  /**
   * Returns the optimum for some directions, scaled to hᵀa = 1.
   *
   * @param gapDb how near to its bound it must come
   */
  public Optimum solve(MaskedFields masked, double gapDb, Progress progress) {
    Barrier.Solution solution =
        new Barrier(masked.in(basis), limits, flat, first, Decibels.toPower(gapDb) - 1)
            .solve(Barrier.DEEPEST * beamPower, progress);
    ComplexVector waves = basis.times(solution.point());
    return new Optimum(
        waves.times(waves.inner(response.conjugate()).reciprocal()),
        Decibels.ofPower(solution.level() / beamPower),
        Decibels.ofPower(solution.bound() / beamPower));
  }
}
