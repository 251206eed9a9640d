package org.keila.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.internal.algebra.LoadedPorts;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * Approximations that count a wave's first visit to a load only: V_i = U_i + Σ_j X′_j·S_ji·U_j,
 * where X′_j = X_j/(1 − X_j·S_jj) includes the bounces at that port. They need the whole diagonal,
 * and remove no drift.
 */
public final class WeakCoupling {
  /** Beyond this share of the first order, the second is worth a warning. */
  private static final double STRONG = 0.1;

  private WeakCoupling() {}

  /**
   * Returns S_ji = A_ij/X′_j for A = V·U⁺. Several sets are averaged, which for +X and −X is half
   * their difference, and cancels the second order.
   *
   * @throws InputException unless the diagonal is known and every port reflects
   */
  public static ComplexMatrix firstOrder(
      ExtractionProblem problem, Warnings warnings, Progress progress) {
    require(problem);
    WaveFit fit = WaveFit.of(problem, warnings, progress);
    ComplexMatrix s =
        average(
            problem, IntStream.range(0, problem.terminated().size()).mapToObj(fit::plain).toList());
    warnIfStrong(problem, s, warnings);
    return s;
  }

  /**
   * Fits each V_i with U_i and one U_j at a time: V_i = g·(U_i + X′_j·S_ji·U_j). That is exact for
   * a set in which only port j reflects, and rough where others do too.
   *
   * @throws InputException unless the diagonal is known, every port reflects and no two patterns
   *     are alike
   */
  public static ComplexMatrix pairwise(ExtractionProblem problem, Warnings warnings) {
    require(problem);
    ComplexMatrix matched = problem.matched().fields();
    ComplexMatrix gram = problem.weights().gram(matched);
    List<ComplexMatrix> waves = new ArrayList<>();
    for (TerminatedPatterns set : problem.terminated()) {
      ComplexMatrix products =
          set.patterns().fields().innerProducts(matched, problem.weights().toArray());
      waves.add(
          ComplexMatrix.of(
              problem.ports(),
              problem.ports(),
              (i, j) ->
                  i == j || !set.reflects(j)
                      ? Complex.ZERO
                      : share(problem, gram, products, i, j)));
      if (IntStream.range(0, problem.ports()).filter(set::reflects).count() > 1
          && problem.ports() > 2) {
        warnings.add(
            "The pairwise method assumes that one port reflects at a time, but here several do, so S is only a rough estimate. The exact method has no such limit.");
      }
    }
    return average(problem, waves);
  }

  /** Returns β/α of the best V_i ≈ α·U_i + β·U_j, by Cramer's rule. */
  private static Complex share(
      ExtractionProblem problem, ComplexMatrix gram, ComplexMatrix products, int i, int j) {
    Complex alpha =
        products.get(i, i).times(gram.get(j, j)).minus(products.get(i, j).times(gram.get(j, i)));
    Complex beta =
        products.get(i, j).times(gram.get(i, i)).minus(products.get(i, i).times(gram.get(i, j)));
    if (!(gram.get(i, j).absSquared() < (1 - 1e-10) * gram.get(i, i).re() * gram.get(j, j).re())
        || alpha.abs() == 0) {
      throw new InputException(
          "The patterns of "
              + problem.name(i, j)
              + " are alike or empty, so their waves cannot be told apart.",
          "Look for a repeated or empty pattern, or measure more directions.");
    }
    return beta.over(alpha);
  }

  private static void require(ExtractionProblem problem) {
    problem.requireReflections();
    if (problem.diagonal().size() < problem.ports()) {
      throw new InputException(
          "This method cannot fix the diagonal of S, and needs the reflection of every port.",
          "Give --diagonal, or use the exact method with two sets, such as --shorted and --open.");
    }
  }

  /** Weights each set by |X|², as the noise in A/X′ asks. */
  private static ComplexMatrix average(ExtractionProblem problem, List<ComplexMatrix> waves) {
    return ComplexMatrix.of(
        problem.ports(),
        problem.ports(),
        (j, i) -> {
          Complex own = Objects.requireNonNull(problem.diagonal().get(j));
          Complex sum = Complex.ZERO;
          double weight = 0;
          for (int set = 0; set < waves.size(); set++) {
            Complex load = problem.terminated().get(set).reflections().get(j);
            sum =
                sum.plus(
                    waves
                        .get(set)
                        .get(i, j)
                        .times(load.conjugate())
                        .times(Complex.ONE.minus(load.times(own))));
            weight += load.absSquared();
          }
          return i == j ? own : sum.times(1 / weight);
        });
  }

  /**
   * Estimates what was left out by putting S through the exact model and the approximation again.
   */
  private static void warnIfStrong(ExtractionProblem problem, ComplexMatrix s, Warnings warnings) {
    ComplexMatrix again =
        average(
            problem,
            problem.terminated().stream()
                .map(set -> LoadedPorts.incidentWaves(s, set.reflections()))
                .toList());
    double error = again.minus(s).maxAbs();
    if (error > STRONG * s.offDiagonal().maxAbs() + 1e-9) {
      warnings.add(
          "The coupling is too strong for the first order: the terms that it leaves out are of the size "
              + Numbers.fixed(error, 3)
              + ". Use the exact method.");
    }
  }
}
