package org.keila.compensation;

import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;

/**
 * Fits the magnitude of the wanted pattern alone. Each round gives the wanted pattern the phase of
 * the last fit, and fits that by least squares, so the error in magnitude never grows. On a sphere
 * the two components of a direction share one phase, which keeps the polarisation.
 *
 * @param errorBefore ‖|ψ| − |aᵀT|‖/‖aᵀT‖ of the least-squares feed that it starts from
 * @param errorAfter the same of the final feed
 */
public record AmplitudeFit(Feed feed, int rounds, double errorBefore, double errorAfter) {
  private static final int MOST_ROUNDS = 2000;

  /** A round that removes less than this share of the error is the last. */
  private static final double STALLED = 1e-7;

  /** Finds the local optimum nearest to least squares, with the elements that are alive. */
  public static AmplitudeFit of(
      CouplingProblem problem, Regularisation regularisation, Progress progress) {
    NearestFeed nearest = new NearestFeed(problem, regularisation);
    Trial best =
        Trial.of(
            problem,
            problem.design().through(LeastSquaresFit.of(problem, regularisation).matrix()));
    double first = best.error();
    int rounds = 0;
    while (rounds < MOST_ROUNDS) {
      progress.report("Fitting magnitudes", (double) rounds / MOST_ROUNDS);
      Trial next = Trial.of(problem, nearest.to(best.rephased()));
      if (!(next.error() < best.error() * (1 - STALLED))) {
        break;
      }
      best = next;
      rounds++;
    }
    return new AmplitudeFit(best.feed(), rounds, first, best.error());
  }

  /** A feed, the wanted pattern turned to that feed's phases, and the distance between the two. */
  private record Trial(Feed feed, ComplexVector rephased, double error) {
    static Trial of(CouplingProblem problem, Feed feed) {
      Weights weights = problem.weights();
      ComplexVector field = problem.measured().array(feed).field();
      ComplexVector wanted = problem.wanted().field();
      int components = problem.wanted().directions().components();
      ComplexVector turns =
          ComplexVector.of(
              field.size() / components,
              i -> {
                Complex overlap = Complex.ZERO;
                for (int column = i * components; column < (i + 1) * components; column++) {
                  overlap =
                      overlap.plus(
                          field
                              .get(column)
                              .times(wanted.get(column).conjugate())
                              .times(weights.get(column)));
                }
                return overlap.abs() == 0 ? Complex.ONE : overlap.times(1 / overlap.abs());
              });
      ComplexVector rephased =
          ComplexVector.of(
              field.size(), column -> wanted.get(column).times(turns.get(column / components)));
      return new Trial(feed, rephased, weights.norm(field.minus(rephased)) / weights.norm(wanted));
    }
  }
}
