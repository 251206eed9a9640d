package org.keila.compensation;

import java.util.Arrays;
import java.util.Set;
import org.keila.core.array.Feed;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LeastSquares;
import org.keila.numerics.Regularisation;
import org.keila.numerics.Svd;

/**
 * A fit in the coordinates of an orthonormal basis Q that spans the measured patterns: F·√W = L·Q,
 * and C = T·√W·Qᴴ. Then ‖K·F − T‖² is ‖K·L − C‖² and a constant, so that work on N×N matrices does
 * for any number of directions.
 *
 * @param basis L; the row of a dead element is zero
 * @param target C
 * @param columns how many columns F has, which sets the rounding error in L
 */
record Reduction(ComplexMatrix basis, ComplexMatrix target, int columns) {
  Reduction without(Set<Integer> failed) {
    return failed.isEmpty() ? this : new Reduction(basis.scaleRows(alive(failed)), target, columns);
  }

  /** Returns 1 for each element that can be driven, and 0 for the others. */
  ComplexVector alive(Set<Integer> failed) {
    return Feed.uniform(basis.rows()).without(failed).waves();
  }

  /** Returns the reduction of both problems side by side, which is no larger than either. */
  Reduction beside(Reduction other) {

    LeastSquares both = LeastSquares.fit(target.beside(other.target), basis.beside(other.basis));
    return new Reduction(
        both.reducedBasis(), both.reducedTarget(), Math.max(columns, other.columns));
  }

  /** Returns the share of σ₁ under which a singular value of L is rounding error. */
  double tolerance() {
    return Svd.tolerance(basis.rows(), columns);
  }

  int rank(Svd svd) {
    double[] values = svd.values();
    return (int) Arrays.stream(values).filter(value -> value > tolerance() * values[0]).count();
  }

  /** Returns K = C·L⁺, with the columns of the dead elements exactly zero. */
  LeastSquaresFit solve(Set<Integer> failed, Regularisation regularisation) {
    Svd svd = without(failed).basis.svd();
    int rank = rank(svd);
    int live = basis.rows() - failed.size();
    return new LeastSquaresFit(
        target.times(svd.inverse(regularisation, tolerance())).scaleColumns(alive(failed)),
        rank,
        rank < live ? Double.POSITIVE_INFINITY : svd.values()[0] / svd.values()[live - 1]);
  }
}
