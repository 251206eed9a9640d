package org.keila.compensation;

import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;

/**
 * Raises the {@linkplain Weights#similarity null-aware similarity}, starting from least squares.
 * Conjugate gradients climb a smoothed similarity that is sharpened in stages. The optimum is
 * local, and never below the start.
 *
 * @param feed scaled to the level and phase of the wanted pattern
 * @param similarityBefore of the least-squares feed
 */
public record NullAwareFit(Feed feed, double similarityBefore, double similarityAfter) {
  /** Differences in level, in nepers, under which the similarity is rounded off in each stage. */
  private static final double[] SMOOTHING = {0.3, 0.1, 0.03, 0.01, 0.003};

  private static final int STEPS_A_STAGE = 60;

  /**
   * Fits with the elements that are alive.
   *
   * @param floorDb the noise floor of the similarity, against the peak
   */
  public static NullAwareFit of(
      CouplingProblem problem, Regularisation regularisation, double floorDb, Progress progress) {
    ToDoubleFunction<Feed> similarity =
        feed ->
            problem.weights().similarity(problem.measured().array(feed), problem.wanted(), floorDb);
    Feed start = problem.design().through(LeastSquaresFit.of(problem, regularisation).matrix());
    Feed best = start;
    Feed latest = start;
    for (int stage = 0; stage < SMOOTHING.length && start.power() > 0; stage++) {
      latest =
          climb(
              new SmoothSimilarity(problem, latest, floorDb, SMOOTHING[stage]),
              latest,
              progress.step(stage, SMOOTHING.length));
      if (similarity.applyAsDouble(latest) > similarity.applyAsDouble(best)) {
        best = scaled(latest, problem);
      }
    }
    return new NullAwareFit(best, similarity.applyAsDouble(start), similarity.applyAsDouble(best));
  }

  private static Feed climb(SmoothSimilarity merit, Feed from, Progress progress) {
    NonLinearConjugateGradientOptimizer optimizer =
        new NonLinearConjugateGradientOptimizer(
            NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
            new SimpleValueChecker(1e-7, 0, STEPS_A_STAGE),
            1e-2,
            1e-9,
            1e-3);
    double[] parts =
        optimizer
            .optimize(
                new ObjectiveFunction(
                    point -> {
                      progress.report(
                          "Fitting the nulls",
                          Math.min(1, (double) optimizer.getIterations() / STEPS_A_STAGE));
                      return merit.value(feedOf(point));
                    }),
                new ObjectiveFunctionGradient(
                    point -> merit.gradient(feedOf(point)).asRow().toArray()),
                GoalType.MAXIMIZE,
                new InitialGuess(from.waves().times(1 / from.waves().norm()).asRow().toArray()),
                MaxEval.unlimited())
            .getPoint();
    Feed top = feedOf(parts);
    return top.waves().asRow().isFinite() ? top : from;
  }

  private static Feed feedOf(double[] parts) {
    return new Feed(
        ComplexVector.of(parts.length / 2, n -> new Complex(parts[2 * n], parts[2 * n + 1])));
  }

  /** The similarity sees neither the level nor the phase of a feed. */
  private static Feed scaled(Feed feed, CouplingProblem problem) {
    Weights weights = problem.weights();
    ComplexVector field = problem.measured().array(feed).field();
    ComplexVector wanted = problem.wanted().field();
    return new Feed(
        feed.waves()
            .times(
                Complex.polar(
                    weights.norm(wanted) / weights.norm(field),
                    weights.inner(wanted, field).arg())));
  }
}
