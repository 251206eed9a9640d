package org.keila.compensation.internal;

import java.util.Set;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.LeastSquaresFit;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.engine.Run;
import org.keila.core.extension.Plugins;

/**
 * Runs methods under the promises that {@link CompensationMethod} makes to them and to the user.
 */
final class Attempt {
  private Attempt() {}

  /**
   * Returns a method's correction.
   *
   * @throws InputException if the data does not allow the method, or it finds no usable feed
   */
  static Correction of(CompensationMethod method, CouplingProblem problem, Run run) {
    if (!problem.failed().isEmpty() && !method.allowsFailures()) {
      throw cannotSkipDeadElements();
    }
    Correction correction = Plugins.returned(method, method.correct(problem, run));
    Feed feed = correction.feed();
    if (feed.size() != problem.design().size()
        || !(feed.power() > 0)
        || !Double.isFinite(feed.power())) {
      throw new InputException(
          "The method finds no feed for these patterns and this target.",
          "Check that they share a polarisation and a sector, or choose another method.");
    }
    return correction;
  }

  /**
   * Returns the feed that the array has before the correction. That is the design feed or, once
   * elements have died, the least-squares feed of the intact array, of which they radiate nothing.
   */
  static Feed before(CouplingProblem problem, Run run) {
    if (problem.failed().isEmpty()) {
      return problem.design();
    }
    LeastSquaresFit intact = LeastSquaresFit.of(problem.withFailed(Set.of()), Damping.of(run));
    return problem.design().through(intact.matrix()).without(problem.failed());
  }

  /** Returns the name of the feed that {@link #before} gives. */
  static String nameBefore(CouplingProblem problem) {
    return problem.failed().isEmpty() ? "Uncorrected" : "Feed unchanged";
  }

  static InputException cannotSkipDeadElements() {
    return new InputException(
        "This method cannot leave out dead elements.", "Use least-squares with --failed.");
  }
}
