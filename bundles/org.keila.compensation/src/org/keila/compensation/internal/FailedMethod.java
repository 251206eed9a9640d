package org.keila.compensation.internal;

import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.core.InputException;
import org.keila.core.engine.Run;

/** {@code failed}: least squares, where some element must be dead. */
public final class FailedMethod extends LeastSquaresMethod {
  @Override
  public String summary() {
    return "Least squares without the dead elements.";
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    if (problem.failed().isEmpty()) {
      throw new InputException(
          "No element is listed as dead.", "Name them with --failed, such as --failed 3.");
    }
    return super.correct(problem, run);
  }
}
