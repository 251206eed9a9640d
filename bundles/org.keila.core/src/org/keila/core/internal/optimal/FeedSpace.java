package org.keila.core.internal.optimal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.keila.core.InputException;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;
import org.keila.numerics.Svd;

/**
 * The feeds that place some nulls and reflect no more than a share of their power. Any multiple of
 * such a feed is one too.
 *
 * @param barred orthonormal columns, to which every feed is orthogonal
 */
public record FeedSpace(int elements, Optional<ComplexMatrix> barred, Optional<Limit> limit) {
  /** Nulls that cost a feed this much of its power have swallowed it. */
  public static final double SWALLOWED_DB = 60;

  /** A field this weak against the beam is a null already, and needs no degree of freedom. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The demand ‖S·a‖² ≤ share·‖a‖². */
  public record Limit(ComplexMatrix s, double share) {
    /** Returns Vᴴ·Sᴴ·S·V. */
    ComplexMatrix reflection(ComplexMatrix basis) {
      ComplexMatrix reflected = s.times(basis);
      return reflected.adjoint().times(reflected);
    }
  }

  public static FeedSpace all(int elements) {
    return new FeedSpace(elements, Optional.empty(), Optional.empty());
  }

  /** Also demands aᵀF = 0, for fields F whose scale is that of a beam of the given strength. */
  public FeedSpace nulling(ComplexMatrix fields, double beam) {
    Svd svd =
        barred
            .map(u -> u.times(beam).beside(fields.conjugate()))
            .orElseGet(fields::conjugate)
            .svd();
    int rank = (int) Arrays.stream(svd.values()).filter(value -> value > NEGLIGIBLE * beam).count();
    return new FeedSpace(
        elements,
        rank == 0 ? Optional.empty() : Optional.of(svd.u().block(0, 0, elements, rank)),
        limit);
  }

  /** Also demands that some elements get nothing. */
  public FeedSpace without(Set<Integer> failed) {
    return failed.isEmpty()
        ? this
        : nulling(
            ComplexMatrix.identity(elements)
                .selectColumns(failed.stream().mapToInt(n -> n).sorted().toArray()),
            1);
  }

  /** Returns the space with only its limit on reflected power. */
  public FeedSpace withoutNulls() {
    return new FeedSpace(elements, Optional.empty(), limit);
  }

  public FeedSpace reflecting(ComplexMatrix s, double share) {
    return new FeedSpace(elements, barred, Optional.of(new Limit(s, share)));
  }

  /** Tells whether enough is left of a feed once it places the nulls. */
  public boolean keeps(ComplexVector waves) {
    return project(waves).norm() > Decibels.toAmplitude(-SWALLOWED_DB) * waves.norm();
  }

  /** Returns the part of a feed that places the nulls. */
  private ComplexVector project(ComplexVector waves) {
    return barred.map(u -> waves.minus(u.times(u.adjoint().times(waves)))).orElse(waves);
  }

  /** Returns the feed at the smallest angle to a given one. */
  public ComplexVector nearest(ComplexVector waves) {
    return limit.map(given -> limited(waves, given, 1e-9)).orElseGet(() -> project(waves));
  }

  /** Returns nearly that feed, but clear of the limit, as an interior-point method must start. */
  ComplexVector inside(ComplexVector waves) {
    return limit.map(given -> limited(waves, given, 1e-3)).orElseGet(() -> project(waves));
  }

  /**
   * Returns an orthonormal basis of the feeds that place the nulls, one a column. The last is the
   * projection of the given feed.
   */
  ComplexMatrix basis(ComplexVector last) {
    ComplexVector projected = project(last);
    ComplexMatrix column = projected.times(1 / projected.norm()).asColumn();
    ComplexMatrix taken = barred.map(u -> u.beside(column)).orElse(column);
    return taken
        .times(taken.adjoint())
        .hermitianEigen()
        .vectors()
        .block(0, 0, elements, elements - taken.columns())
        .beside(column);
  }

  /**
   * With one quadratic constraint the Lagrange condition gives the global optimum (the S-lemma). In
   * the eigenvectors of SᴴS it is aᵢ = cᵢ/(λᵢ − λ₁ + δ), whose reflected share rises with δ.
   *
   * @param clearance the part of the way from the limit to the least share that is kept clear
   */
  private ComplexVector limited(ComplexVector waves, Limit given, double clearance) {
    ComplexMatrix basis = basis(waves);
    Eigensystem modes = given.reflection(basis).hermitianEigen();
    double[] shares = modes.values().mapToDouble(Complex::re);
    if (!(shares[0] < given.share())) {
      throw new InputException(
          "No feed "
              + (barred.isPresent() ? "with these nulls " : "")
              + "reflects as little as "
              + Unit.SHARE.format(given.share())
              + ": the least is "
              + Unit.SHARE.format(shares[0])
              + ".",
          "Raise --max-reflected above that.");
    }
    double allowed = given.share() - clearance * (given.share() - shares[0]);
    ComplexVector exact = modes.vectors().row(basis.columns() - 1).conjugate();
    if (share(exact, shares) <= allowed) {
      return project(waves);
    }
    // A symmetric beam may hold none of the best-matched mode, and yet need it to meet the limit.
    ComplexVector parts =
        ComplexVector.of(
            shares.length,
            i -> i == 0 && exact.get(0).abs() < 1e-9 ? Complex.real(1e-9) : exact.get(i));
    DoubleFunction<ComplexVector> at =
        logDelta ->
            ComplexVector.of(
                shares.length,
                i -> parts.get(i).times(1 / (shares[i] - shares[0] + Math.exp(logDelta))));
    double low = -100;
    double high = 50;
    while (high - low > 1e-12) {
      double middle = (low + high) / 2;
      if (share(at.apply(middle), shares) <= allowed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return basis.times(modes.vectors().times(at.apply(low)));
  }

  private static double share(ComplexVector parts, double[] shares) {
    return parts.hadamard(ComplexVector.real(shares)).inner(parts).re() / parts.inner(parts).re();
  }
}
