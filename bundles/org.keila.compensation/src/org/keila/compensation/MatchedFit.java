package org.keila.compensation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.network.Network;
import org.keila.core.pattern.Correlation;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;
import org.keila.numerics.Regularisation;
import org.keila.numerics.Svd;

/**
 * Trades the pattern against the match: the feed b with the least ‖bᵀF − aᵀT‖²/P + μ·‖S·b‖². P is
 * the mean of ‖F_n‖² over the elements, so that μ has no unit, and μ = 1 weighs a share of lost
 * pattern like that share of reflected power. μ = 0 is least squares.
 *
 * <p>One generalised singular value decomposition makes both terms diagonal, so that each further μ
 * costs only products with a vector.
 */
public final class MatchedFit {
  /** The penalties of the trade-off: 0, and ten a decade from 1e-5 to 1e4. */
  private static final double[] PENALTIES =
      DoubleStream.concat(
              DoubleStream.of(0),
              IntStream.rangeClosed(-50, 40).mapToDouble(i -> Math.pow(10, i / 10.0)))
          .toArray();

  private static final int BISECTIONS = 40;
  private static final double ROUNDING = 1e-14;

  private final CouplingProblem problem;
  private final Network network;
  private final Reduction reduction;
  private final double wantedNorm;

  /** K(μ) = left·diag(1/(c + μ(1 − c)))·right, where c is the pattern's share in each mode. */
  private final ComplexMatrix left;

  private final ComplexVector patternShares;
  private final ComplexMatrix right;

  /**
   * One point of the trade-off.
   *
   * @param penalty μ
   * @param reflectedShare ‖S·b‖²/‖b‖²
   */
  public record Point(double penalty, Correlation correlation, double reflectedShare) {}

  /**
   * Prepares the fit, with the elements that are alive.
   *
   * @throws InputException if the problem has no network
   */
  public MatchedFit(CouplingProblem problem) {
    this.problem = problem;
    network = problem.requireNetwork();
    reduction = problem.reduction();
    wantedNorm = problem.weights().norm(problem.wanted().field());
    int count = network.ports();
    ComplexVector alive = reduction.alive(problem.failed());
    double level = reduction.basis().norm() / Math.sqrt(count - problem.failed().size());
    Svd both =
        reduction.basis().beside(network.s().transpose().scaleRows(alive).times(level)).svd();
    ComplexMatrix v = both.v().block(0, 0, 2 * count, Math.max(1, reduction.rank(both)));
    ComplexMatrix radiating = v.block(0, 0, count, v.columns());
    Eigensystem modes = radiating.adjoint().times(radiating).hermitianEigen();
    patternShares = modes.values();
    left = reduction.target().times(radiating).times(modes.vectors());
    right =
        v.times(modes.vectors())
            .adjoint()
            .times(both.inverse(Regularisation.NONE, reduction.tolerance()))
            .scaleColumns(alive);
  }

  /** Returns K for a penalty μ ≥ 0. It holds for every design feed. */
  public ComplexMatrix matrix(double penalty) {
    return left.scaleColumns(filter(penalty)).times(right);
  }

  /** Returns what a penalty μ ≥ 0 gives for the design feed. */
  public Point at(double penalty) {
    ComplexVector design = problem.design().waves();
    ComplexVector feed = design.times(left).hadamard(filter(penalty)).times(right);
    ComplexVector pattern = feed.times(reduction.basis());
    double norms = pattern.norm() * wantedNorm;
    double correlation =
        norms == 0 ? 0 : Math.min(1, pattern.inner(design.times(reduction.target())).abs() / norms);
    return new Point(penalty, new Correlation(correlation), network.reflectedShare(new Feed(feed)));
  }

  /** Returns the trade-off, by rising penalty from 0. The correlation falls along it. */
  public List<Point> tradeOff() {
    return Arrays.stream(PENALTIES).mapToObj(this::at).toList();
  }

  /**
   * Returns the point with the least reflection among those that keep a correlation.
   *
   * @throws InputException if not even least squares reaches it
   */
  public Point leastReflection(double correlation) {
    List<Point> all = tradeOff();
    List<Point> kept =
        new ArrayList<>(
            all.stream().takeWhile(point -> point.correlation().value() >= correlation).toList());
    if (kept.isEmpty()) {
      throw new InputException(
          "No feed reaches a correlation of "
              + Numbers.exact(correlation)
              + ": the best is "
              + Unit.CORRELATION.format(all.get(0).correlation().value())
              + ".",
          "Ask for less.");
    }
    if (kept.size() < all.size()) {
      kept.add(lastKeeping(correlation, kept.get(kept.size() - 1), all.get(kept.size()).penalty()));
    }
    return Collections.min(kept, Comparator.comparingDouble(Point::reflectedShare));
  }

  /** Bisects, keeping to the side on which the correlation holds. */
  private Point lastKeeping(double correlation, Point inside, double outside) {
    Point good = inside;
    double bad = outside;
    for (int i = 0; i < BISECTIONS; i++) {
      Point middle = at((good.penalty() + bad) / 2);
      if (middle.correlation().value() >= correlation) {
        good = middle;
      } else {
        bad = middle.penalty();
      }
    }
    return good;
  }

  private ComplexVector filter(double penalty) {
    return patternShares.map(
        share -> {
          double cost = share.re() + penalty * Math.max(0, 1 - share.re());
          return Complex.real(cost > ROUNDING ? 1 / cost : 0);
        });
  }
}
