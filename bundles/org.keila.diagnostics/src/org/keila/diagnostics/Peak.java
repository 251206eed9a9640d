package org.keila.diagnostics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The highest point of a function of one variable: the best of a grid, refined by Brent's method.
 *
 * @param heights the function at each point of the grid
 */
record Peak(double at, List<Double> heights) {
  /** Searches a rising grid of two or more points. */
  static Peak of(DoubleUnaryOperator function, double[] grid) {
    List<Double> heights = Arrays.stream(grid).map(function).boxed().toList();
    int best = heights.indexOf(Collections.max(heights));
    double from = grid[Math.max(0, best - 1)];
    double to = grid[Math.min(grid.length - 1, best + 1)];
    double at =
        new BrentOptimizer(1e-10, 1e-5 * (to - from))
            .optimize(
                new UnivariateObjectiveFunction(function::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(from, to, grid[best]),
                MaxEval.unlimited())
            .getPoint();
    return new Peak(at, heights);
  }
}
