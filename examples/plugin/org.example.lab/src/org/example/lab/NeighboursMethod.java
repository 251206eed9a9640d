package org.example.lab;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.numerics.ComplexMatrix;

/** A banded K, for a feed network that can only mix an element with its neighbours. */
public final class NeighboursMethod implements CompensationMethod {
  private static final Input<Integer> REACH =
      Input.of("reach", InputType.whole(0, 1000), "How many neighbours on each side may help.")
          .withDefault("1");

  @Override
  public String summary() {
    return "Least squares, with each element corrected by its neighbours alone.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(REACH);
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    int count = problem.measured().elements();
    int reach = run.get(REACH);
    ComplexMatrix k =
        ComplexMatrix.ofRows(
            count,
            count,
            n -> {
              int[] near =
                  IntStream.range(0, count).filter(m -> Math.abs(m - n) <= reach).toArray();
              ComplexMatrix wanted = problem.target().fields().selectRows(n);
              ComplexMatrix available = problem.measured().fields().selectRows(near);
              ComplexMatrix mix = problem.weights().fit(wanted, available).solution();
              return mix.times(ComplexMatrix.identity(count).selectRows(near)).row(0);
            });
    return Correction.of(k, problem.design());
  }
}
