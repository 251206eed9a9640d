package org.keila.compensation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.internal.work.Parallel;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/**
 * Finds the {@link ApertureModel} whose feed correlates best with the wanted pattern. A grid over
 * φ₁, φ₂ and κ finds the hills, and a simplex climbs the highest few.
 */
public final class ApertureSearch {
  private static final double LARGEST_SCALE = 1.1;
  private static final int PHASES = 24;
  private static final int SCALES = 6;
  private static final int CLIMBS = 8;
  private static final int MOST_STEPS = 400;
  private static final String TASK = "Searching for the apertures";

  private final ApertureModel.Form form;
  private final ComplexMatrix s;
  private final ComplexVector design;
  private final ComplexMatrix basis;
  private final ComplexVector wanted;

  private ApertureSearch(CouplingProblem problem, ApertureModel.Form form) {
    this.form = form;
    s = problem.requireNetwork().s();
    design = problem.design().waves();
    Reduction reduction = problem.reduction();
    basis = reduction.basis();
    wanted = design.times(reduction.target());
  }

  /**
   * Searches all phases, and κ from 0 to 1.1.
   *
   * @throws InputException if the problem has no network
   */
  public static ApertureModel best(
      CouplingProblem problem, ApertureModel.Form form, Progress progress) {
    ApertureSearch search = new ApertureSearch(problem, form);
    List<Cell> hills = search.hills(progress.step(0, 2));
    List<ApertureModel> tops = new ArrayList<>();
    for (Cell hill : hills) {
      tops.add(search.climb(hill, progress.step(1, 2).step(tops.size(), hills.size())));
    }
    return Collections.max(tops, Comparator.comparingDouble(search::merit));
  }

  /** A point of the grid, by its indices. */
  private record Cell(int reflection, int coupling, int scale) {
    /** The third coordinate is an angle too, with κ = 1.1·sin², so that no bound is needed. */
    double[] point() {
      return new double[] {
        2 * Math.PI * reflection / PHASES,
        2 * Math.PI * coupling / PHASES,
        Math.asin(Math.sqrt((scale + 0.5) / SCALES))
      };
    }

    List<Cell> neighbours() {
      return List.of(
          new Cell((reflection + 1) % PHASES, coupling, scale),
              new Cell((reflection + PHASES - 1) % PHASES, coupling, scale),
          new Cell(reflection, (coupling + 1) % PHASES, scale),
              new Cell(reflection, (coupling + PHASES - 1) % PHASES, scale),
          new Cell(reflection, coupling, Math.min(SCALES - 1, scale + 1)),
              new Cell(reflection, coupling, Math.max(0, scale - 1)));
    }
  }

  private List<Cell> hills(Progress progress) {
    List<Cell> cells =
        IntStream.range(0, PHASES * PHASES * SCALES)
            .mapToObj(i -> new Cell(i % PHASES, i / PHASES % PHASES, i / PHASES / PHASES))
            .toList();
    List<Double> heights =
        Parallel.map(cells.size(), progress, TASK, i -> merit(model(cells.get(i).point())));
    ToDoubleFunction<Cell> height =
        cell -> heights.get((cell.scale() * PHASES + cell.coupling()) * PHASES + cell.reflection());
    return cells.stream()
        .filter(
            here ->
                here.neighbours().stream()
                    .allMatch(other -> height.applyAsDouble(other) <= height.applyAsDouble(here)))
        .sorted(Comparator.comparingDouble(height).reversed())
        .limit(CLIMBS)
        .toList();
  }

  private ApertureModel climb(Cell start, Progress progress) {
    SimplexOptimizer simplex = new SimplexOptimizer(new SimplePointChecker<>(0, 1e-7, MOST_STEPS));
    ObjectiveFunction objective =
        new ObjectiveFunction(
            point -> {
              progress.report(TASK, Math.min(1, (double) simplex.getIterations() / MOST_STEPS));
              return merit(model(point));
            });
    return model(
        simplex
            .optimize(
                objective,
                GoalType.MAXIMIZE,
                new InitialGuess(start.point()),
                new NelderMeadSimplex(3, Math.PI / PHASES),
                MaxEval.unlimited())
            .getPoint());
  }

  private ApertureModel model(double[] point) {
    return new ApertureModel(
        form,
        Math.IEEEremainder(point[0], 2 * Math.PI),
        Math.IEEEremainder(point[1], 2 * Math.PI),
        LARGEST_SCALE * Math.pow(Math.sin(point[2]), 2));
  }

  /** The correlation times the norm of the wanted pattern; 0 where the model has no inverse. */
  private double merit(ApertureModel model) {
    try {
      ComplexVector pattern = model.coupling(s).transpose().solve(design).times(basis);
      double merit = pattern.inner(wanted).abs() / pattern.norm();
      return Double.isFinite(merit) ? merit : 0;
    } catch (SingularMatrixException e) {
      return 0;
    }
  }
}
