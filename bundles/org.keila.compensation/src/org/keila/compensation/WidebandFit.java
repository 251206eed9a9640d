package org.keila.compensation;

import java.util.Set;
import org.keila.numerics.Regularisation;

/**
 * One K for a band: the one with the least sum of ‖K·F − T‖² over its frequencies. It holds two N×N
 * matrices, however many frequencies it has taken in. Immutable.
 */
public final class WidebandFit {
  private final Reduction reduction;

  private WidebandFit(Reduction reduction) {
    this.reduction = reduction;
  }

  /** Starts with one frequency. */
  public static WidebandFit of(CouplingProblem first) {
    return new WidebandFit(first.withFailed(Set.of()).reduction());
  }

  /** Returns the fit with the same array at one more frequency. */
  public WidebandFit with(CouplingProblem next) {
    return new WidebandFit(reduction.beside(of(next).reduction));
  }

  /** Returns K, with zero columns for the dead elements, counted from 0. */
  public LeastSquaresFit solve(Set<Integer> failed, Regularisation regularisation) {
    return reduction.solve(failed, regularisation);
  }
}
