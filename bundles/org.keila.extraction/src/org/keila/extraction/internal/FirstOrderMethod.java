package org.keila.extraction.internal;

import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.engine.Run;
import org.keila.extraction.ExactFit;
import org.keila.extraction.Extraction;
import org.keila.extraction.ExtractionMethod;
import org.keila.extraction.ExtractionProblem;
import org.keila.extraction.WeakCoupling;

/** {@code first-order}: see {@link WeakCoupling#firstOrder}. */
public final class FirstOrderMethod implements ExtractionMethod {
  @Override
  public String summary() {
    return "Counts one reflection only, so it suits weak coupling. Short and open together cancel the second order.";
  }

  @Override
  public Extraction extract(ExtractionProblem problem, Run run) {
    return Extraction.of(
        WeakCoupling.firstOrder(withDiagonal(problem, run), run.warnings(), run.progress()));
  }

  /**
   * Takes the diagonal from the exact method, with a notice, if it is not given but the sets fix
   * it.
   */
  static ExtractionProblem withDiagonal(ExtractionProblem problem, Run run) {
    if (problem.diagonal().size() == problem.ports()
        || !IntStream.range(0, problem.ports()).allMatch(problem::fixesDiagonal)) {
      return problem;
    }
    run.warn(
        "The approximate methods cannot find the diagonal of S, so it is taken from the exact method.");
    return problem.knowing(
        ExactFit.of(problem, Warnings.IGNORED, run.progress()).s().diagonalEntries());
  }
}
